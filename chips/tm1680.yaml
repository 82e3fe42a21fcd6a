format: 2
name: TM1680
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1680 datasheet, V1.4, in translation
  url: https://github.com/maxint-rd/TM16xx

bus:
  style: two-wire
  bit_order: msb-first
  ack: until-fall
  i2c_addresses: [0x72, 0x73]
  commands_in_a_row: true
  timing:
    max_clock: 400 kHz
    clock_pulse: 1.3 us
    clock_high: 600 ns
    setup: 100 ns
    hold: 0 ns
    start_stop: 600 ns
    bus_free: 1.3 us
    output_delay: 900 ns

commands:
  write_ram:
    opcode: 0x00
    fields: {address: 6-0}
    then: data
  system:
    opcode: 0x80
    fields: {running: 0}
  leds:
    opcode: 0x82
    fields: {display_on: 0}
  blink:
    opcode: 0x88
    fields:
      blink: {bits: 1-0, default: Off, values: {Off: 0, TwoHz: 1, OneHz: 2, HalfHz: 3}}
  clock:
    doc: A follower takes its clock and its sync from a chip that is cascaded.
    opcode: 0x90
    fields:
      clock:
        bits: 3-1
        default: Internal
        values: {Follower: 0, Internal: 4, InternalCascaded: 5, External: 6, ExternalCascaded: 7}
  commons:
    opcode: 0xA0
    fields:
      mode: 2
      common_drive: {bits: 3, default: NMos, values: {NMos: 0, PMos: 1}}
  pwm:
    opcode: 0xB0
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
    bytes: 80 A4 98 81 83 BF
    driver_differs: It does not stop the oscillator first, so that a refresh does not flicker. It
      sets the blinking too, and writes RAM before the LEDs go on.
  one_led:
    bytes: 04 00 01
  four_rows:
    bytes: 00 06 5B 4F 66

errata:
  - says: Both 98 and 9C are the clock at power-on.
    take: It is not known, so the driver sets it.
inferred:
  - The addresses are those of the library TM16xx.
notes:
  - Ground the pin A0. It stands where I²C has the direction bit, and floats high. The address is
    then 0x73, or 0x72 with A1 grounded too.
  - The times hold from 3 V. From 2.4 V, the clock may have 100 kHz.
  - The package with 48 pins has only 24 rows and 8 commons.
