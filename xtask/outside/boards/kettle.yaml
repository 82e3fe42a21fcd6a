# A made-up board on the user's own chip, with its digits out of order.
name: Kettle
chip: zz1628
mode: 4x13

digits:
  addresses: [2, 0]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6}
keys: {Boil: Ks2K2}
