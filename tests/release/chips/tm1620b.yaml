name: TM1620B
extends: tm1628
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

modes:
  4x13: none
  5x12: none
  6x11: none
  7x10: none
  4x9: {code: 0b00, mask: 0x383F}
  5x8: {code: 0b01, mask: 0x183F}
  6x7: {code: 0b10, mask: 0x083F}
  7x6: {code: 0b11, mask: 0x003F}
brightness:
  duty: none
keys:
  bytes: 3
  bits:
    #  b0 b1   b2 b3 b4   b5 b6 b7
    - [x, Ks1, x, x, Ks2, x, x, x]
    - [x, Ks3, x, x, Ks4, x, x, x]
    - [x, Ks5, x, x, Ks6, x, x, x]
  scan_time: none
power_on: none

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1628.
  - The chip has one key input, so a key is named after its scan line alone. The lines are taken to
    come two to a byte, in order, as on TM1628.
notes:
  - The library's author has not tried this chip.
