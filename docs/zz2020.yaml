format: 2
name: ZZ2020
extends: gn1628
source: {basis: datasheet, title: ZZ2020 datasheet}

ram:
  bytes: 10                  # addresses 00H to 09H
modes:
  4x13: none                 # drop the parent's modes
  5x12: none
  6x11: none
  7x10: none
  4x9: {code: 0b00, mask: 0x21FE}   # grids x segments: SEG2 to SEG9, and SEG14
  5x8: {code: 0b01, mask: 0x01FE}
power_on:
  mode: 5x8

keys:
  bytes: 2
  bits:
    #  b0 b1     b2     b3 b4 b5     b6     b7
    - [x, Ks2K1, Ks2K2, 0, x, Ks3K1, Ks3K2, 0]
    - [x, Ks4K1, Ks4K2, 0, x, Ks5K1, Ks5K2, 0]

sequences:
  start_up:
    bytes: 01 | 40 | C0 00×10 | 8F
  key_read:
    bytes: 42 ??×2
