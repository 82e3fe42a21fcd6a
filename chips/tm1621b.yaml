format: 2
name: TM1621B
extends: tm1621
maker: Titan Micro Electronics
source:
  basis: drivers
  title: The library TM16xx, src/TM1621.h
  url: https://github.com/maxint-rd/TM16xx

inferred:
  - The library treats it as a TM1621, so all facts are those of that chip.
