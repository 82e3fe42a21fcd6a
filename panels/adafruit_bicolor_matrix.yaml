format: 2
name: AdafruitBicolorMatrix
title: Adafruit red and green 8×8 matrix backpack
chip: ht16k33

matrix:
  colors:
    Red:
      row_addresses: [1, 3, 5, 7, 9, 11, 13, 15]
      column_bits: [0, 1, 2, 3, 4, 5, 6, 7]
    Green:
      row_addresses: [0, 2, 4, 6, 8, 10, 12, 14]
      column_bits: [0, 1, 2, 3, 4, 5, 6, 7]
mixed_colors: {Yellow: [Red, Green]}

sources:
  - https://github.com/adafruit/Adafruit_LED_Backpack
  - https://github.com/adafruit/Adafruit_CircuitPython_HT16K33
notes:
  - The I²C address is 0x70, unless you bridge the address pads on the back.
  - The sources disagree. This follows the Arduino library, which draws text through it.
    CircuitPython swaps x and y; for that, extend this panel with a turn of 270 and a mirror.
