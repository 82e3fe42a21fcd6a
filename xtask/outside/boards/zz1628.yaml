# A made-up clone of a built-in chip, with a RAM mask and a key layout of its own.
name: ZZ1628
extends: gn1628
pins: none

modes:
  7x10: {code: 0b11, mask: 0x0F3F}

keys:
  bytes: 2
  bits:
    - [Ks1K1, Ks2K1, Ks3K1, Ks4K1, 0, 0, 0, 0]
    - [0, 0, 0, 0, Ks1K2, Ks2K2, Ks3K2, Ks4K2]

sequences:
  start_up:
    bytes: 03 | 40 | C0 00×14 | 8F
  key_read:
    bytes: 42 ??×2
