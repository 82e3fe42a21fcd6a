name: TM1668
extends: tm1628
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1668 datasheet, V2.0, pages 1 to 8 in translation
  url: https://github.com/maxint-rd/TM16xx

packages: [SOP24, SSOP24, SDIP24]
pins: [DIO, CLK, STB, K1, K2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5, SEG6/KS6,
       SEG7/KS7, SEG8/KS8, SEG9/KS9, SEG10/KS10, SEG12/GRID7, SEG13/GRID6, SEG14/GRID5, GRID4,
       GRID3, GND, GRID2, GRID1]

inferred:
  - The pages with the timing and the start-up are missing. Both are those of TM1628, whose limits
    are the slowest of the three-wire chips.
notes:
  - Two keys held on one K line short their segment lines and light wrong LEDs.
