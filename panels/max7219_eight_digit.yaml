format: 2
name: Max7219EightDigit
title: Eight-digit MAX7219 module
chip: max7219
modules: {first: right}

digits:
  addresses: [7, 6, 5, 4, 3, 2, 1, 0]  # the registers 8 to 1
  segment_bits: {dp: 7, a: 6, b: 5, c: 4, d: 3, e: 2, f: 1, g: 0}

sources:
  - https://github.com/esphome/esphome
notes:
  - In a chain, DIN enters the module on the right, as ESPHome has it.
