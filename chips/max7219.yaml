format: 2
name: MAX7219
maker: Maxim Integrated
source:
  basis: datasheet
  title: MAX7219/MAX7221 datasheet, revision 4
  url: https://github.com/libdriver/max7219

leds: common-cathode
packages: [DIP24, SO24]
pins: [DIN, DIG0, DIG4, GND, DIG6, DIG2, DIG3, DIG7, GND, DIG5, DIG1, LOAD, CLK, SEGA, SEGF, SEGB,
       SEGG, ISET, V+, SEGC, SEGE, SEGDP, SEGD, DOUT]
supply: 4 V to 5.5 V
electrical:
  Input high: 3.5 V or more

bus:
  style: three-wire
  bit_order: msb-first
  chain_filler: no_op
  timing:
    max_clock: 10 MHz
    clock_pulse: 50 ns
    setup: 25 ns
    hold: 0 ns
    strobe_pulse: 50 ns
    clock_to_strobe: 0 ns

commands:
  no_op:
    doc: Does nothing. In a chain, it goes to the chips that a frame is not for.
    opcode: 0x00
    argument: 0x00
  write_ram:
    opcode: 0x00
    fields: {address: 3-0}
    then: one-byte
  decode_mode:
    opcode: 0x09
    argument: 0x00
    fields: {decode: 7-0}
  intensity:
    opcode: 0x0A
    argument: 0x00
    fields: {brightness: 3-0}
  scan_limit:
    opcode: 0x0B
    argument: 0x00
    fields: {mode: 2-0}
  shutdown:
    doc: The other registers can be written while the chip is shut down.
    opcode: 0x0C
    argument: 0x00
    fields: {display_on: 0}
  display_test:
    opcode: 0x0F
    argument: 0x00
    fields: {lamp_test: 0}

ram:
  bytes: 8
  bytes_per_grid: 1
  address_codes: [1, 2, 3, 4, 5, 6, 7, 8]
  grid_pins: DIG0
  segment_pins: [G, F, E, D, C, B, A, DP]

modes:
  8x8: {code: 7, mask: 0xFF}
  7x8: {code: 6, mask: 0xFF}
  6x8: {code: 5, mask: 0xFF}
  5x8: {code: 4, mask: 0xFF}
  4x8: {code: 3, mask: 0xFF}
  3x8: {code: 2, mask: 0xFF}
  2x8: {code: 1, mask: 0xFF}
  1x8: {code: 0, mask: 0xFF}
default_mode: 8x8
mode_change_switches_off: false

font:
  #          0     1     2     3     4     5     6     7
  patterns: [0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70,
  #          8     9     -     E     H     L     P     blank
             0x7F, 0x7B, 0x01, 0x4F, 0x37, 0x0E, 0x67, 0x00]
  kept_bits: 0x80

brightness:
  duty: [1/32, 3/32, 5/32, 7/32, 9/32, 11/32, 13/32, 15/32,
         17/32, 19/32, 21/32, 23/32, 25/32, 27/32, 29/32, 31/32]

power_on:
  mode: 1x8
  display_on: false
  level: 0

startup:
  steps: [display_test, scan_limit, decode_mode, intensity, write_ram, shutdown]

sequences:
  start_up:
    bytes: 0F 00 | 0B 07 | 09 00 | 0A 07 | 01 00 | 02 00 | 03 00 | 04 00 | 05 00 | 06 00 | 07 00 |
      08 00 | 0C 01
  decoded_digits:
    bytes: 09 03 | 02 81 | 01 02

inferred:
  - The order of the start-up is ours. The chip keeps its state over a reset of the MCU, so the
    display test and the decoding are switched off each time, as ESPHome and MD_MAX72XX do.
  - Eight digits are the default. With 1, 2 or 3, the segment current must stay within 10, 20 or
    30 mA, and only a resistor sets it.
notes:
  - The strobe pin is called LOAD. The chip acts on the last 16 bits when it rises, and ignores the
    first four of them.
  - The chip shifts bits in while LOAD is high too. MAX7221 does not.
  - Use one mode for all chips of a chain, or their brightness differs.
  - An input is high only from 3.5 V, which a 3.3 V MCU does not reach.
