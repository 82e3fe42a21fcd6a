name: FD650
extends: tm1650
maker: Fuzhou Fuda Hisi Microelectronics
source:
  basis: drivers
  title: FD650 datasheet for size and timing; the drivers tm16xx-display and linux_openvfd for the rest
  url: https://github.com/jefflessard/tm16xx-display

packages: [DIP16, SOP16]
pins: [DIG1, CLK, DAT, GND, DIG2, DIG3, DIG4, A/KI1, B/KI2, VCC, C/KI3, D/KI4, E/KI5, F/KI6, G/KI7,
       DP/KP]
supply: 3 V to 5.5 V

commands:
  read_keys_49: none
  read_keys_4b: none
  read_keys_4d: none
brightness:
  duty: none
power_on:
  mode: none
  level: none
startup:
  steps: [display_control, write_ram]

formerly:
  startup: {steps: [write_ram, display_control]}

errata:
  - says: linux_openvfd has 40 as the flag for seven segments.
    take: 08, as tm16xx-display has it. 40 lies in the brightness field.
drivers_differ:
  - Linux sends the control command before the digits, and linux_openvfd only zeros before it. The
    datasheet of FD655, §8, wants that order too, and its sample is code for FD650. The driver
    follows them, not TM1650.
  - The datasheet allows a clock of 4 MHz, and working drivers use 100 to 250 kHz. The description
    takes 100 kHz, as TM1650's datasheet advises.
inferred:
  - The datasheet has no commands. They and the key codes are those of TM1650, as the drivers take
    them.
  - The ACK ends at the ninth rising edge, and keys are scanned only while the display is on, as on
    TM1650.
notes:
  - The display goes on before the digits are sent, so random segments may show for a moment at
    power-on.
  - Code 0 is the brightest level.
