format: 2
name: Max7219GenericMatrix
title: 8×8 module with the MAX7219 beside the matrix
chip: max7219
modules: {first: right}

matrix:
  row_bits: [7, 6, 5, 4, 3, 2, 1, 0]
  column_addresses: [7, 6, 5, 4, 3, 2, 1, 0]  # the registers 8 to 1

sources:
  - https://github.com/MajicDesigns/MD_MAX72XX
notes:
  - Hold it with the chip at the top.
  - In a chain, DIN enters the module on the right.
  - The modules look alike. If the picture is turned or mirrored in each, try
    Fc16Strip, Max7219ParolaMatrix or Max7219IcstationMatrix.
