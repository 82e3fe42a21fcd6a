name: FD650
extends: tm1650
maker: Fuzhou Fuda Hisi Microelectronics
source:
  basis: drivers
  title: FD650 datasheet for size and timing; the drivers tm16xx-display and linux_openvfd for the rest
  url: https://github.com/jefflessard/tm16xx-display

packages: [DIP16, SOP16]
pins: [DIG1, CLK, DAT, GND, DIG2, DIG3, DIG4, A/KI1, B/KI2, VCC, C/KI3, D/KI4, E/KI5, F/KI6, G/KI7,
       DP/KP]
supply: 3 V to 5.5 V

bus:
  timing: {max_clock: 4 MHz}
commands:
  read_keys_49: none
  read_keys_4b: none
  read_keys_4d: none
power_on:
  mode: none
  level: none

errata:
  - says: linux_openvfd has 40 as the flag for seven segments.
    take: 08, as tm16xx-display has it. 40 lies in the brightness field.
inferred:
  - The datasheet has no commands. They, the key codes and the start-up are those of TM1650, as the
    drivers take them.
notes:
  - Code 0 is the brightest level.
