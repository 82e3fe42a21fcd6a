name: AiP1640
extends: tm1640
maker: Wuxi I-CORE Electronics
source:
  basis: drivers
  title: gbj_aip1640 library, src/gbj_aip1640.h
  url: https://github.com/mrkaleArduinoLib/gbj_aip1640

bus:
  timing: {max_clock: 500 kHz}
brightness:
  duty: none

inferred:
  - The timing is unknown. These are the slowest limits of the two-wire chips that send bit 0 first,
    those of TM1637.
  - The start-up is that of TM1640.
