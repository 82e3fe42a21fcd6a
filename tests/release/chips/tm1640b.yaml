name: TM1640B
extends: tm1640
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

bus:
  timing: {max_clock: 500 kHz}
brightness:
  duty: none

inferred:
  - The timing is unknown. These are the slowest limits of the two-wire chips that send bit 0 first,
    those of TM1637.
  - The start-up is that of TM1640.
notes:
  - It is a TM1640 with other currents.
  - The library's author has not tried this chip.
