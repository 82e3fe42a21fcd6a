name: ET6220
extends: tm1628
source:
  basis: drivers
  title: display-ET6220 library, lib/et6220.h and lib/et6220.c
  url: https://github.com/yeyus/display-ET6220

modes:
  4x13: none
  5x12: none
  6x11: none
  7x10: none
  5x8: {code: 0b01, mask: 0x183F}
brightness:
  duty: none
keys: none
power_on: none
startup:
  steps: [write_ram, display_mode, display_control off, display_mode, display_control]

formerly:
  startup: {steps: [display_mode, write_ram, display_control]}

inferred:
  - The timing is unknown. These are the slowest limits of the three-wire chips, those of TM1628.
  - The start-up is the library's, which has the order of PT6964.
  - Segment pins are numbered after their bits, as on TM1628.
notes:
  - The chip also has the modes 4×9, 6×7 and 7×6. The library shows which bits have pins only for
    5×8, so the others are left out.
  - The key map is unknown, so keys cannot be read here.
