name: TM1620
extends: tm1628
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1620 datasheet, V2.1
  url: https://github.com/jefflessard/tm16xx-display

packages: [SOP20]
pins: [VDD, SEG1, SEG2, SEG3, SEG4, SEG5, SEG6, SEG7, SEG8, SEG13/GRID6, SEG14/GRID5, GND, GRID4,
       GRID3, GND, GRID2, GRID1, DIN, CLK, STB]
supply: 3 V to 6 V

bus:
  timing: {read_wait: none}
ram:
  bytes: 12
modes:
  4x13: none
  5x12: none
  6x11: none
  7x10: none
  4x10: {code: 0b00, mask: 0x30FF}
  5x9: {code: 0b01, mask: 0x10FF}
  6x8: {code: 0b10, mask: 0x00FF}
keys: none
power_on: none

sequences:
  start_up:
    bytes: 00 | 40 | C0 00×12 | 8C

errata:
  - says: Both values of the on bit mean off.
    take: 1 is on.
  - says: One paragraph gives 14 bytes of RAM.
    take: 12.
