name: Lkm1638Swapped
title: LKM1638 with red and green swapped, as on V1.3
chip: tm1638

digits:
  addresses: [0, 2, 4, 6, 8, 10, 12, 14]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, dp: 7}
leds:
  Red:   [1.1, 3.1, 5.1, 7.1, 9.1, 11.1, 13.1, 15.1]
  Green: [1.0, 3.0, 5.0, 7.0, 9.0, 11.0, 13.0, 15.0]
keys: {S1: Ks1K3, S2: Ks3K3, S3: Ks5K3, S4: Ks7K3,
       S5: Ks2K3, S6: Ks4K3, S7: Ks6K3, S8: Ks8K3}

sources:
  - https://github.com/gavinlyonsrepo/TM1638plus
  - https://github.com/rjbatista/tm1638-library/issues/27
notes:
  - If red shows as green, the board is an Lkm1638.
