format: 2
name: HT1621
maker: Holtek
source:
  basis: datasheet
  title: HT1621 datasheet, revision 1.30
  url: https://github.com/dimka-rs/stm8-tm1621-lcd

display: lcd
packages: [SSOP48, LQFP48, DIP48]
supply: 2.4 V to 5.2 V
electrical:
  Pull-ups on CS, WR, RD and DATA: internal

bus:
  style: three-wire
  bit_order: msb-first
  headers:
    command: 100 cccccccc x
    ram: 101 aaaaaa
    data_bit_order: lsb-first
  commands_in_a_row: true
  timing:
    max_clock: 150 kHz
    clock_pulse: 3.34 us
    setup: 120 ns
    hold: 120 ns
    strobe_pulse: 250 ns
    clock_to_strobe: 100 ns

commands:
  write_ram:
    opcode: 0x00
    fields: {address: 5-0}
    then: data
  system:
    opcode: 0x00
    fields: {running: 0}
  lcd:
    opcode: 0x02
    fields: {display_on: 0}
  timer:
    opcode: 0x04
    fields:
      timer: {bits: 1, default: Off, values: {Off: 0, On: 1}}
  watchdog:
    opcode: 0x05
    fields:
      watchdog: {bits: 1, default: Off, values: {Off: 0, On: 1}}
  tone:
    opcode: 0x08
    fields:
      tone: {bits: 0, default: Off, values: {Off: 0, On: 1}}
  clear_timer:
    doc: Restarts the timer.
    opcode: 0x0C
  clear_watchdog:
    doc: Restarts the watchdog.
    opcode: 0x0E
  clock:
    opcode: 0x10
    fields:
      clock: {bits: 3-2, default: Internal, values: {Crystal: 1, Internal: 2, External: 3}}
  bias:
    opcode: 0x20
    fields:
      mode: 3-2
      bias: {bits: 0, default: Third, values: {Half: 0, Third: 1}}
  tone_pitch:
    opcode: 0x40
    fields:
      pitch: {bits: 5, default: FourKHz, values: {FourKHz: 0, TwoKHz: 1}}
  interrupt:
    opcode: 0x80
    fields:
      interrupt: {bits: 3, default: Off, values: {Off: 0, On: 1}}
  time_base:
    doc: The watchdog runs out after four periods of the time base.
    opcode: 0xA0
    fields:
      time_base:
        bits: 2-0
        default: Hz128
        values: {Hz1: 0, Hz2: 1, Hz4: 2, Hz8: 3, Hz16: 4, Hz32: 5, Hz64: 6, Hz128: 7}
  normal:
    doc: Leaves the factory's test mode.
    opcode: 0xE3

ram:
  bytes: 16
  bits_per_grid: 4
  bits_per_address: 4
  grid_pins: SEG0
  segment_pins: COM0

modes:
  32x4: {code: 2, mask: 0xF}
  32x3: {code: 1, mask: 0x7}
  32x2: {code: 0, mask: 0x3}
mode_change_switches_off: false

power_on:
  display_on: false

startup:
  steps: [normal, bias, clock, system, timer, watchdog, tone, tone_pitch, interrupt, write_ram, lcd]

sequences:
  commands_in_one_frame:
    bytes: (100) 29 01 03
  one_segment:
    bytes: (101) 02 01

inferred:
  - The order of the start-up is ours. It sends the settings, as the datasheet warns that the reset
    at power-on can fail.
  - The datasheet gives no default for the bias and the tone's pitch. 1/3 suits the usual glass.
notes:
  - The pins CS, WR and DATA are the bus's STB, CLK and DIO. Leave RD open, as the driver never
    reads RAM back.
  - The times are those at 3 V. At 5 V the clock may be twice as fast.
  - There is no brightness. The voltage at VLCD sets the contrast.
  - Some drivers send a nibble from D3 down, or count the ignored bit into a command, so their
    tables differ. Their 52 is 29 here.
