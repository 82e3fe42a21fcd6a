//! RAM, modes and brightness.

/// The display memory.
#[derive(Clone, Debug, PartialEq)]
pub struct Ram {
    /// Its size, from 1 to 16.
    pub bytes: u8,
    /// 1 or 2. With 2, the low byte of a grid is at the even address.
    pub bytes_per_grid: u8,
    /// The code of each address, for the `address` field.
    pub address_codes: Vec<u8>,
    /// The segment pins that are not at bit n − 1 of a grid, as (pin number, bit).
    pub moved_segments: Vec<(u8, u8)>,
}

impl Ram {
    /// The number of the segment pin behind this bit of a grid.
    pub fn segment_at(&self, bit: u8) -> u8 {
        let moved = self.moved_segments.iter().find(|(_, at)| *at == bit);
        moved.map_or(bit + 1, |(pin, _)| *pin)
    }

    /// The address and bit of a grid, counted from 1, and a bit of that grid.
    pub fn locate(&self, grid: u8, bit: u8) -> (u8, u8) {
        ((grid - 1) * self.bytes_per_grid + bit / 8, bit % 8)
    }
}

/// A split of the pins into grids and segments.
#[derive(Clone, Debug, PartialEq)]
pub struct Mode {
    /// How many grids have a pin.
    pub grids: u8,
    /// The bits of a grid that reach a pin.
    pub mask: u16,
    /// The code for the `mode` field. Zero if the chip has no such field.
    pub code: u8,
}

impl Mode {
    /// Grids by segments: `7x10`.
    pub fn name(&self) -> String {
        format!("{}x{}", self.grids, self.mask.count_ones())
    }

    /// The name of the generated type: `Mode7x10`.
    pub fn type_name(&self) -> String {
        format!("Mode{}", self.name())
    }

    /// The segments that have a pin, as (pin number, bit), by bit.
    pub fn segments(&self, ram: &Ram) -> Vec<(u8, u8)> {
        let bits = (0..16).filter(|bit| self.mask >> bit & 1 == 1);
        bits.map(|bit| (ram.segment_at(bit), bit)).collect()
    }
}

/// The PWM table.
#[derive(Clone, Debug, PartialEq)]
pub struct Brightness {
    /// From dimmest to brightest; at least one. Either all have a duty, or none.
    pub levels: Vec<Level>,
    /// The code that switches the display off, on a chip with no `display_on` field.
    pub off_code: Option<u8>,
}

/// One row of the PWM table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Level {
    /// The code for the `brightness` field.
    pub code: u8,
    /// The share of time that LEDs are lit, if known.
    pub duty: Option<Duty>,
}

/// A fraction, as the datasheet prints it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Duty {
    /// From 1 to the denominator.
    pub numerator: u8,
    /// Never zero.
    pub denominator: u8,
}

/// Which LEDs a chip drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leds {
    /// Grids sink the current.
    CommonCathode,
    /// Grids source the current.
    CommonAnode,
}

/// The state after power-on. `None` is unknown, and RAM is always taken as random.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PowerOn {
    /// How long the chip ignores the bus, in whole milliseconds.
    pub wait_ms: u16,
    /// The index of the mode.
    pub mode: Option<usize>,
    /// Whether the display is on.
    pub display_on: Option<bool>,
    /// The index of the level, from the dimmest.
    pub level: Option<usize>,
}
