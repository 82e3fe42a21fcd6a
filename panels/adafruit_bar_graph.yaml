format: 2
name: AdafruitBarGraph
title: Adafruit red and green 24-bar backpack
chip: ht16k33

leds:
  Red:   [0.0, 0.1, 0.2, 0.3, 2.0, 2.1, 2.2, 2.3, 4.0, 4.1, 4.2, 4.3,
          0.4, 0.5, 0.6, 0.7, 2.4, 2.5, 2.6, 2.7, 4.4, 4.5, 4.6, 4.7]
  Green: [1.0, 1.1, 1.2, 1.3, 3.0, 3.1, 3.2, 3.3, 5.0, 5.1, 5.2, 5.3,
          1.4, 1.5, 1.6, 1.7, 3.4, 3.5, 3.6, 3.7, 5.4, 5.5, 5.6, 5.7]
mixed_colors: {Yellow: [Red, Green]}

sources:
  - https://github.com/adafruit/Adafruit_LED_Backpack
  - https://github.com/adafruit/Adafruit_CircuitPython_HT16K33
notes:
  - The I²C address is 0x70, unless you bridge the address pads on the back.
  - Neither source says at which end of the board bar 0 is.
  - Red and green have the opposite bytes to those of AdafruitBicolorMatrix, in both sources.
