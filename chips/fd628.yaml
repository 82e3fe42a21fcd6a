name: FD628
extends: tm1628
maker: Fuzhou Chip Yuan Microelectronics
source:
  basis: datasheet
  title: FD628 datasheet, A3
  url: https://github.com/jefflessard/tm16xx-display
  sections:
    pins: §3, §4
    timing: §5
    ram: §8.1
    keys: §8.2
    commands: §8.3 to §8.7

packages: [SOP28]
pins: [NC, DIO, CLK, STB, KEY1, KEY2, VDD, SEG1/KS1, SEG2/KS2, SEG3/KS3, SEG4/KS4, SEG5/KS5,
       SEG6/KS6, SEG7/KS7, SEG8/KS8, SEG9/KS9, SEG10/KS10, SEG12/GRID7, SEG13/GRID6, SEG14/GRID5,
       VDD, GND, GRID4, GRID3, GND, GRID2, GRID1, GND]
supply: 3.3 V to 5.5 V

bus:
  timing: {read_wait: 1 us}
commands:
  write_mode: {fields: none}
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
  mode_change_stops_scan: true
power_on:
  display_on: false

sequences:
  start_up:
    bytes: 03 | 40 | C0 00×14 | 8F
  key_read:
    bytes: 42 ??×5

inferred:
  - The datasheet does not say how long the chip holds DIO after a falling clock. 300 ns is the time
    of TM1628.
notes:
  - The clock's limit is 1 MHz (§5). Among its tips against interference, §7.4 suggests staying under
    100 kHz.
  - The datasheet documents auto-increment only, so there is no fixed-address command.
  - Keys are scanned while the display is off, too.
  - The pins KEY1 and KEY2 are K1 and K2 in the names of keys.
