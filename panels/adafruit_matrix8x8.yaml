format: 2
name: AdafruitMatrix8x8
title: Adafruit 8×8 matrix backpack
chip: ht16k33

matrix:
  row_addresses: [0, 2, 4, 6, 8, 10, 12, 14]
  column_bits: [7, 0, 1, 2, 3, 4, 5, 6]

sources:
  - https://github.com/adafruit/Adafruit_LED_Backpack
  - https://github.com/adafruit/Adafruit_CircuitPython_HT16K33
notes:
  - The I²C address is 0x70, unless you bridge the address pads on the back.
