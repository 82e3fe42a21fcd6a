name: TM1640
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1640 datasheet, V1.6
  url: https://github.com/maxint-rd/TM16xx

leds: common-cathode
packages: [SOP28, SSOP28]
pins: [GRID12, GRID13, GRID14, GRID15, GRID16, VSS, DIN, SCLK, SEG1, SEG2, SEG3, SEG4, SEG5, SEG6,
       SEG7, SEG8, VDD, GRID1, GRID2, GRID3, GRID4, GRID5, GRID6, GRID7, GRID8, GRID9, GRID10, GRID11]
supply: 5 V

bus:
  style: two-wire
  bit_order: lsb-first
  ack: none
  timing:
    max_clock: 1 MHz
    clock_pulse: 400 ns
    setup: 100 ns
    hold: 100 ns

commands:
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
  bytes: 16
  bytes_per_grid: 1

modes:
  16x8: {mask: 0xFF}

brightness:
  duty: [1/16, 2/16, 4/16, 10/16, 11/16, 12/16, 13/16, 14/16]

startup:
  steps: [write_ram, display_control]

sequences:
  start_up:
    bytes: 40 | C0 00×16 | 8F

errata:
  - says: The timing table gives the width of a strobe pulse.
    take: There is no strobe pin.
  - says: The fastest clock, 1 MHz, stands in the column of minimums.
    take: At most 1 MHz.
