name: X96Max
title: Front panel of the X96 Max TV box
chip: fd628
mode: 7x10

digits:  # a grid is a segment of all digits, and one icon
  bits: [7, 6, 5, 4]
  segment_addresses: {a: 0, b: 2, c: 4, d: 6, e: 8, f: 10, g: 12}
  colons: [none, 8.3, none, none]
icons: {Apps: 0.3, Setup: 2.3, Usb: 4.3, Sd: 6.3, Hdmi: 10.3, Video: 12.3}

sources:
  - https://github.com/jefflessard/tm16xx-display
  - https://github.com/arthur-liberman/vfd-configurations
notes:
  - The driver of the second source also copies bit 7 of each byte to bit 0. The first leaves bit 0
    unused, and so does this panel.
