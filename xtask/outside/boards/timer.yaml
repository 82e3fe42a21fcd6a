# A made-up board on a built-in chip, with its segments in reverse.
name: Timer
chip: tm1637

digits:
  addresses: [0, 1]
  segment_bits: {a: 6, b: 5, c: 4, d: 3, e: 2, f: 1, g: 0}
