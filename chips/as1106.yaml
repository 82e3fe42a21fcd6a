format: 2
name: AS1106
extends: max7219
maker: ams
source:
  basis: drivers
  title: The first page of the AS1106/AS1107 datasheet, revision 2.28, and the library csdexter/MAX7219
  url: https://github.com/csdexter/MAX7219

supply: 2.7 V to 5.5 V

commands:
  feature:
    doc: What the chip has beyond MAX7219. The driver does not send it.
    opcode: 0x0E
    argument: 0x00
    fields:
      clock: {bits: 0, default: Internal, values: {Internal: 0, External: 1}}
      reset: {bits: 1, default: Keep, values: {Keep: 0, Reset: 1}}
      font: {bits: 2, default: CodeB, values: {CodeB: 0, Hex: 1}}
      spi: {bits: 3, default: Off, values: {Off: 0, On: 1}}
      blink: {bits: 4, default: Off, values: {Off: 0, On: 1}}
      blink_rate: {bits: 5, default: Code0, values: {Code0: 0, Code1: 1}}
      blink_sync: {bits: 6, default: Off, values: {Off: 0, On: 1}}
      blink_start: {bits: 7, default: Dark, values: {Dark: 0, Lit: 1}}

brightness: {duty: none}

inferred:
  - The datasheet's first page gives the supply and the fastest clock. The other times, and the
    state after power-on, are those of MAX7219.
  - The registers are from the library. Its two blink rates are named by their codes, as their
    frequencies are not known.
notes:
  - Bit 7 of `shutdown` keeps the `feature` register. The driver sends it as 0, so switching the
    display on or off resets that register.
