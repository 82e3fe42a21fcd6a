name: FD6551
maker: Fuzhou Fuda Hisi Microelectronics
source:
  basis: datasheet
  title: FD6551 datasheet
  url: https://github.com/jefflessard/tm16xx-display

leds: common-cathode

bus:
  style: two-wire
  bit_order: msb-first
  ack: until-fall
  timing:
    max_clock: 1 MHz
    clock_pulse: 400 ns
    setup: 100 ns
    hold: 100 ns
    ack_pulse: 1 us

commands:
  display_control:
    opcode: 0x48
    argument: 0x00
    fields: {display_on: 0, brightness: 3-1}
  write_ram:
    opcode: 0x60
    fields: {address: 3-1}
    then: one-byte

ram:
  bytes: 5
  bytes_per_grid: 1
  address_codes: [3, 4, 5, 6, 7]  # 66, 68, 6A, 6C, 6E

modes:
  5x7: {mask: 0x7F}

brightness:
  codes: [7, 6, 5, 4, 3, 2, 1, 0]
  duty: [1/16, 2/16, 4/16, 6/16, 8/16, 10/16, 12/16, 14/16]

power_on:
  level: 7

startup:
  steps: [write_ram, display_control]

sequences:
  start_up:
    bytes: 66 00 | 68 00 | 6A 00 | 6C 00 | 6E 00 | 48 01
