format: 2
name: PT6311
maker: Princeton Technology
source:
  basis: datasheet
  title: PT6311 datasheet, V3.4 and v2.2
  url: https://github.com/stanislaumich/esp8266_CLOCK_PT6311VFD

display: vfd
supply: 3 V to 5.5 V for the logic

bus:
  style: three-wire
  bit_order: lsb-first
  timing:
    max_clock: 1 MHz
    clock_pulse: 400 ns
    setup: 100 ns
    hold: 100 ns
    strobe_pulse: 1 us
    clock_to_strobe: 1 us
    read_wait: 1 us
    output_delay: 600 ns

commands:
  display_mode:
    opcode: 0x00
    fields: {mode: 3-0}
  write_mode:
    opcode: 0x40
    fields: {fixed_address: 2}
  write_leds:
    doc: Bit 0 is LED1.
    opcode: 0x41
    argument: 0xE0
    fields:
      leds: {bits: 4-0, output: active-low}
  read_keys:
    opcode: 0x42
    then: keys
  read_switches:
    doc: Bit 0 is SW1.
    opcode: 0x43
    then: input
    mask: 0x0F
  write_ram:
    opcode: 0xC0
    fields: {address: 5-0}
    then: data
    after: write_mode
  display_control:
    opcode: 0x80
    fields: {display_on: 3, brightness: 2-0}

ram:
  bytes: 48
  bytes_per_grid: 3
  grid_pins: GR1
  segment_pins: SG1

modes:
  8x20: {code: 0x0, mask: 0xFFFFF, other_codes: [1-7]}
  9x19: {code: 0x8, mask: 0x7FFFF}
  10x18: {code: 0x9, mask: 0x3FFFF}
  11x17: {code: 0xA, mask: 0x1FFFF}
  12x16: {code: 0xB, mask: 0x0FFFF}
  13x15: {code: 0xC, mask: 0x07FFF}
  14x14: {code: 0xD, mask: 0x03FFF}
  15x13: {code: 0xE, mask: 0x01FFF}
  16x12: {code: 0xF, mask: 0x00FFF}

brightness:
  duty: [1/16, 2/16, 4/16, 10/16, 11/16, 12/16, 13/16, 14/16]

keys:
  bytes: 6
  bits:
    - [Ks1K1, Ks1K2, Ks1K3, Ks1K4, Ks2K1, Ks2K2, Ks2K3, Ks2K4]
    - [Ks3K1, Ks3K2, Ks3K3, Ks3K4, Ks4K1, Ks4K2, Ks4K3, Ks4K4]
    - [Ks5K1, Ks5K2, Ks5K3, Ks5K4, Ks6K1, Ks6K2, Ks6K3, Ks6K4]
    - [Ks7K1, Ks7K2, Ks7K3, Ks7K4, Ks8K1, Ks8K2, Ks8K3, Ks8K4]
    - [Ks9K1, Ks9K2, Ks9K3, Ks9K4, Ks10K1, Ks10K2, Ks10K3, Ks10K4]
    - [Ks11K1, Ks11K2, Ks11K3, Ks11K4, Ks12K1, Ks12K2, Ks12K3, Ks12K4]
  mode_change_stops_scan: true

power_on:
  wait: 200 ms
  mode: 16x12
  display_on: false
  level: 0

startup:
  steps: [write_ram, display_mode, display_control]

sequences:
  start_up:
    bytes: 40 | C0 00×48 | 0B | 8F
  segment_and_led:
    bytes: 40 | C5 08 | 41 FE
  key_read:
    bytes: 42 ??×6

inferred:
  - The datasheet gives no fastest clock. 1 MHz is that of TM1628, which has the same bus.
  - The byte for the LEDs goes in the frame of its command, as drivers send it.
notes:
  - DOUT is an open-drain pin of its own. Tie it to DIN, with a pull-up of 1 to 10 kΩ.
  - Power the logic before VEE.
  - The LEDs are off after power-on, and the key scan is stopped.
