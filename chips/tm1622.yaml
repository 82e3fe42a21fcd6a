format: 2
name: TM1622
extends: tm1621
maker: Titan Micro Electronics
source:
  basis: drivers
  title: The library TM16xx, src/TM1622.h
  url: https://github.com/maxint-rd/TM16xx

commands:
  bias: none
  timer: none
  watchdog: none
  tone: none
  clear_timer: none
  clear_watchdog: none
  tone_pitch: none
  interrupt: none
  time_base: none
  normal: none
ram:
  bytes: 32
  bits_per_grid: 8
modes:
  32x4: none
  32x3: none
  32x2: none
  32x8: {mask: 0xFF}
startup:
  steps: [clock, system, write_ram, lcd]

inferred:
  - The library gives the RAM, and says that the chip ignores the bias command. The timing and the
    other commands are those of TM1621.
notes:
  - The commands for a timer or a tone are not known, so they are left out.
