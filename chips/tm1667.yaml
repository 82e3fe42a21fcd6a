format: 2
name: TM1667
extends: tm1628a
maker: Titan Micro Electronics
source:
  basis: drivers
  title: The library TM16xx, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

inferred:
  - The library gives it the segments and keys of TM1628, and calls that untested.
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1628.
