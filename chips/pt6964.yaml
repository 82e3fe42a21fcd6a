name: PT6964
extends: tm1628
maker: Princeton Technology
source:
  basis: datasheet
  title: PT6964 datasheet
  url: https://github.com/jefflessard/tm16xx-display

bus:
  timing: {clock_pulse: 400 ns, read_wait: 1 us}
keys:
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

errata:
  - says: The flow chart gives 88 to 87 for the control command with the display off.
    take: 80 to 87.
inferred:
  - The datasheet gives no fastest clock. 1 MHz is that of TM1628.
notes:
  - The oscillator needs an external resistor of 51 kΩ.
