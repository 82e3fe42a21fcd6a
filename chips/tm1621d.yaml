format: 2
name: TM1621D
extends: tm1621
maker: Titan Micro Electronics
source:
  basis: drivers
  title: The library TM16xx, src/TM1621.h
  url: https://github.com/maxint-rd/TM16xx

commands:
  timer: none
  watchdog: none
  tone: none
  clear_timer: none
  clear_watchdog: none
  tone_pitch: none
  interrupt: none
  time_base: none
modes:
  32x4: none
  32x3: none
  32x2: none
  14x4: {code: 2, mask: 0xF, grids: [10-23]}
  14x3: {code: 1, mask: 0x7, grids: [10-23]}
  14x2: {code: 0, mask: 0x3, grids: [10-23]}
startup:
  steps: [normal, bias, clock, system, write_ram, lcd]

inferred:
  - The library gives the pins, and says that there is no timer and no tone. The watchdog and the
    interrupt are taken to go with the timer. All else is as on TM1621.
