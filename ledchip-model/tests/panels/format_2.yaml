# Format 2, frozen: every later release must read this file, with the same meaning.
format: 2
name: FrozenBoard
chip: tm1640

digits:
  rows:
    - addresses: [0]
      segment_bits: {a1: 0, a2: 1, b: 2, c: 3, d1: 4, d2: 5, e: 6, f: 7,
                     g1: 8, g2: 9, h: 10, j: 11, k: 12, l: 13, m: 14, n: 15}
      dots: [[4.0, 4.1]]
    - each:
        - {a1: [2.0, 2.1], a2: 2.2, b: none, c: none, d1: none, d2: none, e: none, f: none,
           g1: none, g2: none, h: none, j: none, k: none, l: none, m: none, n: none}
matrix:
  colors:
    Red: {row_addresses: [6], column_bits: [0, 1]}
    Green: {each: [[7.0, 7.1]]}
  turn: 90
  mirror: true
mixed_colors: {Yellow: [Green, Red]}
icons: {Wlan: 8.0}

aliases:
  icons: {Wifi: Wlan}
  colors: {Amber: Yellow}
