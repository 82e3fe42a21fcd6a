format: 2
name: Ht1621SixDigit
title: Six-digit LCD with a battery symbol, PDC-6X1
chip: ht1621
mode: 32x4

digits:  # a byte is two of the chip's nibbles
  addresses: [5, 4, 3, 2, 1, 0]
  segment_bits: {c: 1, b: 2, a: 3, d: 4, e: 5, g: 6, f: 7}
  dots: [none, none, 2.0, 1.0, 0.0, none]
bar: [3.0, 4.0, 5.0]

sources:
  - https://github.com/valerionew/ht1621-7-seg
  - https://github.com/maxint-rd/TM16xx
notes:
  - The bar is the battery symbol. Its outline shows with the first step.
