format: 2
name: HBS658
source:
  basis: drivers
  title: HBS-588 datasheet, and the driver linux_openvfd
  url: https://github.com/jefflessard/tm16xx-display

leds: common-anode

bus:
  style: two-wire
  bit_order: lsb-first
  ack: until-fall
  timing:
    max_clock: 1 MHz
    clock_pulse: 400 ns
    setup: 100 ns
    hold: 100 ns

commands:
  write_mode:
    opcode: 0x40
    fields: {fixed_address: 2}
  read_keys:
    opcode: 0x42
    then: keys
  write_ram:
    opcode: 0xC0
    fields: {address: 3-0}
    then: data
    after: write_mode
  display_control:
    opcode: 0x80
    fields: {display_on: 3, brightness: 2-0}

ram:
  bytes: 5
  bytes_per_grid: 1

modes:
  5x8: {mask: 0xFF}

brightness:
  duty: [1/16, 2/16, 4/16, 10/16, 11/16, 12/16, 13/16, 14/16]

keys:
  idle: 0xFF
  codes: {Sg1: 0xF7, Sg2: 0xF6, Sg3: 0xF5, Sg4: 0xF4, Sg5: 0xF3, Sg6: 0xF2, Sg7: 0xF1, Sg8: 0xF0}

startup:
  steps: [write_ram, display_control]

sequences:
  start_up:
    bytes: 40 | C0 06 5B 4F 66 00 | 8F
  key_read:
    bytes: 42 ??

errata:
  - says: There are six addresses, C0 to C5.
    take: Five, as there are five grids.
drivers_differ:
  - Linux swaps the nibbles of a byte instead of reversing its bits, and doubles the address. Its
    two boards are marked untested, and linux_openvfd agrees with the datasheet, as this
    description does.
inferred:
  - The datasheet is that of another part number. Only the Linux driver's README equates the two.
  - The bit order is that of linux_openvfd. The ACK is taken to last as long as TM1637's.
