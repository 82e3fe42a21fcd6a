format: 2
name: VK16K33
extends: ht16k33
maker: Vinka
source:
  basis: datasheet
  title: VK16K33 datasheet
  url: https://github.com/sparkfun/Qwiic_Alphanumeric_Display_Breakout

packages: [SOP28]
supply: 4.5 V to 5.5 V

inferred:
  - The datasheet was compared with HT16K33's for the commands, the packages, the supply and the
    clock. The other facts are those of HT16K33.
notes:
  - For the packages with 24 and 20 pins, use HT16K33_SOP24 and HT16K33_SOP20.
