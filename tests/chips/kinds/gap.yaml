name: Gap
extends: tm1637
ram: {address_codes: [0, 1, 2, 3, 0x0C, 0x0D]}
