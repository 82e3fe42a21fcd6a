name: AiP1618
extends: tm1618
maker: Wuxi I-CORE Electronics
source:
  basis: datasheet
  title: AiP1618 datasheet, 2022-05-A6
  url: https://github.com/jefflessard/tm16xx-display
  sections:
    pins: §2.2
    timing: §3.3.2, §3.3.3
    ram: §4.1
    keys: §4.2
    commands: §4.3

packages: [DIP18, SOP18]
pins: [DIO, CLK, STB, K2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG12/GRID7,
       SEG13/GRID6, SEG14/GRID5, GRID4, GRID3, GND, GRID2, GRID1]
supply: 3 V to 5.5 V

keys:
  bytes: 3
  bits:
    #  b0 b1     b2 b3 b4     b5 b6 b7
    - [x, Ks1K2, x, x, Ks2K2, x, 0, 0]
    - [x, Ks3K2, x, x, Ks4K2, x, 0, 0]
    - [x, Ks5K2, x, x, x,     x, 0, 0]

sequences:
  start_up:
    bytes: 03 | 40 | C0 00×14 | 8F
  fixed_address:
    bytes: 03 | 44 | C0 1F | C2 06 | 8F
  key_read:
    bytes: 42 ??×3

errata:
  - says: The fastest clock, 1 MHz, stands in the column of minimums.
    take: At most 1 MHz.
notes:
  - Five key bytes may be read, but the last two mean nothing.
