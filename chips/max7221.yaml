format: 2
name: MAX7221
extends: max7219
maker: Maxim Integrated
source:
  basis: datasheet
  title: MAX7219/MAX7221 datasheet, revision 4
  url: https://github.com/libdriver/max7219

packages: [DIP24, SO24]
pins: [DIN, DIG0, DIG4, GND, DIG6, DIG2, DIG3, DIG7, GND, DIG5, DIG1, CS, CLK, SEGA, SEGF, SEGB,
       SEGG, ISET, V+, SEGC, SEGE, SEGDP, SEGD, DOUT]
supply: 4 V to 5.5 V
electrical:
  Input high: 3.5 V or more

brightness:
  duty: [1/16, 2/16, 3/16, 4/16, 5/16, 6/16, 7/16, 8/16,
         9/16, 10/16, 11/16, 12/16, 13/16, 14/16, 15/16, 15/16]

notes:
  - The strobe pin is called CS. The chip shifts bits in only while it is low.
  - The two brightest levels have the same duty.
  - An input is high only from 3.5 V, which a 3.3 V MCU does not reach.
