name: Sideways
extends: Max7219ParolaMatrix
matrix: {turn: 90}
