name: CH455
extends: tm1650
maker: WCH
source:
  basis: datasheet
  title: CH455 datasheet
  url: https://github.com/morgensternR/CH455_7Seg_LED

bus:
  ack: silent
  timing: {max_clock: 4 MHz}
commands:
  read_keys_49: none
  read_keys_4b: none
  read_keys_4d: none
brightness:
  duty: [1/8, 2/8, 3/8, 4/8, 5/8, 6/8, 7/8, 8/8]
power_on:
  mode: none
startup:
  again_after_off: false
