format: 2
name: TM1623C
extends: tm1623
maker: Titan Micro Electronics
source:
  basis: drivers
  title: The library TM16xx, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

inferred:
  - The library gives it the modes and keys of TM1623, and calls that untested. The timing, the
    duties and the state after power-on are those of TM1623 too.
notes:
  - It scans 10×3 keys, whose layout is not known, so they cannot be read here.
