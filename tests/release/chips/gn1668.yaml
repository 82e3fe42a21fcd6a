format: 1
name: GN1668
maker: GN Semiconductor
source:
  basis: datasheet
  title: GN1668 datasheet
  sections:
    pins: §2
    ratings: §3.1 to §3.3.1
    timing: §3.3.2, §3.3.3
    ram: §4.1
    keys: §4.2
    commands: §4.3

leds: common-cathode
packages: [SOP24, SSOP24]
pins: [DIO, CLK, STB, K1, K2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG6/KS6,
       SEG7/KS7, SEG8/KS8, SEG9/KS9, SEG10/KS10, SEG12/GRID7, SEG13/GRID6, SEG14/GRID5, GRID4,
       GRID3, GND, GRID2, GRID1]
supply: 3 V to 5.5 V
electrical:
  Input high: 0.7 VDD or more
  Input low: 0.2 VDD or less
  Segment current: 50 mA at most
  Grid current: 150 mA at most
  Pull-up on DIO: internal, about 150 µA
  Pull-down on K1 and K2: internal, about 10 kΩ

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
    read_wait: 2 us
    output_delay: 300 ns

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
  4x13: {code: 0b00, mask: 0x3BFF}
  5x12: {code: 0b01, mask: 0x1BFF}
  6x11: {code: 0b10, mask: 0x0BFF}
  7x10: {code: 0b11, mask: 0x03FF}

brightness:
  duty: [1/16, 2/16, 4/16, 10/16, 11/16, 12/16, 13/16, 14/16]

keys:
  bytes: 5
  bits:
    #  b0     b1     b2 b3      b4      b5 b6 b7
    - [Ks1K1, Ks1K2, x, Ks2K1,  Ks2K2,  x, 0, 0]
    - [Ks3K1, Ks3K2, x, Ks4K1,  Ks4K2,  x, 0, 0]
    - [Ks5K1, Ks5K2, x, Ks6K1,  Ks6K2,  x, 0, 0]
    - [Ks7K1, Ks7K2, x, Ks8K1,  Ks8K2,  x, 0, 0]
    - [Ks9K1, Ks9K2, x, Ks10K1, Ks10K2, x, 0, 0]

power_on:
  mode: 7x10

startup:
  steps: [display_mode, write_ram, display_control]

# The datasheet gives the order of the frames. Their data and their level are examples.
sequences:
  start_up:
    section: §4.5.1, §4.6
    bytes: 03 | 40 | C0 00×14 | 8F
  fixed_address:
    section: §4.5.2
    bytes: 03 | 44 | C0 3F | C2 06 | 8F
  key_read:
    section: §4.5.3
    bytes: 42 ??×5

errata:
  - section: §4.3.2
    says: Keys are read with B1 B0 = 01, a pattern that the same section forbids.
    take: B1 B0 = 10, so 42, as on every relative.
  - section: §4.3.3
    says: The last row of the address table is garbled.
    take: CD, for address 0D.
  - section: §3.3.3, §4.4.2
    says: 1 µs between the read command and its data.
    take: 2 µs, as Titan asks for the chips that this one follows.
  - section: §3.3.2
    says: The fastest clock, 1 MHz, stands in the column of minimums.
    take: At most 1 MHz.
inferred:
  - The power-on mode is that of GN1628.
notes:
  - RAM is random at power-on (§4.6), so it is written before the display goes on.
  - Two keys held on one K line short their segment lines and light wrong LEDs. §4.2.1 gives
    three cures, which are separate K lines, 510 Ω in each segment line, or diodes.
  - A key scan takes two display cycles.
  - Timing is specified near 5 V only. An input is then high from 3.5 V, which a 3.3 V MCU does
    not reach.
