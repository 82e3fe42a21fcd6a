format: 2
name: TA6932
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TA6932 datasheet
  url: https://github.com/allenchak/TA6932

leds: common-cathode
packages: [SOP32]
pins: [GRID13, GRID14, GRID15, GRID16, GND, DIN, CLK, STB, NC, SEG1, SEG2, SEG3, SEG4, SEG5, SEG6,
       SEG7, SEG8, VDD, GND, GRID1, GRID2, GRID3, GRID4, GRID5, GRID6, GRID7, GRID8, GND, GRID9,
       GRID10, GRID11, GRID12]
supply: 3 V to 5.5 V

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
  fixed_address:
    bytes: 44 | CF 80

notes:
  - It is a TM1640 on three wires.
