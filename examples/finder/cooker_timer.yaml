name: CookerTimer
chip: tm1628
mode: 7x10

digits:
  addresses: [4, 2, 0]
  segment_bits: {a: 2, b: 0, c: 9, d: 8, e: 5, f: 3, g: 1}
  colons: [[6.0, 6.1], none, none]
icons: {Bell: 0.7, Heat: 6.4}
keys: {Minus: Ks2K1, Plus: Ks1K2}
