name: Tm1640Alphanumeric
title: 14-segment display, on 5241BS glass
chip: tm1640

digits:  # common anode, so a grid is a segment of all digits
  bits: [0, 1, 2, 3, 4, 5, 6, 7]
  segment_addresses: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g1: 6, dp: 7,
                      g2: 8, h: 9, j: 10, k: 11, l: 12, m: 13, n: 14}

sources:
  - https://github.com/maxint-rd/TM16xx
notes:
  - This is the reference wiring of one library, not a retail board.
