//! A panel: how a board wires its LEDs and keys to a chip.
