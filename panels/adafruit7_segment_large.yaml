format: 2
name: Adafruit7SegmentLarge
title: Adafruit 1.2" four-digit backpack
chip: ht16k33

digits:
  addresses: [0, 2, 6, 8]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6}
  colons: [none, 4.1, none, none]
icons: {UpperLeftDot: 4.2, LowerLeftDot: 4.3, RightDot: 4.4}

sources:
  - https://github.com/adafruit/Adafruit_LED_Backpack
  - https://github.com/adafruit/Adafruit_CircuitPython_HT16K33
notes:
  - The I²C address is 0x70, unless you bridge the address pads on the back.
  - That the digits have no decimal points is inferred. Clocks use the right dot for AM and PM.
