format: 2
name: HT16K33_SOP24
extends: ht16k33
maker: Holtek
source:
  basis: datasheet
  title: HT16K33 datasheet, revision 1.20
  url: https://github.com/sparkfun/Qwiic_Alphanumeric_Display_Breakout

packages: [SOP24]
pins: [VSS, COM0/AD, COM1/KS0, COM2/KS1, COM3/KS2, COM4, COM5, COM6, COM7, ROW11/K10/INT, ROW10/K9,
       ROW9/K8, ROW8/K7, ROW7/K6, ROW6/K5, ROW5/K4, ROW4/K3, ROW3/K2, ROW2/K1, ROW1/A0, ROW0/A1,
       SCL, SDA, VDD]
supply: 4.5 V to 5.5 V

bus:
  i2c_addresses: [0x70-0x73]
modes:
  8x16: none
  8x12: {mask: 0x0FFF}
keys:
  bits:
    - [Ks0K1, Ks0K2, Ks0K3, Ks0K4, Ks0K5, Ks0K6, Ks0K7, Ks0K8]
    - [Ks0K9, Ks0K10, x, x, x, 0, 0, 0]
    - [Ks1K1, Ks1K2, Ks1K3, Ks1K4, Ks1K5, Ks1K6, Ks1K7, Ks1K8]
    - [Ks1K9, Ks1K10, x, x, x, 0, 0, 0]
    - [Ks2K1, Ks2K2, Ks2K3, Ks2K4, Ks2K5, Ks2K6, Ks2K7, Ks2K8]
    - [Ks2K9, Ks2K10, x, x, x, 0, 0, 0]

inferred:
  - ROWn is taken to be at bit n of a grid, and K1 at bit 0 of the keys, as in the largest package.
  - The time until a held key shows again is that of HT16K33.
notes:
  - KS0 to KS2 are the pins COM1 to COM3, and K1 is ROW2. INT takes the pin of ROW11 and K10.
