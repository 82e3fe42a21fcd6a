name: FD620
extends: fd628
maker: Fuzhou Fuda Hisi Microelectronics
source:
  basis: datasheet
  title: FD620 datasheet, A2
  url: https://github.com/jefflessard/tm16xx-display
  sections:
    pins: §3, §4
    timing: §5
    ram: §8.1
    keys: §8.2
    commands: §8.3

packages: [DIP18, SOP20]
pins: [DIG3, GND, DIG2, DIG1, DIO, CLK, STB, KI, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4,
       SEG5/KS5, SEG6/KS6, SEG7/KS7, SEG8/DIG5, DIG4]
supply: 3 V to 5.5 V

bus:
  timing: {clock_pulse: 400 ns}
ram:
  bytes: 10
  moved_segments: {SEG8: 13}
modes:
  4x13: none
  5x12: none
  6x11: none
  7x10: none
  4x8: {code: 0b00, mask: 0x207F}
  5x7: {code: 0b01, mask: 0x007F}
keys:
  bytes: 4
  bits:
    #  b0     b1 b2 b3     b4 b5 b6 b7
    - [Ks1Ki, 0, 0, Ks2Ki, 0, 0, 0, 0]
    - [Ks3Ki, 0, 0, Ks4Ki, 0, 0, 0, 0]
    - [Ks5Ki, 0, 0, Ks6Ki, 0, 0, 0, 0]
    - [Ks7Ki, 0, 0, 0,     0, 0, 0, 0]
power_on:
  mode: 4x8

sequences:
  start_up:
    bytes: 00 | 40 | C0 00×10 | 8F
  key_read:
    bytes: 42 ??×4

errata:
  - says: The fastest clock is 1 kHz.
    take: 1 MHz, which fits the clock pulse of 400 ns.
  - says: The drawing of the key matrix has an eighth key.
    take: Seven keys. The eighth has no bit.
notes:
  - The pins are those of DIP18. SOP20 has two unconnected ones, 10 and 11, after VDD.
  - The datasheet documents auto-increment only, so there is no fixed-address command.
  - Keys are scanned while the display is off, too.
