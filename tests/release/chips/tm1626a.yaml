name: TM1626A
extends: tm1628
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

brightness:
  duty: none
keys:
  bytes: 5
  bits:
    #  b0   b1 b2 b3    b4 b5 b6 b7
    - [Ks1, x, x, Ks2,  x, x, x, x]
    - [Ks3, x, x, Ks4,  x, x, x, x]
    - [Ks5, x, x, Ks6,  x, x, x, x]
    - [Ks7, x, x, Ks8,  x, x, x, x]
    - [Ks9, x, x, Ks10, x, x, x, x]
  scan_time: none
power_on: none

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1628.
  - The chip has one key input, so a key is named after its scan line alone. The lines are taken to
    come two to a byte, in order, as on TM1628.
notes:
  - The commands for its PWM LED outputs and switch inputs are unknown.
  - The library's author has not tried this chip.
