name: TM1629B
extends: tm1629
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

modes:
  8x16: none
  8x14: {mask: 0x3FFF}
keys: none

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1638.
notes:
  - The chip scans 8×2 keys, but it is unknown which bit is which, so they cannot be read here. The
    library's mask, BB, has six bits a byte where four are needed.
  - The library's author has not tried this chip.
