name: TM1642
extends: tm1628
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

brightness:
  duty: none
keys: none
power_on: none

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1628.
notes:
  - The chip scans 8×2 keys, but it is unknown which bit is which, so they cannot be read here.
  - The library's author has not tried this chip.
