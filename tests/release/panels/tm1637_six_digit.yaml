name: Tm1637SixDigit
title: 6-digit module from RobotDyn
chip: tm1637

digits:
  addresses: [2, 1, 0, 5, 4, 3]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, dp: 7}

sources:
  - https://github.com/jasonacox/TM1637TinyDisplay
  - https://github.com/bxparks/AceSegment
notes:
  - If 012345 shows as 210543, the board is a Tm1637SixDigitInOrder.
