format: 2
name: TM1621C
extends: tm1621
maker: Titan Micro Electronics
source:
  basis: drivers
  title: The library TM16xx, src/TM1621.h
  url: https://github.com/maxint-rd/TM16xx

modes:
  32x4: none
  32x3: none
  32x2: none
  18x4: {code: 2, mask: 0xF, grids: &grids [1-6, 14-20, 27-31]}
  18x3: {code: 1, mask: 0x7, grids: *grids}
  18x2: {code: 0, mask: 0x3, grids: *grids}

inferred:
  - The library gives the pins that this package has. All else is as on TM1621.
