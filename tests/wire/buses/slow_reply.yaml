name: SlowReply
extends: tm1637
bus:
  timing: {read_wait: 20 us}
