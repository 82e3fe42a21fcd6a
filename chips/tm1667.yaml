format: 2
name: TM1667
extends: tm1628
maker: Titan Micro Electronics
source:
  basis: drivers
  title: The library TM16xx, src/TM16xxIC.h
  url: https://github.com/maxint-rd/TM16xx

inferred:
  - The library gives it the segments and keys of TM1628, and calls that untested. The timing, the
    duties and the state after power-on are those of TM1628 too.
