format: 2
name: Adafruit7Segment
title: Adafruit 0.56" four-digit backpack
chip: ht16k33

digits:
  addresses: [0, 2, 6, 8]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, dp: 7}
  colons: [none, 4.1, none, none]

sources:
  - https://github.com/adafruit/Adafruit_LED_Backpack
  - https://github.com/adafruit/Adafruit_CircuitPython_HT16K33
notes:
  - The I²C address is 0x70, unless you bridge the address pads on the back.
  - The 1.2" board is an Adafruit7SegmentLarge.
