name: ZZ1628
extends: gn1628
bus:
  timing: {clock_pulse: 400}
commands:
  write_mode: {opcode: 40}
brigthness:
  duty: none
