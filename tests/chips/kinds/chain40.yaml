format: 2
name: Chain40
extends: max7219
chain: 40
