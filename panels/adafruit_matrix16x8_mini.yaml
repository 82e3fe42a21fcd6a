format: 2
name: AdafruitMatrix16x8Mini
title: Adafruit mini 16×8 matrix
chip: ht16k33

matrix:
  row_bits: [7, 6, 5, 4, 3, 2, 1, 0]
  column_addresses: [0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15]

sources:
  - https://github.com/adafruit/Adafruit_LED_Backpack
  - https://github.com/adafruit/Adafruit_CircuitPython_HT16K33
notes:
  - The I²C address is 0x70, unless you bridge the address pads on the back.
  - The sources disagree. This is rotation 1 of the Arduino library, which draws text through it.
    CircuitPython swaps top and bottom; for that, extend this panel with a turn of 180 and a mirror.
