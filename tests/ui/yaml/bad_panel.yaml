name: MyBoard
chip: tm1673
