name: WemosMatrix
title: Wemos 8×8 matrix shield
chip: tm1640

matrix:
  row_addresses: [7, 6, 5, 4, 3, 2, 1, 0]
  column_bits: [0, 1, 2, 3, 4, 5, 6, 7]

sources:
  - https://github.com/mcauser/micropython-tm1640
  - https://github.com/wemos/WEMOS_Matrix_LED_Shield_Arduino_Library
  - https://github.com/maxint-rd/TM16xx
notes:
  - Up is as in micropython-tm1640. TM16xx holds the board turned by 180 degrees.
