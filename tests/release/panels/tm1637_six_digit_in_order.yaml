name: Tm1637SixDigitInOrder
title: 6-digit board with its grids in order, as often built at home
chip: tm1637

digits:
  addresses: [0, 1, 2, 3, 4, 5]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, dp: 7}

sources:
  - https://github.com/jasonacox/TM1637TinyDisplay/issues/43
notes:
  - If 012345 shows as 210543, the board is a Tm1637SixDigit.
