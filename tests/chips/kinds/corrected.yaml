format: 2
name: Corrected
extends: tm1628
aliases:
  modes: {7x11: 7x10}
  keys: {Ks1K3: Ks1K2}
  commands: {set_mode: display_mode}
