format: 2
name: Fc16Strip
title: Strip of four FC-16 matrix modules
chip: max7219
chain: 4
modules: {first: right}

matrix:
  row_addresses: [0, 1, 2, 3, 4, 5, 6, 7]  # the registers 1 to 8
  column_bits: [7, 6, 5, 4, 3, 2, 1, 0]

sources:
  - https://github.com/MajicDesigns/MD_MAX72XX
notes:
  - Most strips of four modules on one board are of this kind. Hold it with DIN on the right.
  - The modules look alike. If the picture is turned or mirrored in each, try
    Max7219GenericMatrix, Max7219ParolaMatrix or Max7219IcstationMatrix.
