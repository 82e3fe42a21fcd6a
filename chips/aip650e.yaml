name: AiP650E
extends: tm1650
maker: Wuxi I-CORE Electronics
source:
  basis: datasheet
  title: AiP650E datasheet, 2021-12-A3
  url: https://github.com/jefflessard/tm16xx-display
  sections:
    pins: §2.2
    timing: §3.2
    ram: §4.1
    commands: §4.2
    keys: §4.3

packages: [DIP16, SOP16]
pins: [DIG1, CLK, DIO, GND, DIG2, DIG3, DIG4, A/KI1, B/KI2, VDD, C/KI3, D/KI4, E/KI5, F/KI6, G/KI7,
       DP/KP]
supply: 3 V to 5.5 V

bus:
  ack_after_keys: false
brightness:
  duty: none
power_on:
  mode: none
  level: none
startup:
  again_after_off: false

sequences:
  start_up:
    bytes: 68 00 | 6A 00 | 6C 00 | 6E 00 | 48 01
  key_read:
    bytes: 49 ??

errata:
  - says: §4.4 has the chip acknowledge every byte, in reads too.
    take: It does not acknowledge the key byte, as §4.3 says.
drivers_differ:
  - The datasheet allows a clock of 4 MHz, and working drivers use 100 to 250 kHz. The description
    takes 100 kHz, as TM1650's datasheet advises.
inferred:
  - The ACK ends at the ninth rising edge, and keys are scanned only while the display is on, as on
    TM1650.
notes:
  - Code 0 is the brightest level.
  - The chip reports one key, or KI1 and KI2 of one digit together. A press must last two scans.
