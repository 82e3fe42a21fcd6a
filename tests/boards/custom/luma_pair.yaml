name: LumaPair
extends: Max7219GenericMatrix
chain: 2
modules: {first: left, turn: 180}
