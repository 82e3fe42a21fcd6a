# yaml-language-server: $schema=SCHEMA
format: 2
name: NAME
chip: CHIP
mode: MODE

# An LED is written `address.bit`: 3.7 is bit 7 of the RAM byte at address 3.
# The next line is only a start: replace it with the board's wiring, or let `ledchip find` ask for it.
leds: [LED]

# digits:
#   addresses: [0, 1, 2, 3]
#   segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6}
#   colons: [none, 1.7, none, none]
# icons: {Alarm: 4.0}
# keys: {Up: the chip's name for that key}
