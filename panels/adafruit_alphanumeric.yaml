format: 2
name: AdafruitAlphanumeric
title: Adafruit quad alphanumeric backpack
chip: ht16k33

digits:
  addresses: [0, 2, 4, 6]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g1: 6, g2: 7,
                 h: 8, j: 9, k: 10, n: 11, m: 12, l: 13, dp: 14}

sources:
  - https://github.com/adafruit/Adafruit_LED_Backpack
  - https://github.com/adafruit/Adafruit_CircuitPython_HT16K33
notes:
  - The I²C address is 0x70, unless you bridge the address pads on the back.
