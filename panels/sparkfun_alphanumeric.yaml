format: 2
name: SparkfunAlphanumeric
title: SparkFun Qwiic Alphanumeric Display
chip: vk16k33

digits:  # a byte holds two segments of all four digits
  each:
    - {a: 0.0, b: 2.0, c: 4.0, d: 6.0, e: 8.0, f: 10.0, g1: 12.0,
       g2: 0.4, h: 2.4, j: 4.4, k: 6.4, l: 8.4, m: 10.4, n: 12.4}
    - {a: 0.1, b: 2.1, c: 4.1, d: 6.1, e: 8.1, f: 10.1, g1: 12.1,
       g2: 0.5, h: 2.5, j: 4.5, k: 6.5, l: 8.5, m: 10.5, n: 12.5}
    - {a: 0.2, b: 2.2, c: 4.2, d: 6.2, e: 8.2, f: 10.2, g1: 12.2,
       g2: 0.6, h: 2.6, j: 4.6, k: 6.6, l: 8.6, m: 10.6, n: 12.6}
    - {a: 0.3, b: 2.3, c: 4.3, d: 6.3, e: 8.3, f: 10.3, g1: 12.3,
       g2: 0.7, h: 2.7, j: 4.7, k: 6.7, l: 8.7, m: 10.7, n: 12.7}
  dots: [none, none, 3.0, none]
  colons: [none, 1.0, none, none]

sources:
  - https://github.com/sparkfun/SparkFun_Alphanumeric_Display_Arduino_Library
notes:
  - The I²C address is 0x70, unless you bridge the address pads on the back.
  - Boards have a VK16K33 or an HT16K33, which take the same commands.
  - The places of the inner segments are inferred from the library's font, and those of the colon
    and the dot from its example that prints 12:3.4.
