format: 2
name: PT6315
extends: pt6311
maker: Princeton Technology
source:
  basis: drivers
  title: Pages 1, 6 and 10 of the PT6315 datasheet, v2.0, and a driver whose author is not known

commands:
  write_leds:
    argument: 0xF0
    fields:
      leds: {bits: 3-0}
  read_switches: none

ram:
  bytes: 36

modes:
  13x15: none
  14x14: none
  15x13: none
  16x12: none
  4x24: {code: 0, mask: 0xFFFFFF}
  5x23: {code: 1, mask: 0x7FFFFF}
  6x22: {code: 2, mask: 0x3FFFFF}
  7x21: {code: 3, mask: 0x1FFFFF}
  8x20: {code: 4, other_codes: none}
  9x19: {code: 5}
  10x18: {code: 6}
  11x17: {code: 7}
  12x16: {code: 8, other_codes: [0x9-0xF]}

keys:
  bytes: 4
  bits:
    - [Ks1K1, Ks1K2, Ks2K1, Ks2K2, Ks3K1, Ks3K2, Ks4K1, Ks4K2]
    - [Ks5K1, Ks5K2, Ks6K1, Ks6K2, Ks7K1, Ks7K2, Ks8K1, Ks8K2]
    - [Ks9K1, Ks9K2, Ks10K1, Ks10K2, Ks11K1, Ks11K2, Ks12K1, Ks12K2]
    - [Ks13K1, Ks13K2, Ks14K1, Ks14K2, Ks15K1, Ks15K2, Ks16K1, Ks16K2]

power_on:
  mode: 12x16

inferred:
  - The datasheet's pages give the modes and the LEDs. The driver gives the size of RAM and of the
    key reply. The keys are taken to follow each other bit by bit, as on PT6311.
  - The timing, the duties and the start-up are those of PT6311.
notes:
  - DOUT is an open-drain pin of its own. Tie it to DIN, with a pull-up of 1 to 10 kΩ.
  - The LEDs are on after power-on, until they are first set.
