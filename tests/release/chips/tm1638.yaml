name: TM1638
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1638 datasheet, V2.2
  url: https://github.com/jefflessard/tm16xx-display

leds: common-cathode
packages: [SOP28]
pins: [K1, K2, K3, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG6/KS6, SEG7/KS7,
       SEG8/KS8, SEG9, SEG10, VDD, GRID8, GRID7, GND, GRID6, GRID5, GRID4, GRID3, GRID2, GRID1, GND,
       DIO, CLK, STB]
supply: 5 V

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
  bytes: 16
  bytes_per_grid: 2

modes:
  8x10: {mask: 0x03FF}

brightness:
  duty: [1/16, 2/16, 4/16, 10/16, 11/16, 12/16, 13/16, 14/16]

keys:
  bytes: 4
  bits:
    #  b0     b1     b2     b3 b4     b5     b6     b7
    - [Ks1K3, Ks1K2, Ks1K1, x, Ks2K3, Ks2K2, Ks2K1, x]
    - [Ks3K3, Ks3K2, Ks3K1, x, Ks4K3, Ks4K2, Ks4K1, x]
    - [Ks5K3, Ks5K2, Ks5K1, x, Ks6K3, Ks6K2, Ks6K1, x]
    - [Ks7K3, Ks7K2, Ks7K1, x, Ks8K3, Ks8K2, Ks8K1, x]
  scan_time: 4.7 ms

startup:
  steps: [write_ram, display_control]

sequences:
  start_up:
    bytes: 40 | C0 00×16 | 8F
  key_read:
    bytes: 42 ??×4

errata:
  - says: The wait before key data is 2 µs in the text, and 1 µs in the timing table.
    take: 2 µs.
notes:
  - Two keys held on one K line short their segment lines and light wrong LEDs.
