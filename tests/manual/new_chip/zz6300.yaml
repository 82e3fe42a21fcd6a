format: 2
name: ZZ6300
extends: ta6932
display: vfd
leds: none
bus: {timing: {read_wait: 1 us}}
commands:
  write_ram: {fields: {address: 4-0}}
  write_lamps:
    opcode: 0x41
    argument: 0xF8               # the bits that have no pin
    fields:
      lamps: {bits: 2-0, output: active-low}
  read_switches: {opcode: 0x43, then: input, mask: 0x03}
ram: {bytes: 18, bytes_per_grid: 3}
modes:
  16x8: none
  6x20: {mask: 0xFFFFF}
sequences:
  start_up: {bytes: 40 | C0 00×18 | 8F}
