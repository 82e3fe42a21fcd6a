format: 2
name: AdafruitMatrix16x8
title: Adafruit 1.2" 16×8 matrix backpack
chip: ht16k33

matrix:
  row_addresses: [0, 2, 4, 6, 8, 10, 12, 14]
  column_bits: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]

sources:
  - https://github.com/adafruit/Adafruit_LED_Backpack
  - https://github.com/adafruit/Adafruit_CircuitPython_HT16K33
notes:
  - The I²C address is 0x70, unless you bridge the address pads on the back.
  - Up is as in rotation 1 of the Arduino library.
