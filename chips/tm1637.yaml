name: TM1637
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1637 datasheet, V2.4
  url: https://github.com/maxint-rd/TM16xx

leds: common-anode
packages: [DIP20, SOP20]
pins: [GND, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG6/KS6, SEG7/KS7, SEG8/KS8, GRID6,
       GRID5, GRID4, GRID3, GRID2, GRID1, VDD, DIO, CLK, K1, K2]
supply: 5 V

bus:
  style: two-wire
  bit_order: lsb-first
  ack: until-fall
  timing:
    max_clock: 500 kHz
    max_read_clock: 240 kHz
    clock_pulse: 400 ns
    setup: 100 ns
    hold: 100 ns
    read_wait: 1 us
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
  bytes: 6
  bytes_per_grid: 1

modes:
  6x8: {mask: 0xFF}

brightness:
  duty: [1/16, 2/16, 4/16, 10/16, 11/16, 12/16, 13/16, 14/16]

keys:
  idle: 0xFF
  codes:
    Ks1K1: 0xF7
    Ks2K1: 0xF6
    Ks3K1: 0xF5
    Ks4K1: 0xF4
    Ks5K1: 0xF3
    Ks6K1: 0xF2
    Ks7K1: 0xF1
    Ks8K1: 0xF0
    Ks1K2: 0xEF
    Ks2K2: 0xEE
    Ks3K2: 0xED
    Ks4K2: 0xEC
    Ks5K2: 0xEB
    Ks6K2: 0xEA
    Ks7K2: 0xE9
    Ks8K2: 0xE8
  between_reads: write_mode

startup:
  steps: [write_ram, display_control]

sequences:
  start_up:
    bytes: 40 | C0 00×6 | 8F
  fixed_address:
    bytes: 44 | C0 3F | C1 06 | 8F
  key_read:
    bytes: 42 ??

formerly:
  keys: {between_reads: none}

drivers_differ:
  - A second key read gives FF while the key is held, unless another command comes between. The
    only source is src/TM1637.cpp of maxint-rd/TM16xx. The driver sends the data command between two
    reads.
notes:
  - The datasheet prints key codes in wire order, with bit 0 first, so its 1110_1111 is F7.
  - The datasheet asks for a clock under 250 kHz while keys are read, hence 240 kHz.
  - The chip reports one key at a time.
