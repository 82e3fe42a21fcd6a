format: 2
name: Max7219IcstationMatrix
title: ICStation 8×8 module
chip: max7219
modules: {first: right}

matrix:
  row_addresses: [7, 6, 5, 4, 3, 2, 1, 0]  # the registers 8 to 1
  column_bits: [0, 1, 2, 3, 4, 5, 6, 7]

sources:
  - https://github.com/MajicDesigns/MD_MAX72XX
notes:
  - In a chain, DIN enters the module on the right.
  - The modules look alike. If the picture is turned or mirrored in each, try
    Fc16Strip, Max7219GenericMatrix or Max7219ParolaMatrix.
