name: Tm1640SixteenDigit
title: 16-digit module
chip: tm1640

digits:
  addresses: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, dp: 7}

sources:
  - https://github.com/rjbatista/tm1638-library
  - https://github.com/micolous/tm1640-rpi
