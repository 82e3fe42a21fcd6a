name: TM1618
extends: tm1628
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1618 datasheet, V2.1
  url: https://github.com/jefflessard/tm16xx-display

packages: [SOP18, DIP18]
pins: [DIO, CLK, STB, K2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG12/GRID7,
       SEG13/GRID6, SEG14/GRID5, GRID4, GRID3, GND, GRID2, GRID1]
supply: 4.5 V to 5.5 V

bus:
  timing: {clock_pulse: 400 ns, read_wait: 1 us}
modes:
  4x13: none
  5x12: none
  6x11: none
  7x10: none
  4x8: {code: 0b00, mask: 0x381F}
  5x7: {code: 0b01, mask: 0x181F}
  6x6: {code: 0b10, mask: 0x081F}
  7x5: {code: 0b11, mask: 0x001F}
keys:
  bytes: 3
  bits:
    #  b0 b1     b2 b3 b4     b5 b6 b7
    - [0, Ks1K2, 0, 0, Ks2K2, 0, 0, 0]
    - [0, Ks3K2, 0, 0, Ks4K2, 0, 0, 0]
    - [0, Ks5K2, 0, 0, x,     0, 0, 0]
  scan_time: none
power_on: none

sequences:
  start_up:
    bytes: 03 | 40 | C0 00×14 | 8F
  key_read:
    bytes: 42 ??×3

errata:
  - says: The mode table lacks code 03, and gives 02 as 6×5.
    take: 02 is 6×6 and 03 is 7×5, as the pins and the AiP1618 datasheet show. The flow chart sends
      03.
  - says: The flow chart reads four key bytes.
    take: Three, the most that the text allows.
  - says: 3F shows a 0.
    take: That needs a pin SEG6, which the chip lacks.
  - says: The fastest clock, 1 MHz, stands in the column of minimums.
    take: At most 1 MHz.
