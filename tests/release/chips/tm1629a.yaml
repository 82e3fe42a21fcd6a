name: TM1629A
extends: tm1629
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

keys: none

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1638.
notes:
  - The library's author has not tried this chip.
