# A made-up clone of the file beside it, with another opcode for reading keys.
name: ZZ1629
extends: zz1628

commands:
  read_keys:
    opcode: 0x46
    then: keys
