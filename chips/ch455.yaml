name: CH455
maker: WCH
source:
  basis: datasheet
  title: CH455 datasheet, 1C
  url: https://github.com/morgensternR/CH455_7Seg_LED
  sections:
    pins: §4
    keys: §5.3
    commands: §6
    timing: §7.3, §7.4

leds: common-cathode
packages: [DIP18, SOP18, SOP16]
pins: [DIG0, SCL, SDA, GND, DIG1, DIG2, DIG3, ISET, SEG0, SEG1, VCC, SEG2, SEG3, SEG4, SEG5, SEG6,
       SEG7, INT#]
supply: 2.7 V to 5.3 V

bus:
  style: two-wire
  bit_order: msb-first
  ack: silent
  ack_optional: true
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

ram:
  bytes: 4
  bytes_per_grid: 1
  grid_pins: DIG0
  segment_pins: SEG0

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
    Dig0Seg0: 0x44
    Dig1Seg0: 0x45
    Dig2Seg0: 0x46
    Dig3Seg0: 0x47
    Dig0Seg1: 0x4C
    Dig1Seg1: 0x4D
    Dig2Seg1: 0x4E
    Dig3Seg1: 0x4F
    Dig0Seg2: 0x54
    Dig1Seg2: 0x55
    Dig2Seg2: 0x56
    Dig3Seg2: 0x57
    Dig0Seg3: 0x5C
    Dig1Seg3: 0x5D
    Dig2Seg3: 0x5E
    Dig3Seg3: 0x5F
    Dig0Seg4: 0x64
    Dig1Seg4: 0x65
    Dig2Seg4: 0x66
    Dig3Seg4: 0x67
    Dig0Seg5: 0x6C
    Dig1Seg5: 0x6D
    Dig2Seg5: 0x6E
    Dig3Seg5: 0x6F
    Dig0Seg6: 0x74
    Dig1Seg6: 0x75
    Dig2Seg6: 0x76
    Dig3Seg6: 0x77
    Dig0Seg0+Dig0Seg1: 0x7C
    Dig1Seg0+Dig1Seg1: 0x7D
    Dig2Seg0+Dig2Seg1: 0x7E
    Dig3Seg0+Dig3Seg1: 0x7F
  scan_time: 80 ms
  only_while_on: true

power_on:
  wait: 60 ms
  level: 7

startup:
  steps: [write_ram, display_control]

sequences:
  switch_on:
    bytes: 48 01
  half_duty:
    bytes: 48 41
  seven_segments:
    bytes: 48 09
  sleep:
    bytes: 48 04
  write_digit:
    bytes: 6C 79
  key_read:
    bytes: 4F ??

formerly:
  bus: {ack_optional: none}

drivers_differ:
  - The datasheet has the ninth bit always high. Espressif's driver for CH455G uses I²C and checks
    the ACK, so the chip gives one, and an I²C controller can drive it. On plain pins, the driver
    does not check the ACK.
  - The datasheet allows a clock of 4 MHz, and working drivers use 100 to 250 kHz. The description
    takes 100 kHz, as TM1650's datasheet advises.
inferred:
  - The datasheet gives no start-up. The digits go first, so that nothing random shows.
  - The reply before the first key is unknown. 2E is that of TM1650; only bit 6 decides.
notes:
  - It has the commands and the key codes of TM1650.
  - The pins are those of DIP18 and SOP18. From pin 1, the SOP16 of CH455G has SEG4 to SEG7, DIG0,
    SCL, SDA, GND, DIG1 to DIG3, SEG0, SEG1, VCC, SEG2 and SEG3.
  - The datasheet counts pins from 0, and the driver from 1, so DIG0 is grid 1 and SEG0 is
    segment 1.
  - The chip reports one key, or SEG0 and SEG1 of one digit together. A press must last two scans.
  - In mode 4x7 the pin SEG7 goes low when a key is pressed.
  - Any command, or a key on SEG0 to SEG3, ends sleep.
