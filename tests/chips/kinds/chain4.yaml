format: 2
name: Chain4
extends: max7219
chain: 4
