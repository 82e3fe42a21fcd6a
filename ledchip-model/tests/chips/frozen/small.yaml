# Format 1, frozen: this file must always open, with the same meaning. Never edit it.
name: SMALL
extends: Three

bus:
  timing: {clock_pulse: 500 ns}
ram:
  bytes: 12
  moved_segments: {SEG8: 13}
modes:
  7x10: none
  4x8: {code: 0b00, mask: 0x207F}
keys: none
power_on: {mode: 4x8, level: none}
