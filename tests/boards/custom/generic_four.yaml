name: GenericFour
extends: Max7219GenericMatrix
chain: 4
