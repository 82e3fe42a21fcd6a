name: Tm1651Battery
title: OPEN-SMART battery bar
chip: tm1651

bar: [0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
icons:
  Outline: [1.6, 2.6, 3.6]

sources:
  - https://github.com/freekode/TM1651
  - https://github.com/esphome/esphome
notes:
  - Only the first source has the outline, and the second derives from it.
  - If the bar fills from the wrong end, the board is a Tm1651BatteryReversed.
