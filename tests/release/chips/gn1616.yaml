format: 1
name: GN1616
maker: GN Semiconductor
source:
  basis: datasheet
  title: GN1616 datasheet
  sections:
    pins: §2.2
    ratings: §3.1 to §3.3.1
    timing: §3.3.2, §3.3.3
    ram: §4.2
    commands: §4.4

leds: common-cathode
packages: [SOP16]
pins: [DIO, CLK, STB, VDD, SEG1, SEG2, SEG3, SEG4, SEG5, SEG6, SEG7, GRID4, GRID3, GND, GRID2, GRID1]
supply: 3 V to 5.5 V
electrical:
  Input high: 0.7 VDD or more
  Input low: 0.3 VDD or less
  Segment current: 50 mA at most
  Grid current: 200 mA at most
  Pull-up on DIO: internal, about 20 kΩ

bus:
  style: three-wire
  bit_order: lsb-first
  timing:
    max_clock: 1 MHz
    clock_pulse: 400 ns
    setup: 100 ns
    hold: 100 ns
    strobe_pulse: 1 us
    clock_to_strobe: 1 us
    output_delay: 300 ns

commands:
  display_mode:
    opcode: 0x00
    fields: {mode: 1-0}
  write_mode:
    opcode: 0x40
    fields: {fixed_address: 2}
  write_ram:
    opcode: 0xC0
    fields: {address: 3-0}
    then: data
    after: write_mode
  display_control:
    opcode: 0x80
    fields: {display_on: 3, brightness: 2-0}

ram:
  bytes: 14
  bytes_per_grid: 2

modes:
  4x7: {code: 0b00, mask: 0x007F}

brightness:
  duty: [1/16, 2/16, 4/16, 10/16, 11/16, 12/16, 13/16, 14/16]

power_on:
  display_on: false
  level: 0

startup:
  steps: [display_mode, write_ram, display_control]

# The datasheet gives the order of the frames. Their data and their level are examples.
sequences:
  start_up:
    section: §4.6
    bytes: 00 | 40 | C0 00×14 | 8F
  fixed_address:
    section: §4.6
    bytes: 44 | C0 3F | C2 06

errata:
  - section: §4.2
    says: The RAM map has seven grids.
    take: Four have pins. The digits are at addresses 0, 2, 4 and 6.
  - section: §3.3.1
    says: The key pins K1 and K2 have pull-downs.
    take: The chip has no key pins, and no command that reads.
  - section: §3.3.2
    says: The fastest clock, 1 MHz, stands in the column of minimums.
    take: At most 1 MHz.
inferred:
  - The RAM map names no segments. SEG1 to SEG7 are taken as bits 0 to 6, as on GN1628.
  - RAM is taken as random at power-on, as GN1668 §4.6 says of that chip.
notes:
  - The only mode must still be sent after power-on (§4.6).
  - Timing is specified near 5 V only. An input is then high from 3.5 V, which a 3.3 V MCU does
    not reach.
