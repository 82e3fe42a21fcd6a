name: Qyf16KeySwapped
title: QYF-TM1638 with the halves of the display swapped
chip: tm1638

digits:  # common anode, so a grid is a segment of all digits
  bits: [3, 2, 1, 0, 7, 6, 5, 4]
  segment_addresses: {a: 0, b: 2, c: 4, d: 6, e: 8, f: 10, g: 12, dp: 14}
keys: {S1:  Ks1K1, S2:  Ks2K1, S3:  Ks3K1, S4:  Ks4K1,
       S5:  Ks5K1, S6:  Ks6K1, S7:  Ks7K1, S8:  Ks8K1,
       S9:  Ks1K2, S10: Ks2K2, S11: Ks3K2, S12: Ks4K2,
       S13: Ks5K2, S14: Ks6K2, S15: Ks7K2, S16: Ks8K2}

sources:
  - https://github.com/rjbatista/tm1638-library/issues/36
  - https://github.com/gavinlyonsrepo/TM1638plus/issues/3
notes:
  - If 12345678 shows as 56781234, the board is a Qyf16Key.
