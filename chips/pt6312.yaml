format: 2
name: PT6312
extends: pt6311
maker: Princeton Technology
source:
  basis: drivers
  title: Pages 1 and 5 of the PT6312 datasheet, V2.6, and the library PT6312_VFD_Arduino_Library
  url: https://github.com/ysard/PT6312_VFD_Arduino_Library

commands:
  display_mode:
    fields: {mode: 2-0}
  write_leds:
    argument: 0xF0
    fields:
      leds: {bits: 3-0}
  write_ram:
    fields: {address: 4-0}

ram:
  bytes: 22
  bytes_per_grid: 2

modes:
  8x20: none
  9x19: none
  10x18: none
  11x17: none
  12x16: none
  13x15: none
  14x14: none
  15x13: none
  16x12: none
  4x16: {code: 0, mask: 0xFFFF}
  5x16: {code: 1, mask: 0xFFFF}
  6x16: {code: 2, mask: 0xFFFF}
  7x15: {code: 3, mask: 0x7FFF}
  8x14: {code: 4, mask: 0x3FFF}
  9x13: {code: 5, mask: 0x1FFF}
  10x12: {code: 6, mask: 0x0FFF}
  11x11: {code: 7, mask: 0x07FF}

keys:
  bytes: 3
  bits:
    - [Ks1K1, Ks1K2, Ks1K3, Ks1K4, Ks2K1, Ks2K2, Ks2K3, Ks2K4]
    - [Ks3K1, Ks3K2, Ks3K3, Ks3K4, Ks4K1, Ks4K2, Ks4K3, Ks4K4]
    - [Ks5K1, Ks5K2, Ks5K3, Ks5K4, Ks6K1, Ks6K2, Ks6K3, Ks6K4]

power_on:
  mode: 11x11

drivers_differ:
  - The library waits 500 ms after power-on. The driver waits the 200 ms of PT6311's datasheet.
inferred:
  - The datasheet's pages give the modes, and the library gives the keys. RAM is taken to end with
    the eleventh grid. The timing, the duties and the start-up are those of PT6311.
notes:
  - DOUT is an open-drain pin of its own. Tie it to DIN, with a pull-up of 1 to 10 kΩ.
  - The state of the LEDs after power-on is not known.
