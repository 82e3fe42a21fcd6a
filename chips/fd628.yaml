name: FD628
extends: tm1628
maker: Fuzhou Fuda Hisi Microelectronics
source:
  basis: datasheet
  title: FD628 datasheet
  url: https://github.com/jefflessard/tm16xx-display

bus:
  timing: {read_wait: 1 us}
commands:
  write_mode: {fields: none}
keys:
  scan_time: none
  mode_change_stops_scan: true
power_on:
  display_on: false

sequences:
  start_up:
    bytes: 03 | 40 | C0 00×14 | 8F

notes:
  - The datasheet documents auto-increment only, so there is no fixed-address command.
