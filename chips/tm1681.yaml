format: 2
name: TM1681
extends: ht1632c
maker: Titan Micro Electronics
source:
  basis: drivers
  title: The header of a Linux driver whose author is not known

commands:
  blink:
    fields:
      blink: {bits: 1-0, values: {OneHz: 2, HalfHz: 3}}
  clock:
    fields:
      clock:
        bits: 3-1
        values: {Internal: 4, InternalCascaded: 5, External: 6, ExternalCascaded: 7}

inferred:
  - The header gives the commands. The blink rates of 0A and 0B are those of TM1680.
  - The timing, RAM and the state after power-on are those of HT1632C.
notes:
  - The pins CS, WR and DATA are the bus's STB, CLK and DIO.
