format: 2
name: AiP1629
extends: tm1629
maker: Wuxi I-CORE Electronics
source:
  basis: drivers
  title: A driver in Rockchip's Linux, and the README of the library TM16xx
  url: https://github.com/maxint-rd/TM16xx

drivers_differ:
  - Rockchip's driver reads the keys after each write, and insists on that. The library TM16xx
    drives an AiP1629B as a TM1629, with no such read, as this description does.
inferred:
  - The driver gives the bus, 1 MHz, two bytes for each grid, and four key bytes. All else is as on
    TM1629.
