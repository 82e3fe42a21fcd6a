name: TM1630
extends: tm1628
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1630 datasheet, V1.1
  url: https://github.com/maxint-rd/TM16xx
  sections:
    pins: §3, §4
    commands: §5
    ram: §6
    keys: §8, §9
    timing: §10, §13

packages: [DIP18]
pins: [DIO, CLK, STB, K2, VDD, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG6/KS6, SEG7/KS7, SEG8/KS8,
       SEG14/GRID5, GRID4, GRID3, GND, GRID2, GRID1]
supply: 5 V

ram:
  bytes: 10
modes:
  4x13: none
  5x12: none
  6x11: none
  7x10: none
  4x8: {code: 0b00, mask: 0x20FE}
  5x7: {code: 0b11, mask: 0x00FE}
keys:
  bytes: 4
  bits:
    #  b0 b1     b2 b3 b4     b5 b6 b7
    - [x, x,     x, x, Ks2K2, x, 0, 0]
    - [x, Ks3K2, x, x, Ks4K2, x, 0, 0]
    - [x, Ks5K2, x, x, Ks6K2, x, 0, 0]
    - [x, Ks7K2, x, x, Ks8K2, x, 0, 0]
power_on: none

sequences:
  start_up:
    bytes: 03 | 40 | C0 00×10 | 8C
  fixed_address:
    bytes: 03 | 44 | C0 7E | C1 00 | 8C
  key_read:
    bytes: 42 ??×4

errata:
  - section: §4
    says: GND is pin 14, and SEG2 to SEG8 are pins 6 to 11.
    take: GND is pin 16, and the segments end at pin 12, as §3 draws them.
drivers_differ:
  - Two drivers send 01 for 5×7. The description keeps the datasheet's 03.
notes:
  - There is no SEG1, so a digit on SEG2 to SEG8 is shifted by one bit, and 7E shows a 0.
  - The code of 5×7 is 03, not 01 as on its relatives (§5).
