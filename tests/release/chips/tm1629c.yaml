name: TM1629C
extends: tm1629
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

modes:
  8x16: none
  8x15: {mask: 0x7FFF}
keys:
  bytes: 4
  bits:
    #  b0 b1 b2 b3   b4 b5 b6 b7
    - [x, x, x, Ks1, x, x, x, Ks2]
    - [x, x, x, Ks3, x, x, x, Ks4]
    - [x, x, x, Ks5, x, x, x, Ks6]
    - [x, x, x, Ks7, x, x, x, Ks8]

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1638.
  - The chip has one key input, so a key is named after its scan line alone. The lines are taken to
    come two to a byte, in order, as on TM1638.
notes:
  - The library's author has not tried this chip.
