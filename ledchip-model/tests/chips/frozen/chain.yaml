format: 2
name: CHAIN
bus:
  style: three-wire
  bit_order: msb-first
  chain_filler: no_op
  timing: {max_clock: 5 MHz, clock_pulse: 100 ns, setup: 50 ns, hold: 10 ns,
           strobe_pulse: 100 ns, clock_to_strobe: 50 ns}
chain: 2
commands:
  no_op:     {opcode: 0x00, argument: 0x00}
  write_ram: {opcode: 0x00, fields: {address: 3-0}, then: one-byte}
  intensity: {opcode: 0x0A, argument: 0x00, fields: {brightness: 2-0}}
  power:     {opcode: 0x0C, argument: 0x00, fields: {display_on: 0}}
  decoding:  {opcode: 0x09, argument: 0x00, fields: {decode: 1-0}}
  test:      {opcode: 0x0F, argument: 0x00, fields: {lamp_test: 0}}
ram: {bytes: 2, bytes_per_grid: 1, address_codes: [1, 2], grid_pins: DIG0,
      segment_pins: [G, F, E, D, C, B, A, DP]}
modes: {2x8: {mask: 0xFF}}
startup: {steps: [test, decoding, intensity, write_ram, power]}
sequences:
  start_up: {bytes: 0F 00 | 09 00 | 0A 07 | 01 00 | 02 00 | 0C 01}
default_mode: 2x8
mode_change_switches_off: false
font: {patterns: [0x7E, 0x30, 0x6D, 0x79], kept_bits: 0x80}
