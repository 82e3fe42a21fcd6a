format: 2
name: SonoffDisplay
title: LCD of the Sonoff THR316D, THR320D, POWR316D and POWR320D
chip: tm1621
mode: 32x4

digits:  # a byte is two of the chip's nibbles, so address 8 is its 10H
  rows:
    - addresses: [8, 9, 10, 11]
      segment_bits: {a: 0, b: 4, c: 6, d: 3, e: 2, f: 1, g: 5}
      dots: [none, none, 10.7, none]
    - addresses: [15, 14, 13, 12]
      segment_bits: {a: 7, b: 2, c: 0, d: 4, e: 5, f: 6, g: 1}
      dots: [none, none, 13.3, none]
icons: {Fahrenheit: 9.7, Celsius: 11.7, Humidity: 14.3, VoltsAndAmps: 15.3, KwhAndWatts: 12.3}

sources:
  - https://github.com/arendst/Tasmota
  - https://github.com/esphome/esphome
notes:
  - The segments are inferred from Tasmota's tables of digits, which have one solution. ESPHome has
    the same tables, so it is no second witness.
  - Both hold each clock level for 10 µs, and report 100 µs for Sonoff's firmware. This panel keeps
    to the datasheet, which allows far less.
  - Both pull CS, RD, WR and DATA low in turn before they start, and give no reason. This panel does
    not. Keep RD high.
