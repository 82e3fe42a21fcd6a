format: 2
name: HT1632C
maker: Holtek
source:
  basis: datasheet
  title: HT1632C datasheet, revision 1.20
  url: https://github.com/mchestr/HT1632C-Python/tree/ff3df1d

supply: 2.4 V to 5.5 V

bus:
  style: three-wire
  bit_order: msb-first
  headers:
    command: 100 cccccccc x
    ram: 101 aaaaaaa
    data_bit_order: lsb-first
  commands_in_a_row: true
  timing:
    max_clock: 1 MHz
    clock_pulse: 500 ns
    setup: 50 ns
    hold: 100 ns
    strobe_pulse: 250 ns
    clock_to_strobe: 100 ns
    output_delay: 200 ns

commands:
  write_ram:
    opcode: 0x00
    fields: {address: 6-0}
    then: data
  system:
    opcode: 0x00
    fields: {running: 0}
  leds:
    opcode: 0x02
    fields: {display_on: 0}
  blink:
    opcode: 0x08
    fields:
      blink: {bits: 0, default: Off, values: {Off: 0, TwoHz: 1}}
  clock:
    doc: A follower takes its clock and its sync from another chip.
    opcode: 0x10
    fields:
      clock: {bits: 3-2, default: Internal, values: {Follower: 0, Internal: 2, External: 3}}
  commons:
    opcode: 0x20
    fields:
      mode: 2
      common_drive: {bits: 3, default: NMos, values: {NMos: 0, PMos: 1}}
  pwm:
    opcode: 0xA0
    fields: {brightness: 3-0}

ram:
  bytes: 48
  bytes_per_grid: 2
  bits_per_address: 4
  grid_pins: ROW0
  segment_pins: COM0

modes:
  32x8: {code: 0, mask: 0x00FF, bits_per_grid: 8, ram_bytes: 32}
  24x16: {code: 1, mask: 0xFFFF}
mode_change_switches_off: false

brightness:
  duty: [1/16, 2/16, 3/16, 4/16, 5/16, 6/16, 7/16, 8/16,
         9/16, 10/16, 11/16, 12/16, 13/16, 14/16, 15/16, 16/16]

power_on:
  mode: 32x8
  display_on: false
  level: 15

startup:
  steps: [commons, clock, system, blink, pwm, write_ram, leds]

sequences:
  start_up:
    bytes: (100) 00 | (100) 20 | (100) 18 | (100) 01 | (100) 03 | (101) 00 00×32
    driver_differs: It does not stop the oscillator first, so that a refresh does not flicker. It
      sets the blinking and the duty too, and writes RAM before the LEDs go on.
  four_rows:
    bytes: (101) 00 06 5B 4F 66

notes:
  - The pins CS, WR and DATA are the bus's STB, CLK and DIO. Leave RD open, as the driver never
    reads RAM back.
  - The times are those at 5 V.
