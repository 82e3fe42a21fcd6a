# Format 1, frozen: this file must always open, with the same meaning. Never edit it.
name: TWO

bus:
  style: two-wire
  bit_order: msb-first
  ack: until-rise
  timing:
    max_clock: 500 kHz
    max_read_clock: 240 kHz
    clock_pulse: 100 ns
    setup: 30 ns
    hold: 10 ns
    ack_pulse: 1 us
    output_delay: 40 ns

commands:
  display_control:
    opcode: 0x48
    argument: 0x00
    fields:
      display_on: 0
      brightness: 6-4
      sleep: {bits: 2, default: Awake, values: {Awake: 0, Asleep: 1}}
  write_ram:
    opcode: 0x68
    fields: {address: 2-1}
    then: one-byte
  read_keys:
    doc: Reads one code.
    opcode: 0x4F
    then: keys

ram: {bytes: 2, bytes_per_grid: 1}
modes:
  2x8: {mask: 0xFF}
brightness:
  codes: [1, 2, 0]

keys:
  idle: 0x2E
  held_bit: 6
  codes: {Left: 0x44, Right: 0x4C, Left+Right: 0x7C}
  only_while_on: true

power_on: {wait: 60 ms}

startup:
  steps: [write_ram, display_control]
  again_after_off: true

sequences:
  start_up:
    bytes: 48 01 | 68 06 | 6A 5B
    driver_differs: The driver writes the digits first.
