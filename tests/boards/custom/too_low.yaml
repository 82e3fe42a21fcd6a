name: TooLow
chip: tm1640

matrix:
  row_addresses: [0, 1, 2, 3, 4]
  column_bits: [0, 1, 2, 3, 4, 5, 6, 7]
