name: TM1629
extends: tm1638
maker: Titan Micro Electronics
source:
  basis: drivers
  title: TM16xx library by Maxint, src/TM16xxIC.h; the TM1629 library by MahdaSystem for the keys
  url: https://github.com/maxint-rd/TM16xx

bus:
  timing: {clock_pulse: 500 ns}
modes:
  8x10: none
  8x16: {mask: 0xFFFF}
brightness:
  duty: none
keys:
  bytes: 4
  bits:
    #  b0     b1     b2     b3     b4     b5     b6     b7
    - [Ks1K4, Ks1K3, Ks1K2, Ks1K1, Ks2K4, Ks2K3, Ks2K2, Ks2K1]
    - [Ks3K4, Ks3K3, Ks3K2, Ks3K1, Ks4K4, Ks4K3, Ks4K2, Ks4K1]
    - [Ks5K4, Ks5K3, Ks5K2, Ks5K1, Ks6K4, Ks6K3, Ks6K2, Ks6K1]
    - [Ks7K4, Ks7K3, Ks7K2, Ks7K1, Ks8K4, Ks8K3, Ks8K2, Ks8K1]
  scan_time: none

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is that of TM1638.
notes:
  - The chip has separate pins for data in and data out. Join them to make DIO.
  - The library's author has not tried this chip.
