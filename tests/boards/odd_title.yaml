name: OddTitle
title: "</title><b>\n\aR&D"
chip: tm1637
bar: [0.0]
