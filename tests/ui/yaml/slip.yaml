name: Slip
extends: tm1628
commands:
  read_key: {opcode: 0x46, then: keys}
