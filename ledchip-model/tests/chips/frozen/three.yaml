# Format 1, frozen: this file must always open, with the same meaning. Never edit it.
format: 1
name: THREE
maker: Example
source:
  basis: datasheet
  title: A three-wire chip
  url: https://example.com/three
  sections: {ram: §4}
leds: common-cathode
packages: [SOP28]
pins: [DIO, CLK, STB]
supply: 3 V to 5.5 V
electrical: {Input high: 0.7 VDD}

bus:
  style: three-wire
  bit_order: lsb-first
  timing:
    max_clock: 1 MHz
    clock_pulse: 400 ns
    setup: 100 ns
    hold: 90 ns
    strobe_pulse: 1 us
    clock_to_strobe: 1.5 us
    read_wait: 2 us

commands:
  display_mode:
    opcode: 0x00
    fields: {mode: 1-0}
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
  bytes: 14
  bytes_per_grid: 2

modes:
  6x11: {code: 0b10, mask: 0x0BFF}
  7x10: {code: 0b11, mask: 0x03FF}

brightness:
  duty: [1/16, 2/16, 4/16, 10/16, 11/16, 12/16, 13/16, 14/16]

keys:
  bytes: 2
  bits:
    - [Ks1K1, Ks1K2, x, Ks2K1, Ks2K2, x, 0, 0]
    - [Ks3K1, Ks3K2, x, Ks4K1, Ks4K2, x, 0, 0]
  scan_time: 4.7 ms
  mode_change_stops_scan: true

power_on: {mode: 7x10, display_on: false, level: 0}

startup:
  steps: [display_mode, write_ram, display_control]

sequences:
  start_up:
    section: §5
    bytes: 03 | 40 | C0 FF×14 | 8F
  key_read:
    bytes: 42 ??×2

errata:
  - {section: §3, says: 1 µs, take: 2 µs}
inferred: [RAM is random.]
notes:
  - A note that runs
    over two lines.
