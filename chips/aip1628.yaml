name: AiP1628
extends: tm1628
maker: Wuxi I-CORE Electronics
source:
  basis: datasheet
  title: AiP1628 datasheet, 2024-04-B2
  url: https://github.com/jefflessard/tm16xx-display

packages: [SOP28, SSOP28, QFN28]
supply: 3 V to 5.5 V

bus:
  timing: {clock_pulse: 400 ns, read_wait: 1 us}
keys:
  scan_time: none
power_on: none

sequences:
  start_up:
    bytes: 03 | 40 | C0 00×14 | 8F
  key_read:
    bytes: 42 ??×5

errata:
  - says: The fastest clock, 1 MHz, stands in the column of minimums.
    take: At most 1 MHz.
notes:
  - Two keys held on one K line short their segment lines and light wrong LEDs.
