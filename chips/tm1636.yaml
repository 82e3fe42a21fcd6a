name: TM1636
extends: tm1637
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

ram:
  bytes: 4
modes:
  6x8: none
  4x8: {mask: 0xFF}
brightness:
  duty: none

drivers_differ:
  - A second key read gives FF while the key is held, unless another command comes between. The
    only source is src/TM1637.cpp of maxint-rd/TM16xx. The driver sends the data command between two
    reads.
inferred:
  - The timing is unknown. These are the slowest limits of the two-wire chips that send bit 0 first,
    those of TM1637.
  - The start-up is that of TM1637.
notes:
  - It is a TM1637 with four grids.
  - The library's author has not tried this chip.
