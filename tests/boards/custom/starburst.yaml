name: Starburst
chip: ht16k33

digits:
  addresses: [0, 2]
  segment_bits: {a1: 0, a2: 1, b: 2, c: 3, d1: 4, d2: 5, e: 6, f: 7,
                 g1: 8, g2: 9, h: 10, j: 11, k: 12, l: 13, m: 14, n: 15}
  dots: [[4.0, 4.1], none]
icons: {Wlan: 4.7}
aliases:
  icons: {Wifi: Wlan}
