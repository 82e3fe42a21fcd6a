format: 2
name: AS1107
extends: as1106
maker: ams
source:
  basis: drivers
  title: The first page of the AS1106/AS1107 datasheet, revision 2.28, and the library csdexter/MAX7219
  url: https://github.com/csdexter/MAX7219

supply: 2.7 V to 5.5 V

inferred:
  - The datasheet's first page gives the supply and the fastest clock. All else is as on AS1106.
notes:
  - It is an AS1106 whose outputs have a limited slew rate.
