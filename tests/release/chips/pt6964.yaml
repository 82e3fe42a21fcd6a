name: PT6964
extends: tm1628
maker: Princeton Technology
source:
  basis: datasheet
  title: PT6964 datasheet, V1.4
  url: https://github.com/jefflessard/tm16xx-display

packages: [SOP28]
pins: [OSC, DIO, CLK, STB, K1, K2, VDD, SG1/KS1, SG2/KS2, SG3/KS3, SG4/KS4, SG5/KS5, SG6/KS6,
       SG7/KS7, SG8/KS8, SG9/KS9, SG10/KS10, SG12/GR7, SG13/GR6, SG14/GR5, VDD, GND, GR4, GR3, GND,
       GR2, GR1, GND]
supply: 4.5 V to 5.5 V

bus:
  timing: {clock_pulse: 400 ns, read_wait: 1 us}
keys:
  bytes: 5
  bits:
    #  b0     b1     b2 b3      b4      b5 b6 b7
    - [Ks1K1, Ks1K2, x, Ks2K1,  Ks2K2,  x, x, x]
    - [Ks3K1, Ks3K2, x, Ks4K1,  Ks4K2,  x, x, x]
    - [Ks5K1, Ks5K2, x, Ks6K1,  Ks6K2,  x, x, x]
    - [Ks7K1, Ks7K2, x, Ks8K1,  Ks8K2,  x, x, x]
    - [Ks9K1, Ks9K2, x, Ks10K1, Ks10K2, x, x, x]
  scan_time: none
power_on:
  wait: 200 ms
  display_on: false
  level: 0
startup:
  steps: [write_ram, display_mode, display_control off, display_mode, display_control]

sequences:
  start_up:
    bytes: 40 | C0 00×14 | 03 | 87 | 03 | 8F
  fixed_address:
    bytes: 44 | C0 3F | C2 06
  key_read:
    bytes: 42 ??×5

errata:
  - says: The flow chart gives 88 to 87 for the control command with the display off.
    take: 80 to 87.
inferred:
  - The datasheet gives no fastest clock. 1 MHz is that of TM1628.
notes:
  - The oscillator needs an external resistor of 51 kΩ.
  - An input is high only from 0.8 VDD.
  - Keys are scanned while the display is off, too.
