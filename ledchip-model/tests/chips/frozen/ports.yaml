format: 2
name: PORTS
display: vfd
bus:
  style: two-wire
  bit_order: lsb-first
  ack: until-fall
  ack_optional: true
  timing: {max_clock: 1 MHz, clock_pulse: 400 ns, setup: 100 ns, hold: 100 ns}
commands:
  display_mode: {opcode: 0x00, fields: {mode: 1-0}}
  write_mode: {opcode: 0x40}
  write_lamps: {opcode: 0x41, argument: 0xE1, fields: {lamps: {bits: 3-1, output: active-low}}}
  read_keys: {opcode: 0x42, then: keys}
  read_switches: {opcode: 0x43, then: input, mask: 0x03}
  display_control: {opcode: 0x80, fields: {display_on: 3, brightness: 2-0}}
  write_ram: {opcode: 0xC0, fields: {address: 4-0}, then: data}
ram: {bytes: 18, bytes_per_grid: 3, max_burst: 12}
modes:
  6x20: {code: 0, mask: 0xFFFFF, other_codes: 1-2}
  8x16: {code: 3, mask: 0xFFFF, bits_per_grid: 16, ram_bytes: 16}
keys: {idle: 0xFF, codes: {Play: 0xF7}, between_reads: write_mode}
startup: {steps: [display_mode, write_ram, display_control]}
sequences:
  start_up: {bytes: 03 | C0 00×12 | CC 00×4 | 8F}
  ports: {bytes: 02 | 41 ED | 43 → 02}
aliases:
  modes: {6×19: 6x20}
  keys: {Start: Play}
  commands: {read_inputs: read_switches}
formerly:
  keys: {between_reads: none}
  ram: {max_burst: none}
drivers_differ: [They send short frames.]
