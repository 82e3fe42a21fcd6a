format: 2
name: HT16K33_SOP20
extends: ht16k33
maker: Holtek
source:
  basis: datasheet
  title: HT16K33 datasheet, revision 1.20
  url: https://github.com/sparkfun/Qwiic_Alphanumeric_Display_Breakout

packages: [SOP20]
pins: [VSS, COM0/AD, COM1/KS0, COM2/KS1, COM3/KS2, COM4, COM5, COM6, COM7, ROW7/K8/INT, ROW6/K7,
       ROW5/K6, ROW4/K5, ROW3/K4, ROW2/K3, ROW1/K2, ROW0/K1, SCL, SDA, VDD]
supply: 4.5 V to 5.5 V

bus:
  i2c_addresses: [0x70]
modes:
  8x16: none
  8x8: {mask: 0x00FF}
keys:
  bits:
    - [Ks0K1, Ks0K2, Ks0K3, Ks0K4, Ks0K5, Ks0K6, Ks0K7, Ks0K8]
    - [x, x, x, x, x, 0, 0, 0]
    - [Ks1K1, Ks1K2, Ks1K3, Ks1K4, Ks1K5, Ks1K6, Ks1K7, Ks1K8]
    - [x, x, x, x, x, 0, 0, 0]
    - [Ks2K1, Ks2K2, Ks2K3, Ks2K4, Ks2K5, Ks2K6, Ks2K7, Ks2K8]
    - [x, x, x, x, x, 0, 0, 0]

inferred:
  - ROWn is taken to be at bit n of a grid, and K1 at bit 0 of the keys, as in the largest package.
  - The time until a held key shows again is that of HT16K33.
notes:
  - KS0 to KS2 are the pins COM1 to COM3, and K1 is ROW0. INT takes the pin of ROW7 and K8.
