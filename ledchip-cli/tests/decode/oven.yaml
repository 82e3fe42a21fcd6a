name: Oven
title: Proposed from a capture
chip: tm1628
mode: 7x10

# With this wiring, the capture ends with "12:34".
# GUESS: the number of digits. Any that stayed dark is missing.
digits:
  addresses: [6, 4, 2, 0]
  segment_bits: {a: 9, b: 2, c: 0, d: 7, e: 3, f: 8, g: 5}
  colons: [none, 8.4, none, none]
# GUESS: only these keys were pressed, in this order. Name them.
keys: {Key1: Ks9K1}
