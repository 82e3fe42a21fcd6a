format: 2
name: ADDRESSED
bus:
  style: two-wire
  bit_order: msb-first
  ack: until-fall
  i2c_addresses: [0x60-0x63]
  timing: {max_clock: 100 kHz, clock_pulse: 4.7 us, clock_high: 4 us, setup: 250 ns, hold: 0 ns,
           start_stop: 4.7 us, bus_free: 4.7 us}
commands:
  write_ram: {opcode: 0x00, fields: {address: 2-0}, then: data}
  system:    {opcode: 0x20, fields: {running: 0}}
  read_keys: {opcode: 0x40, then: keys}
  dimming:   {opcode: 0xE0, fields: {brightness: 3-0}}
  display:
    opcode: 0x80
    fields:
      display_on: 0
      blink: {bits: 1, default: Off, values: {Off: 0, On: 1}}
ram: {bytes: 8, bytes_per_grid: 2, wraps: true}
modes: {4x12: {mask: 0x0FFF}}
keys:
  bytes: 1
  bits: [[Up, Down, Enter, 0, 0, 0, 0, 0]]
  latch_until_read: true
  scan_time: 20 ms
startup: {steps: [system, dimming, write_ram, display]}
sequences:
  start_up: {bytes: 21 | EF | 00 00×8 | 81}
