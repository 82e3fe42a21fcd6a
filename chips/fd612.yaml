format: 2
name: FD612
maker: Fuzhou Fuda Hisi Microelectronics
source:
  basis: drivers
  title: The maker's sample code

bus:
  style: two-wire
  bit_order: lsb-first
  ack: until-fall
  timing:
    max_clock: 250 kHz
    clock_pulse: 1 us
    setup: 1 us
    hold: 1 us

commands:
  display_mode:
    opcode: 0x00
    fields: {mode: 1-0}
  write_mode:
    opcode: 0x40
  write_ram:
    opcode: 0xC0
    fields: {address: 3-0}
    then: data
    after: write_mode
  display_control:
    opcode: 0x80
    fields: {display_on: 3, brightness: 2-0}

ram:
  bytes: 12
  bytes_per_grid: 1

modes:
  12x8: {code: 0b00, mask: 0xFF}
  10x7: {code: 0b11, mask: 0x7F}

startup:
  steps: [display_mode, write_ram, display_control]

inferred:
  - The sample waits 1 µs between any two edges. The times are that step, and the clock's period
    is four of them.
  - The ACK is taken to last as long as TM1637's. The mode 10×7 is taken to use the first ten bytes,
    and their low seven bits.
notes:
  - One copy of the sample reads keys with 42. Their layout is not known.
  - The sample has 4C for a fixed address, where the relatives have 44. It is left out.
