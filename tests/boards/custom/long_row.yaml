name: LongRow
extends: Max7219EightDigit
chain: 2
