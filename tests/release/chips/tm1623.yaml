name: TM1623
extends: tm1624
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1628.
notes:
  - The chip scans 10×3 keys, but it is unknown which bit is which, so they cannot be read here.
  - The chip has separate pins for data in and data out. Join them to make DIO.
