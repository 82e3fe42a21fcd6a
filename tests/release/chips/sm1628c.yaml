format: 1
name: SM1628C
maker: Sunmoon
source:
  basis: datasheet
  title: SM1628C datasheet
  sections:
    pins: Pin definitions (管脚定义说明)
    ratings: Electrical parameters (电气参数)
    timing: Timing characteristics (时序特性)
    ram: Functional description (功能描述)
    keys: Functional description (功能描述)
    commands: Commands (指令说明)

leds: common-cathode
packages: [SOP28]
pins: [NC, DIO, CLK, STB, KEY1, KEY2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5,
       SEG6/KS6, SEG7/KS7, SEG8/KS8, SEG9/KS9, SEG10/KS10, SEG12/GRID7, SEG13/GRID6, SEG14/GRID5,
       VDD, GND, GRID4, GRID3, GND, GRID2, GRID1, GND]
supply: 3.3 V to 5.5 V
electrical:
  Input high: 0.7 VDD or more
  Input low: 0.3 VDD or less
  Segment current: 50 mA at most
  Grid current: 700 mA at most
  Pull-up on DIO, CLK and STB: internal, about 12 kΩ
  Pull-down on KEY1 and KEY2: internal, about 11 kΩ

bus:
  style: three-wire
  bit_order: lsb-first
  timing:
    max_clock: 1 MHz
    clock_pulse: 500 ns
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
    - [Ks1K1, Ks1K2, x, Ks2K1,  Ks2K2,  x, x, x]
    - [Ks3K1, Ks3K2, x, Ks4K1,  Ks4K2,  x, x, x]
    - [Ks5K1, Ks5K2, x, Ks6K1,  Ks6K2,  x, x, x]
    - [Ks7K1, Ks7K2, x, Ks8K1,  Ks8K2,  x, x, x]
    - [Ks9K1, Ks9K2, x, Ks10K1, Ks10K2, x, x, x]
  scan_time: 9.5 ms
  mode_change_stops_scan: true

power_on:
  mode: 7x10
  display_on: false

startup:
  steps: [display_mode, write_ram, display_control]

sequences:
  start_up:
    section: Sample program (参考程序)
    bytes: 03 | 40 | C0 FF×14 | 8F
  key_read:
    section: Sample program (参考程序)
    bytes: 42 ??×5

errata:
  - section: Sample program
    says: The function that reads keys merges each bit with AND, so it always returns 0.
    take: OR.
  - section: Commands
    says: Address n is followed by 14 − n bytes.
    take: That is a maximum, as the same passage allows "at most 14".
  - section: Commands
    says: 1 µs between the read command and its data.
    take: 2 µs, as Titan asks for the TM1628 that this chip follows.
inferred:
  - The tables of the mode, data, address and control commands, and the duties, are missing from
    our copy of the datasheet. They are those of GN1668 §4.3, and agree with the sample program.
  - No fixed-address sequence is shown. That mode is taken to work as on GN1668.
  - RAM is taken as random at power-on, as GN1668 §4.6 says of that chip.
  - DIO is released within 300 ns, as on GN1668. This datasheet gives only a typical 75 ns.
  - The scan time is two display cycles at the typical 210 Hz.
  - The pin table gives the grids as ranges. Their order is that of GN1628.
notes:
  - The pins KEY1 and KEY2 are K1 and K2 in the names of keys.
  - Two keys held on one K line short their segment lines and light wrong LEDs. GN1668 §4.2.1
    gives the cures.
  - Timing is specified near 5 V only. An input is then high from 3.5 V, which a 3.3 V MCU does
    not reach.
