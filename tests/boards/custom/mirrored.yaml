name: Mirrored
extends: Max7219ParolaMatrix
matrix: {mirror: true}
