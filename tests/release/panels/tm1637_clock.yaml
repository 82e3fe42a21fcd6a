name: Tm1637Clock
title: 4-digit clock module, with a colon
chip: tm1637

digits:
  addresses: [0, 1, 2, 3]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6}
  colons: [none, 1.7, none, none]

sources:
  - https://github.com/avishorp/TM1637
  - https://github.com/mcauser/micropython-tm1637
notes:
  - If a decimal point lights in place of the colon, the board is a Tm1637Decimal.
