name: Tm1637Decimal
title: 4-digit module, with decimal points
chip: tm1637

digits:
  addresses: [0, 1, 2, 3]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, dp: 7}

sources:
  - https://github.com/avishorp/TM1637
  - https://github.com/mcauser/micropython-tm1637
