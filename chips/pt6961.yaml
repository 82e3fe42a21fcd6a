format: 2
name: PT6961
extends: pt6964
maker: Princeton Technology
source:
  basis: datasheet
  title: PT6961 datasheet, V1.5
  url: https://github.com/Renaud11232/PT6961

packages: [SOP32]
pins: [OSC, DOUT, DIN, CLK, STB, K1, K2, K3, VDD, SG1/KS1, SG2/KS2, SG3/KS3, NC, SG4/KS4, SG5/KS5,
       SG6/KS6, SG7/KS7, SG8/KS8, SG9/KS9, SG10/KS10, SG11, SG12/GR7, GR6, GR5, VDD, GND, GR4, GR3,
       GND, GR2, GR1, GND]

modes:
  4x13: none
  5x12: none
  6x11: none
  7x10: none
  6x12: {code: 0b10, mask: 0x0FFF}
  7x11: {code: 0b11, mask: 0x07FF}
keys:
  bits:
    #  b0     b1     b2     b3      b4      b5      b6 b7
    - [Ks1K1, Ks1K2, Ks1K3, Ks2K1,  Ks2K2,  Ks2K3,  x, x]
    - [Ks3K1, Ks3K2, Ks3K3, Ks4K1,  Ks4K2,  Ks4K3,  x, x]
    - [Ks5K1, Ks5K2, Ks5K3, Ks6K1,  Ks6K2,  Ks6K3,  x, x]
    - [Ks7K1, Ks7K2, Ks7K3, Ks8K1,  Ks8K2,  Ks8K3,  x, x]
    - [Ks9K1, Ks9K2, Ks9K3, Ks10K1, Ks10K2, Ks10K3, x, x]
power_on:
  mode: 7x11

sequences:
  start_up:
    bytes: 40 | C0 00×14 | 03 | 87 | 03 | 8F
  key_read:
    bytes: 42 ??×5

errata:
  - says: There are four modes, and the RAM map has SG13 and SG14.
    take: Only the codes 10 and 11 are defined, and those segments have no pins.
inferred:
  - The datasheet gives no fastest clock. 1 MHz is that of TM1628.
notes:
  - DOUT is an open-drain pin of its own. Tie it to DIN, with a pull-up of 1 to 10 kΩ.
  - The oscillator needs an external resistor of 51 kΩ at 5 V, or 33 kΩ at 3 V.
  - Keys are scanned while the display is off, too.
