name: Tm1651BatteryReversed
title: Battery Display v1.0, which fills from the other end
chip: tm1651

bar: [0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.0]
icons:
  Outline: [1.6, 2.6, 3.6]

notes:
  - This wiring is unconfirmed. It comes from copies of an older driver.
  - If the bar fills from the wrong end, the board is a Tm1651Battery.
