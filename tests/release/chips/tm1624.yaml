name: TM1624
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
  4x14: {code: 0b00, mask: 0x3FFF}
  5x13: {code: 0b01, mask: 0x1FFF}
  6x12: {code: 0b10, mask: 0x0FFF}
  7x11: {code: 0b11, mask: 0x07FF}
brightness:
  duty: none
keys: none
power_on: none

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1628.
