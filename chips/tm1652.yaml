name: TM1652
maker: Titan Micro Electronics
source:
  basis: datasheet
  title: TM1652 datasheet, V1.0, in translation
  url: https://github.com/maxint-rd/TM16xx

leds: common-cathode
packages: [SOP16]
pins: [VDD, SG1, SG2, SG3, SG4, SG5, SG6, SG7, SG8/GR6, GND, GR5, GR4, GR3, GR2, GR1, SDA]
supply: 3 V to 6 V

bus:
  style: uart
  parity: odd
  timing:
    baud: 19200
    min_baud: 17500
    max_baud: 21200
    frame_gap: 3 ms
    max_byte_gap: 500 us

commands:
  write_ram:
    opcode: 0x08
    fields: {address: 7-5}
    then: data
  display_control:
    opcode: 0x18
    argument: 0x00
    fields:
      brightness: 7-4
      mode: 0
      current:
        bits: 3-1
        default: EightEighths
        values:
          OneEighth: 0b000
          TwoEighths: 0b100
          ThreeEighths: 0b010
          FourEighths: 0b110
          FiveEighths: 0b001
          SixEighths: 0b101
          SevenEighths: 0b011
          EightEighths: 0b111

# Addresses, duties and currents all count with their bits reversed.
ram:
  bytes: 6
  bytes_per_grid: 1
  address_codes: [0b000, 0b100, 0b010, 0b110, 0b001, 0b101]

modes:
  5x8: {code: 0, mask: 0xFF}
  6x7: {code: 1, mask: 0x7F}

brightness:
  off_code: 0b0000
  codes: [0b1000, 0b0100, 0b1100, 0b0010, 0b1010, 0b0110, 0b1110, 0b0001,
          0b1001, 0b0101, 0b1101, 0b0011, 0b1011, 0b0111, 0b1111]
  duty: [1/16, 2/16, 3/16, 4/16, 5/16, 6/16, 7/16, 8/16,
         9/16, 10/16, 11/16, 12/16, 13/16, 14/16, 15/16]

startup:
  steps: [write_ram, display_control]

sequences:
  start_up:
    bytes: 08 FF×6 | 18 FE
  fixed_address:
    bytes: 08 3F | 88 06 | 18 FE

notes:
  - A current of one eighth is too weak for ordinary displays.
  - A frame takes effect once the line has been idle for 3 ms.
