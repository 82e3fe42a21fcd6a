name: Wall
extends: Fc16Strip
chain: 8
modules: {first: top_right, rows: 2, every_other_row: upside_down}
