format: 2
name: HEADERS
display: lcd
bus:
  style: three-wire
  bit_order: msb-first
  commands_in_a_row: true
  headers:
    command: 100 cccccccc x
    ram: 101 aaaaa
    data_bit_order: lsb-first
  timing: {max_clock: 150 kHz, clock_pulse: 3.4 us, setup: 120 ns, hold: 120 ns,
           strobe_pulse: 250 ns, clock_to_strobe: 100 ns}
commands:
  write_ram: {opcode: 0x00, fields: {address: 4-0}, then: data}
  system:    {opcode: 0x00, fields: {running: 0}}
  lcd:       {opcode: 0x02, fields: {display_on: 0}}
  bias:      {opcode: 0x29}
ram: {bytes: 6, bits_per_grid: 4, bits_per_address: 4}
modes:
  10x4: {mask: 0xF, grids: [1-6, 9-12]}
startup: {steps: [bias, system, write_ram, lcd]}
sequences:
  start_up: {bytes: (100) 29 01 | (101) 00 00×6 | (100) 03}
