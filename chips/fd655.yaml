name: FD655
extends: tm1650
maker: Fuzhou Fuda Hisi Microelectronics
source:
  basis: drivers
  title: FD655 datasheet for size and timing; the tm16xx-display and linux_openvfd drivers for commands
  url: https://github.com/jefflessard/tm16xx-display

bus:
  timing: {max_clock: 100 kHz}
commands:
  display_control:
    fields: {brightness: 6-5, mode: none, sleep: none}
  write_ram:
    opcode: 0x60
    fields: {address: 3-1}
ram:
  bytes: 5
  address_codes: [3, 4, 5, 6, 7]
modes:
  4x8: none
  4x7: none
  5x7: {mask: 0x7F}
brightness:
  codes: [1, 2, 0]
keys: none
power_on:
  wait: 50 ms
  level: none
startup:
  steps: [display_control, write_ram]
  again_after_off: false
