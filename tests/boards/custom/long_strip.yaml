name: LongStrip
extends: Fc16Strip
chain: 40
