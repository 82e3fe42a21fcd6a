name: Tm1650FourDigit
title: 4-digit module, with decimal points
chip: tm1650
mode: 4x8

digits:
  addresses: [0, 1, 2, 3]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, dp: 7}

sources:
  - https://github.com/maxint-rd/TM16xx
  - https://github.com/arkhipenko/TM1650
  - https://github.com/CarlWilliamsBristol/pxt-tm1650display
notes:
  - On some glass the bit of a decimal point lights a colon, or nothing.
