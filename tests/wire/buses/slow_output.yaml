name: SlowOutput
extends: tm1637
bus:
  timing: {output_delay: 2 us}
