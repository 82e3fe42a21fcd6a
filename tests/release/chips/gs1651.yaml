format: 1
name: GS1651
maker: ShenZhen GuoShunWei Electronics
source:
  basis: datasheet
  title: GS1651 datasheet, 2012-01-B1
  sections:
    pins: §2.2
    ratings: §3.1 to §3.3
    timing: §3.3
    ram: §4
    keys: §4
    commands: §4

leds: common-anode
packages: [DIP16, SOP16]
pins: [GND, SG1/KS1, SG2/KS2, SG3/KS3, SG4/KS4, SG5/KS5, SG6/KS6, SG7/KS7, DIG4, DIG3, DIG2, DIG1,
       VDD, DIO, CLK, K1]
supply: 3 V to 5.5 V
electrical:
  Input high: 0.7 VDD or more
  Input low: 0.3 VDD or less
  Segment current: 50 mA at most
  Grid current: 200 mA at most
  Pull-up on DIO and K1: internal, about 10 kΩ

bus:
  style: two-wire
  bit_order: lsb-first
  ack: until-rise
  timing:
    max_clock: 1 MHz
    max_read_clock: 240 kHz
    clock_pulse: 400 ns
    setup: 100 ns
    hold: 100 ns
    read_wait: 1 us
    output_delay: 300 ns

commands:
  write_mode:
    opcode: 0x40
    fields: {fixed_address: 2}
  read_keys:
    opcode: 0x42
    then: keys
  write_ram:
    opcode: 0xC0
    fields: {address: 1-0}
    then: data
    after: write_mode
  display_control:
    opcode: 0x80
    fields: {display_on: 3, brightness: 2-0}

ram:
  bytes: 4
  bytes_per_grid: 1

modes:
  4x7: {mask: 0x7F}

brightness:
  duty: [1/16, 2/16, 4/16, 10/16, 11/16, 12/16, 13/16, 14/16]

keys:
  idle: 0xFF
  codes:
    Ks1K1: 0xF7  # printed as 1110_1111
    Ks2K1: 0xF6  # printed as 0110_1111
    Ks3K1: 0xF5  # printed as 1010_1111
    Ks4K1: 0xF4  # printed as 0010_1111
    Ks5K1: 0xF3  # printed as 1100_1111
    Ks6K1: 0xF2  # printed as 0100_1111
    Ks7K1: 0xF1  # printed as 1000_1111

startup:
  steps: [write_ram, display_control]

# The datasheet gives the order of the frames. Their data and their level are examples.
sequences:
  start_up:
    section: §4
    bytes: 40 | C0 00×4 | 8F
  fixed_address:
    section: §4
    bytes: 44 | C0 3F | C1 06 | 8F
  key_read:
    section: §4
    bytes: 42 ??

errata:
  - section: §4
    says: Key codes such as 1110_1111.
    take: They are printed in wire order, with bit 0 first, so that one is F7.
  - section: §3.3, §4
    says: A strobe pin, and the width of its pulse.
    take: There is none. A frame runs from a start to a stop.
  - section: §4
    says: A key code has bits for K1 and K2.
    take: The chip has only K1.
  - section: §3.3
    says: The clock may reach 1 MHz, with no exception for key reads.
    take: 1 MHz for writes, and 240 kHz for key reads. For the TM1651 that this chip follows, Titan
      gives 500 kHz, and under 250 kHz for key reads.
inferred:
  - SG1 to SG7 are taken as bits 0 to 6, as on TM1651.
  - Bytes go with bit 0 first, as on TM1651.
  - The ACK ends at the ninth rising edge, as on TM1651.
  - RAM is taken as random at power-on, as GN1668 §4.6 says of that chip.
notes:
  - The chip reports one key at a time.
  - Timing is specified near 5 V only. An input is then high from 3.5 V, which a 3.3 V MCU does
    not reach.
