name: FD655
maker: Fuzhou Fuda Hisi Microelectronics
source:
  basis: drivers
  title: FD655 datasheet, A4, for size and timing; the drivers tm16xx-display and linux_openvfd for the commands
  url: https://github.com/jefflessard/tm16xx-display

leds: common-cathode
packages: [DIP16, SOP16]
pins: [DIG1, CLK, DAT, GND, DIG2, DIG3, DIG4, SEG0, SEG1, VDD, SEG2, SEG3, SEG4, SEG5, SEG6, DIG0]
supply: 3 V to 5.5 V

bus:
  style: two-wire
  bit_order: msb-first
  ack: until-rise
  timing:
    max_clock: 100 kHz
    clock_pulse: 100 ns
    setup: 30 ns
    hold: 10 ns
    start_stop: 100 ns
    output_delay: 40 ns

commands:
  display_control:
    opcode: 0x48
    argument: 0x00
    fields: {display_on: 0, brightness: 6-5}
  write_ram:
    opcode: 0x60
    fields: {address: 3-1}
    then: one-byte

ram:
  bytes: 5
  bytes_per_grid: 1
  address_codes: [3, 4, 5, 6, 7]  # 66, 68, 6A, 6C, 6E
  grid_pins: DIG0
  segment_pins: SEG0

modes:
  5x7: {mask: 0x7F}

brightness:
  codes: [1, 2, 0]

power_on:
  wait: 50 ms

startup:
  steps: [display_control, write_ram]
  again_after_off: true  # Digits are loaded only while the display is on.

inferred:
  - The order of the three levels is that of tm16xx-display. linux_openvfd sends code 0 by default,
    and says that code 3 lifts the current limit.
  - The ACK is taken to end at the ninth rising edge, as on TM1650.
notes:
  - It has the pins and the digit commands of FD6551, but other brightness bits.
  - The chip takes up to 2 Mbit/s, but a footnote to the timing table advises 100 kHz.
  - The display must be on before digits can be loaded, so random segments may show for a moment at
    power-on, and the driver sends the digits again whenever it switches the display back on.
  - The maker requires the control command and the digits to be sent again every few seconds, which
    is what refresh does.
  - The chip scans 7×5 keys, but their codes are unknown, so they cannot be read here.
  - The datasheet counts pins from 0, and the driver from 1, so DIG0 is grid 1 and SEG0 is
    segment 1.
