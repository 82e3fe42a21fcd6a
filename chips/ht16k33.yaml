format: 2
name: HT16K33
maker: Holtek
source:
  basis: datasheet
  title: HT16K33 datasheet, revision 1.20
  url: https://github.com/sparkfun/Qwiic_Alphanumeric_Display_Breakout

leds: common-cathode
packages: [SOP28]
pins: [VSS, COM0/AD, COM1/KS0, COM2/KS1, COM3/KS2, COM4, COM5, COM6, COM7, ROW15/K13/INT, ROW14/K12,
       ROW13/K11, ROW12/K10, ROW11/K9, ROW10/K8, ROW9/K7, ROW8/K6, ROW7/K5, ROW6/K4, ROW5/K3,
       ROW4/K2, ROW3/K1, ROW2/A0, ROW1/A1, ROW0/A2, SCL, SDA, VDD]
supply: 4.5 V to 5.5 V

bus:
  style: two-wire
  bit_order: msb-first
  ack: until-fall
  i2c_addresses: [0x70-0x77]
  timing:
    max_clock: 400 kHz
    clock_pulse: 1.3 us
    clock_high: 600 ns
    setup: 100 ns
    hold: 0 ns
    start_stop: 600 ns
    bus_free: 1.3 us
    output_delay: 900 ns

commands:
  write_ram:
    opcode: 0x00
    fields: {address: 3-0}
    then: data
  system_setup:
    doc: In standby, the chip takes no other command.
    opcode: 0x20
    fields: {running: 0}
  read_keys:
    opcode: 0x40
    then: keys
  read_interrupt:
    doc: Every bit of the reply is set if a key was pressed since the keys were last read.
    opcode: 0x60
    then: input
  display_setup:
    opcode: 0x80
    fields:
      display_on: 0
      blink: {bits: 2-1, default: Off, values: {Off: 0, TwoHz: 1, OneHz: 2, HalfHz: 3}}
  row_int:
    doc: Gives the last row's pin to the key interrupt, or back to the row.
    opcode: 0xA0
    fields:
      interrupt: {bits: 1-0, default: Off, values: {Off: 0, ActiveLow: 1, ActiveHigh: 3}}
  dimming:
    opcode: 0xE0
    fields: {brightness: 3-0}

ram:
  bytes: 16
  bytes_per_grid: 2
  wraps: true
  grid_pins: COM0
  segment_pins: ROW0

modes:
  8x16: {mask: 0xFFFF}

brightness:
  duty: [1/16, 2/16, 3/16, 4/16, 5/16, 6/16, 7/16, 8/16,
         9/16, 10/16, 11/16, 12/16, 13/16, 14/16, 15/16, 16/16]

keys:
  bytes: 6
  bits:
    - [Ks0K1, Ks0K2, Ks0K3, Ks0K4, Ks0K5, Ks0K6, Ks0K7, Ks0K8]
    - [Ks0K9, Ks0K10, Ks0K11, Ks0K12, Ks0K13, 0, 0, 0]
    - [Ks1K1, Ks1K2, Ks1K3, Ks1K4, Ks1K5, Ks1K6, Ks1K7, Ks1K8]
    - [Ks1K9, Ks1K10, Ks1K11, Ks1K12, Ks1K13, 0, 0, 0]
    - [Ks2K1, Ks2K2, Ks2K3, Ks2K4, Ks2K5, Ks2K6, Ks2K7, Ks2K8]
    - [Ks2K9, Ks2K10, Ks2K11, Ks2K12, Ks2K13, 0, 0, 0]
  latch_until_read: true
  scan_time: 30 ms

power_on:
  wait: 1 ms
  display_on: false
  level: 15

startup:
  steps: [system_setup, row_int, dimming, write_ram, display_setup]

sequences:
  start_up:
    bytes: 21 | A0 | EF | 00 00×16 | 81
  blinking_led:
    bytes: 05 02 | 85
  key_read:
    bytes: 40 ??×6

errata:
  - says: The pin table calls both polarities of INT active high.
    take: A1 is active low, and A3 active high.
drivers_differ:
  - The datasheet has a held key reported once. Linux's ht16k33.c relies on it coming back with
    each scan, and so does this description.
  - Linux clears RAM before it starts the oscillator, and SparkFun's library waits 1 ms after
    that. The driver follows the datasheet, and does neither.
inferred:
  - A held key shows again within 30 ms, the time that Adafruit's Trellis library demands between
    two reads. The datasheet gives two frames of at most 11.4 ms each for debouncing.
notes:
  - This is the package with 28 pins. HT16K33_SOP24 and HT16K33_SOP20 are the smaller ones.
  - KS0 to KS2 are the pins COM1 to COM3, and K1 is ROW3. INT takes the pin of ROW15 and K13.
  - Keys are scanned while the display is off, but not in standby, which a key press ends.
