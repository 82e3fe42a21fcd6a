name: TM1628A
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
    #  b0     b1     b2 b3      b4      b5 b6 b7
    - [Ks1K1, Ks1K2, x, Ks2K1,  Ks2K2,  x, x, x]
    - [Ks3K1, Ks3K2, x, Ks4K1,  Ks4K2,  x, x, x]
    - [Ks5K1, Ks5K2, x, Ks6K1,  Ks6K2,  x, x, x]
    - [Ks7K1, Ks7K2, x, Ks8K1,  Ks8K2,  x, x, x]
    - [Ks9K1, Ks9K2, x, Ks10K1, Ks10K2, x, x, x]
  scan_time: none
power_on: none

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1628.
notes:
  - It is a TM1628 with internal pull resistors.
  - The library's author has not tried this chip.
