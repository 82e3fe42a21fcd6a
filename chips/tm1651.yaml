name: TM1651
extends: tm1637
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1651 datasheet, V1.1
  url: https://github.com/mworkfun/TM1651
  sections:
    pins: §3, §4
    ram: §5
    keys: §6
    commands: §7
    timing: §8, §12

packages: [DIP16, SOP16]
pins: [GND, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG6/KS6, SEG7/KS7, GRID4, GRID3,
       GRID2, GRID1, VDD, DIO, CLK, K1]
supply: 4.5 V to 5.5 V

bus:
  ack: until-rise
commands:
  read_keys_46:
    doc: Reads the keys as the maker's sample program does, with the fixed-address bit set.
    opcode: 0x46
    then: keys
ram:
  bytes: 4
modes:
  6x8: none
  4x7: {mask: 0x7F}
keys:
  codes: {Ks8K1: none, Ks1K2: none, Ks2K2: none, Ks3K2: none, Ks4K2: none,
          Ks5K2: none, Ks6K2: none, Ks7K2: none, Ks8K2: none}

sequences:
  start_up:
    bytes: 40 | C0 FF×4 | 8F
  fixed_address:
    bytes: 44 | C0 3F | C1 06 | 8F
  key_read:
    bytes: 42 ??
  sample_key_read:
    bytes: 46 ??

errata:
  - says: Commands that begin with 00 set the display mode.
    take: No such command is defined, and the chip has one mode.
drivers_differ:
  - A second key read gives FF while the key is held, unless another command comes between. The
    only source is src/TM1637.cpp of maxint-rd/TM16xx. The driver sends the data command between two
    reads.
notes:
  - The datasheet prints key codes in wire order, with bit 0 first, so its 1110_1111 is F7.
  - The datasheet asks for a clock under 250 kHz while keys are read, hence 240 kHz.
  - The chip reports one key at a time.
