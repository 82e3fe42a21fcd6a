format: 2
name: ZZ7219
extends: max7219
chain: 20
