name: Hk1Max
title: Front panel of the HK1 Max TV box
chip: fd6551

digits:
  addresses: [4, 3, 2, 1]
  segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6}
  colons: [none, 0.4, none, none]
icons: {Alarm: 0.0, Usb: 0.1, Pause: 0.2, Play: 0.3, Lan: 0.5, Wlan: 0.6}

sources:
  - https://github.com/jefflessard/tm16xx-display
  - https://github.com/arthur-liberman/vfd-configurations
notes:
  - The second source lacks this box, but its entry for the HK1 Box has the same wiring.
  - The box's SDA line cannot be read, so use a bus that needs no ACK. Keep the pin open-drain, in
    case the chip gives one.
