# Format 1, frozen: every later release must read this file, with the same meaning.
format: 1
name: FrozenBoard
title: A board with a little of everything
chip: TM1628
mode: 7×10

digits:
  each:
    - {a: none, b: 0.1, c: 0.2, d: none, e: none, f: none, g: none}
    - {a: 2.6, b: 2.7, c: 3.0, d: 3.1, e: 2.0, f: 2.1, g: 2.2, dp: 2.3}
    - {a: 4.0, b: 4.1, c: 4.2, d: 4.3, e: 4.4, f: 4.5, g: 4.6}
  dots: [none, none, 0.7]
  colons: [[0.3, 0.4], 4.7, none]
icons:
  Wlan: 0.0
  Frame: [5.0, 0x0D.1]
leds:
  Red: [6.0, 6.1]
  Green: [6.2, 6.3]
matrix:
  row_bits: [1, 8]
  column_addresses: [10, 8]
bar: [12.0, [12.1, 12.2]]
keys: {Up: Ks1K1, Down: ks10k2}

sources: [https://example.com/board]
notes:
  - No such board exists.
