format: 2
name: TM1639
extends: tm1638
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1639 datasheet, V2.2
  url: https://github.com/Onpengcn/TM1639

packages: [SOP24, DIP24]
pins: [GRID4, GRID3, GND, GRID2, GRID1, DIO, CLK, STB, K0, K1, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3,
       SEG4/KS4, SEG9, SEG10, SEG11, SEG12, GRID8, GRID7, GND, GRID6, GRID5]

leds: none
modes:
  8x10: none
  8x8: {mask: 0x0F0F}
keys:
  bytes: 2
  bits:
    # b0 b1 b2     b3     b4 b5 b6     b7
    - [x, x, Ks1K1, Ks1K0, x, x, Ks2K1, Ks2K0]
    - [x, x, Ks3K1, Ks3K0, x, x, Ks4K1, Ks4K0]

sequences:
  start_up:
    bytes: 40 | C0 0F×16 | 8F
  key_read:
    bytes: 42 ??×2

errata:
  - says: The byte 3F shows a 0.
    take: 0F 03, as there are no SEG5 and SEG6. The application circuit has a to d on SEG1 to
      SEG4, and e, f, g and the dot on SEG9 to SEG12.
  - says: The drawings of key combinations have K2 and KS8.
    take: There are only K0, K1, and KS1 to KS4.
  - says: The wait before key data is 2 µs in the text, and 1 µs in the table.
    take: 2 µs.
notes:
  - Keys that are held together should share a KS line, and differ in K.
  - DIO needs a pull-up of 1 to 10 kΩ.
