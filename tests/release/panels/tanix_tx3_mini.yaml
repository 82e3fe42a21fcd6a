name: TanixTx3Mini
title: Front panel of the Tanix TX3 Mini TV box
chip: fd628
mode: 5x12

digits:
  addresses: [6, 4, 2, 0]
  segment_bits: {a: 3, b: 4, c: 5, d: 0, e: 1, f: 2, g: 6}
  colons: [none, 8.4, none, none]
icons: {Alarm: 8.0, Usb: 8.1, Play: 8.2, Pause: 8.3, Lan: 8.5, Wlan: 8.6}

sources:
  - https://github.com/jefflessard/tm16xx-display
  - https://github.com/arthur-liberman/vfd-configurations
notes:
  - The second source swaps Play and Pause, which the first corrected on purpose.
  - The board uses five grids. The first source sends mode 5x12, and the second 7x10.
