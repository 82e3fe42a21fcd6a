name: TM1616
extends: tm1628
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1616 datasheet, V1.1, in translation
  url: https://github.com/maxint-rd/TM16xx

packages: [SOP16, DIP16]
pins: [DIN, CLK, STB, VDD, SEG1, SEG2, SEG3, SEG4, SEG5, SEG6, SEG7, GRID4, GRID3, GND, GRID2, GRID1]
supply: 4.5 V to 5.5 V

bus:
  timing: {clock_pulse: 400 ns, read_wait: none}
modes:
  4x13: none
  5x12: none
  6x11: none
  7x10: none
  4x7: {code: 0b00, mask: 0x007F}
keys: none
power_on: none

sequences:
  start_up:
    bytes: 00 | 40 | C0 00×14 | 8F

errata:
  - says: The mode at power-on is 7×11.
    take: The pins cannot drive that. The only mode, 4×7, must be sent.
  - says: The fastest clock, 1 MHz, stands in the column of minimums.
    take: At most 1 MHz.
notes:
  - The digits are at addresses 0, 2, 4 and 6. Auto-increment steps through the odd addresses too.
