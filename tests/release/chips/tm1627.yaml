name: TM1627
extends: tm1628a
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1628.
notes:
  - It has a pin that signals a pressed key.
  - The library's author has not tried this chip.
