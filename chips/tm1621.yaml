format: 2
name: TM1621
extends: ht1621
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1621 datasheet
  url: https://github.com/dimka-rs/stm8-tm1621-lcd

supply: 2.4 V to 5.2 V

bus:
  timing: {max_clock: 300 kHz, clock_pulse: 1.67 us, strobe_pulse: 4 us}

inferred:
  - The clock's pulse is half of its shortest period. Setup and hold, the start-up and the default
    settings are those of HT1621.
notes:
  - The pins CS, WR and DATA are the bus's STB, CLK and DIO. Leave RD open.
  - The times are those at 3 V. At 5 V the clock may have 500 kHz.
  - There is no brightness. The voltage at VLCD sets the contrast.
