name: TM1650
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1650 datasheet, V2.1 (its file is named V2.2)
  url: https://github.com/jefflessard/tm16xx-display

leds: common-cathode
packages: [SOP16, DIP16, TSSOP16]
pins: [DIG1, CLK, DAT, GND, DIG2, DIG3, DIG4, A/KI1, B/KI2, VCC, C/KI3, D/KI4, E/KI5, F/KI6, G/KI7,
       DP/KP]
supply: 3 V to 5.5 V

bus:
  style: two-wire
  bit_order: msb-first
  ack: until-rise
  timing:
    max_clock: 100 kHz
    clock_pulse: 100 ns
    setup: 30 ns
    hold: 10 ns
    start_stop: 100 ns
    output_delay: 40 ns

commands:
  display_control:
    opcode: 0x48
    argument: 0x00
    fields:
      display_on: 0
      brightness: 6-4
      mode: 3
      sleep: {bits: 2, default: Awake, values: {Awake: 0, Asleep: 1}}
  write_ram:
    opcode: 0x68
    fields: {address: 2-1}
    then: one-byte
  read_keys:
    opcode: 0x4F
    then: keys
  read_keys_49:
    doc: Another code for reading keys.
    opcode: 0x49
    then: keys
  read_keys_4b:
    doc: Another code for reading keys.
    opcode: 0x4B
    then: keys
  read_keys_4d:
    doc: Another code for reading keys.
    opcode: 0x4D
    then: keys

ram:
  bytes: 4
  bytes_per_grid: 1

modes:
  4x8: {code: 0, mask: 0xFF}
  4x7: {code: 1, mask: 0x7F}

brightness:
  codes: [1, 2, 3, 4, 5, 6, 7, 0]
  duty: [1/8, 2/8, 3/8, 4/8, 5/8, 6/8, 7/8, 8/8]

keys:
  idle: 0x2E
  held_bit: 6
  codes:
    Dig1Ki1: 0x44
    Dig2Ki1: 0x45
    Dig3Ki1: 0x46
    Dig4Ki1: 0x47
    Dig1Ki2: 0x4C
    Dig2Ki2: 0x4D
    Dig3Ki2: 0x4E
    Dig4Ki2: 0x4F
    Dig1Ki3: 0x54
    Dig2Ki3: 0x55
    Dig3Ki3: 0x56
    Dig4Ki3: 0x57
    Dig1Ki4: 0x5C
    Dig2Ki4: 0x5D
    Dig3Ki4: 0x5E
    Dig4Ki4: 0x5F
    Dig1Ki5: 0x64
    Dig2Ki5: 0x65
    Dig3Ki5: 0x66
    Dig4Ki5: 0x67
    Dig1Ki6: 0x6C
    Dig2Ki6: 0x6D
    Dig3Ki6: 0x6E
    Dig4Ki6: 0x6F
    Dig1Ki7: 0x74
    Dig2Ki7: 0x75
    Dig3Ki7: 0x76
    Dig4Ki7: 0x77
    Dig1Ki1+Dig1Ki2: 0x7C
    Dig2Ki1+Dig2Ki2: 0x7D
    Dig3Ki1+Dig3Ki2: 0x7E
    Dig4Ki1+Dig4Ki2: 0x7F
  scan_time: 80 ms
  only_while_on: true

power_on:
  wait: 60 ms
  mode: 4x8
  level: 7

startup:
  steps: [write_ram, display_control]
  again_after_off: true

sequences:
  start_up:
    bytes: 48 71 | 68 06 | 6A 5B | 6C 4F | 6E 66
    driver_differs: The datasheet leaves the order free. The driver writes the digits first, so
      that nothing random shows.
  sleep:
    bytes: 48 45
  key_read:
    bytes: 4F ??

formerly:
  brightness: {duty: none}

errata:
  - says: The binary forms beside the key codes 65 and 25 are other numbers.
    take: The hex codes.
  - says: The pattern for a 9 with its dot is DF.
    take: EF.
drivers_differ:
  - The datasheet gives no duties. maarten-pennings/303WIFILC01 measured 1/8 at the dimmest level,
    and 8/8 at the brightest.
  - The same project found that DP stays high in mode 4x7, so an LED on that pin lights.
  - The author of maxint-rd/TM16xx saw no ACK after the key byte.
inferred:
  - The duties between the two that were measured are taken to rise in equal steps.
notes:
  - The chip takes up to 4 Mbit/s, but a footnote to the timing table advises 100 kHz at most.
  - Code 0 is the brightest level.
  - The chip reports one key, or KI1 and KI2 of one digit together. A press must last two scans.
  - In mode 4x7 the pin DP/KP goes low when a key is pressed.
  - Sleep keeps RAM. It ends with the next control command that does not ask for it or, while the
    display is on, with a key on KI1 to KI4.
