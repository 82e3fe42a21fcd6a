name: AiP1628
extends: tm1628
maker: Wuxi I-CORE Electronics
source:
  basis: datasheet
  title: AiP1628 datasheet, 2024-04-B2
  url: https://github.com/jefflessard/tm16xx-display

packages: [SOP28, SSOP28, QFN28]
pins: [NC, DIO, CLK, STB, K1, K2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG6/KS6,
       SEG7/KS7, SEG8/KS8, SEG9/KS9, SEG10/KS10, SEG12/GRID7, SEG13/GRID6, SEG14/GRID5, VDD, GND,
       GRID4, GRID3, GND, GRID2, GRID1, GND]
supply: 3 V to 5.5 V

bus:
  timing: {clock_pulse: 400 ns, read_wait: 1 us}
keys:
  scan_time: none
power_on: none

sequences:
  start_up:
    bytes: 03 | 40 | C0 00×14 | 8F
  key_read:
    bytes: 42 ??×5

errata:
  - says: The fastest clock, 1 MHz, stands in the column of minimums.
    take: At most 1 MHz.
notes:
  - The pins are those of SOP28 and SSOP28. QFN28 has them in another order (§2.2).
  - Two keys held on one K line short their segment lines and light wrong LEDs.
