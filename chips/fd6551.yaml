name: FD6551
maker: Fuzhou Chip Yuan Microelectronics
source:
  basis: datasheet
  title: FD6551 datasheet, A3
  url: https://github.com/jefflessard/tm16xx-display
  sections:
    pins: §4, §6
    timing: §7
    commands: §10.2, §10.3

leds: common-cathode
packages: [SOP16]
pins: [DIG1, CLK, DAT, GND, DIG2, DIG3, DIG4, SEG0, SEG1, VDD, SEG2, SEG3, SEG4, SEG5, SEG6, DIG0]
supply: 3.3 V to 5.5 V

bus:
  style: two-wire
  bit_order: msb-first
  ack: until-fall
  ack_optional: true
  timing:
    max_clock: 100 kHz
    clock_pulse: 400 ns
    setup: 100 ns
    hold: 100 ns
    ack_pulse: 1 us

commands:
  display_control:
    opcode: 0x48
    argument: 0x00
    fields: {display_on: 0, brightness: 3-1}
  write_ram:
    opcode: 0x60
    fields: {address: 3-1}
    then: data

ram:
  bytes: 5
  bytes_per_grid: 1
  address_codes: [3, 4, 5, 6, 7]  # 66, 68, 6A, 6C, 6E
  max_burst: 1
  grid_pins: DIG0
  segment_pins: SEG0

modes:
  5x7: {mask: 0x7F}

brightness:
  codes: [7, 6, 5, 4, 3, 2, 1, 0]
  duty: [1/16, 2/16, 4/16, 6/16, 8/16, 10/16, 12/16, 14/16]

power_on:
  level: 7

startup:
  steps: [write_ram, display_control]

sequences:
  start_up:
    section: §10.3.1
    bytes: 66 00×5 | 48 01
    driver_differs: It sends one digit in a frame, as the known drivers do.
  fixed_address:
    section: §10.3.2
    bytes: 66 3F | 6C 79 | 48 01

formerly:
  bus: {ack_optional: none}
  ram: {max_burst: none}

errata:
  - says: §10.2.2 has DIG0 to DIG4 drive four digits.
    take: Five.
  - says: §10.1 describes a read.
    take: No command reads, and the chip has no keys.
drivers_differ:
  - The datasheet allows five digits in a frame. tm16xx-display and linux_openvfd send one, and so
    does the driver.
  - On the HK1 Max, the one board that is known to work, the data line cannot be read, and
    linux_openvfd reads no ACK. So the driver does not check it, and TwoWire::write_only takes the
    chip.
  - The datasheet allows a clock of 1 MHz, and working drivers use 100 to 250 kHz. The description
    takes 100 kHz, as TM1650's datasheet advises.
inferred:
  - A frame of several digits may start at any address. §10.3.1 asks only for an address and at most
    five bytes, and names no first address.
  - The ACK is taken to last the whole ninth clock.
notes:
  - Code 0 is the brightest level.
  - The datasheet counts pins from 0, and the driver from 1, so DIG0 is grid 1 and SEG0 is
    segment 1.
