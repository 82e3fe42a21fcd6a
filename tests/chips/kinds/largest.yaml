format: 2
name: Largest
extends: ht1632c
bus:
  headers: {ram: 101 aaaaaaaa}
commands:
  write_ram: {fields: {address: 7-0}}
ram: {bytes: 128}
modes:
  32x8: none
  24x16: none
  32x32: {code: 0, mask: 0xFFFFFFFF, bits_per_grid: 32}
power_on: {mode: none}
