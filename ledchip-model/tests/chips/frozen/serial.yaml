# Format 1, frozen: this file must always open, with the same meaning. Never edit it.
name: Serial
leds: common-anode

bus:
  style: uart
  parity: odd
  timing: {baud: 19200, min_baud: 17500, max_baud: 21200, frame_gap: 3 ms, max_byte_gap: 500 us}

commands:
  write_ram: {opcode: 08H, fields: {address: 7-5}, then: data}
  display_control: {opcode: 0X18, argument: 0b0000_0000, fields: {brightness: B5-B4}}

ram: {bytes: 3, bytes_per_grid: 1, address_codes: [0b000, 0b100, 0b010]}
modes:
  3x7: {mask: 0x7F}
brightness: {off_code: 0, duty: [1/4, 2/4, 3/4]}

startup:
  steps: [display_control off, write_ram, display_control]

sequences:
  start_up:
    bytes: 18 00 | 08 00*3 | 18 30
