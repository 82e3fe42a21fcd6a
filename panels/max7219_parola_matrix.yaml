format: 2
name: Max7219ParolaMatrix
title: Parola 8×8 module
chip: max7219
modules: {first: right}

matrix:
  row_addresses: [0, 1, 2, 3, 4, 5, 6, 7]  # the registers 1 to 8
  column_bits: [0, 1, 2, 3, 4, 5, 6, 7]

sources:
  - https://github.com/MajicDesigns/MD_MAX72XX
notes:
  - In a chain, DIN enters the module on the right.
  - The modules look alike. If the picture is turned or mirrored in each, try
    Fc16Strip, Max7219GenericMatrix or Max7219IcstationMatrix.
