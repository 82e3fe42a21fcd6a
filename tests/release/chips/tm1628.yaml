name: TM1628
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1628 datasheet, V1.1
  url: https://github.com/jefflessard/tm16xx-display
  sections:
    pins: §IV
    commands: §V
    ram: §VI
    keys: §VIII, §IX
    timing: §XIII

leds: common-cathode
packages: [SOP28, SSOP28]
pins: [NC, DIO, CLK, STB, K1, K2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG6/KS6,
       SEG7/KS7, SEG8/KS8, SEG9/KS9, SEG10/KS10, SEG12/GRID7, SEG13/GRID6, SEG14/GRID5, VDD, GND,
       GRID4, GRID3, GND, GRID2, GRID1, GND]
supply: 5 V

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
    - [Ks1K1, Ks1K2, x, Ks2K1,  Ks2K2,  x, 0, 0]
    - [Ks3K1, Ks3K2, x, Ks4K1,  Ks4K2,  x, 0, 0]
    - [Ks5K1, Ks5K2, x, Ks6K1,  Ks6K2,  x, 0, 0]
    - [Ks7K1, Ks7K2, x, Ks8K1,  Ks8K2,  x, 0, 0]
    - [Ks9K1, Ks9K2, x, Ks10K1, Ks10K2, x, 0, 0]
  scan_time: 8 ms

power_on:
  mode: 7x10

startup:
  steps: [display_mode, write_ram, display_control]

sequences:
  start_up:
    bytes: 03 | 40 | C0 00×14 | 8C
  fixed_address:
    bytes: 03 | 44 | C0 3F | C2 06 | 8C
  key_read:
    bytes: 42 ??×5

errata:
  - says: The section on keys mentions a 7×11 mode, and a pin K3.
    take: Neither exists.
notes:
  - Two keys held on one K line short their segment lines and light wrong LEDs.
