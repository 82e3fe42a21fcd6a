//! RAM, modes and brightness.

/// The display memory.
#[derive(Clone, Debug, PartialEq)]
pub struct Ram {
    /// Its size in the mode that has the most, from 1 to [`RAM_BYTES`](crate::limits::RAM_BYTES).
    pub bytes: u8,
    /// What [`Mode::bits_per_grid`] is in the modes that do not give their own.
    pub usual_bits_per_grid: u8,
    /// The code of each address, for the `address` field.
    pub address_codes: Vec<u8>,
    /// How the chip moves from one code to the next within a frame.
    pub counter: Counter,
    /// The segment pins that are not at bit n − 1 of a grid, as (pin number, bit).
    pub moved_segments: Vec<(u8, u8)>,
    /// The most RAM bytes that the driver sends in one frame, if the file sets a limit.
    pub max_burst: Option<u8>,
    /// What the datasheet calls the grids.
    pub grid_pins: PinNames,
    /// What the datasheet calls the segments.
    pub segment_pins: PinNames,
}

/// What a datasheet calls the pins that the driver counts from 1.
#[derive(Clone, Debug, PartialEq)]
pub enum PinNames {
    /// A word and a number that counts up, as in `COM0`, `COM1`.
    Numbered {
        /// The word.
        prefix: String,
        /// The first pin's number.
        first: u8,
    },
    /// A name for each.
    Listed(Vec<String>),
}

impl PinNames {
    /// The name of the pin with this number, counted from 1.
    pub fn name(&self, number: u8) -> String {
        format!("{}{}", self.prefix(), self.short_name(number))
    }

    /// What all the names begin with.
    pub fn prefix(&self) -> &str {
        match self {
            Self::Numbered { prefix, .. } => prefix,
            Self::Listed(_) => "",
        }
    }

    /// The pin's name without that.
    pub fn short_name(&self, number: u8) -> String {
        let index = usize::from(number.saturating_sub(1));
        match self {
            Self::Numbered { first, .. } => (usize::from(*first) + index).to_string(),
            Self::Listed(names) => names.get(index).cloned().unwrap_or(number.to_string()),
        }
    }
}

impl Ram {
    /// The number of the segment pin behind this bit of a grid.
    pub fn segment_at(&self, bit: u8) -> u8 {
        let moved = self.moved_segments.iter().find(|(_, at)| *at == bit);
        moved.map_or(bit + 1, |(pin, _)| *pin)
    }

    /// Whether a frame that has written the byte before `address` goes on at `address`.
    pub fn continues_at(&self, address: usize) -> bool {
        let codes = self.address_codes.get(address.wrapping_sub(1)..=address);
        matches!(codes, Some(&[before, code]) if self.counter.after(before) == code)
    }
}

/// The chip's own address counter. It knows nothing of gaps in the address codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counter {
    /// How many bits of RAM one count stands for: 8, or 4 where addresses count nibbles.
    pub bits_per_address: u8,
    /// The width of the `address` field, if its bits stand there in reverse order.
    pub reversed_width: Option<u8>,
    /// Whether it goes back to the first address after the last. Otherwise further data is dropped.
    pub wraps: bool,
}

impl Counter {
    /// The code that it has one byte after `code`, if it does not wrap there.
    pub fn after(self, code: u8) -> u8 {
        let reverse = |code: u8| match self.reversed_width {
            Some(width) => code.reverse_bits() >> (8 - width),
            None => code,
        };
        reverse(reverse(code).wrapping_add(8 / self.bits_per_address))
    }
}

impl Default for Counter {
    fn default() -> Self {
        Self {
            bits_per_address: 8,
            reversed_width: None,
            wraps: false,
        }
    }
}

/// A split of the pins into grids and segments.
#[derive(Clone, Debug, PartialEq)]
pub struct Mode {
    /// The numbers of the grids that have a pin, from 1, rising. They may skip.
    pub grids: Vec<u8>,
    /// How much RAM each grid takes: 4, 8, 16, 24 or 32 bits, lowest first.
    pub bits_per_grid: u8,
    /// How many bytes of RAM may be written in this mode.
    pub ram_bytes: u8,
    /// The bits of a grid that reach a pin.
    pub mask: u32,
    /// The code for the `mode` field. Zero if the chip has no such field.
    pub code: u8,
    /// Further codes that the chip takes for this mode. The driver never sends them.
    pub other_codes: Vec<u8>,
}

impl Mode {
    /// Whether the chip takes `code` for this mode.
    pub fn has_code(&self, code: u8) -> bool {
        self.code == code || self.other_codes.contains(&code)
    }

    /// Grids by segments: `7x10`.
    pub fn name(&self) -> String {
        format!("{}x{}", self.grids.len(), self.mask.count_ones())
    }

    /// The name of the generated type: `Mode7x10`.
    pub fn type_name(&self) -> String {
        format!("Mode{}", self.name())
    }

    /// The segments that have a pin, as (pin number, bit), by bit.
    pub fn segments(&self, ram: &Ram) -> Vec<(u8, u8)> {
        let bits = (0..32).filter(|bit| self.mask >> bit & 1 == 1);
        bits.map(|bit| (ram.segment_at(bit), bit)).collect()
    }

    /// The address and bit of a grid, counted from 1, and a bit of that grid.
    pub fn locate(&self, grid: u8, bit: u8) -> (u8, u8) {
        let index = usize::from(grid - 1) * usize::from(self.bits_per_grid) + usize::from(bit);
        ((index / 8) as u8, (index % 8) as u8)
    }

    /// The bits of RAM that reach a pin, as a mask for each of the `ram.bytes` bytes.
    pub fn wired_bits(&self, ram: &Ram) -> Vec<u8> {
        let mut masks = vec![0; ram.bytes.into()];
        for (_, segment_bit) in self.segments(ram) {
            for grid in &self.grids {
                let (address, bit) = self.locate(*grid, segment_bit);
                masks[usize::from(address)] |= 1 << bit;
            }
        }
        masks
    }
}

/// The patterns that a chip can show by itself.
#[derive(Clone, Debug, PartialEq)]
pub struct Font {
    /// The LEDs for each value of a byte's low bits. Their number is a power of two.
    pub patterns: Vec<u8>,
    /// The bits of the byte that light their own LEDs still, such as the dot.
    pub kept_bits: u8,
}

/// The PWM table.
#[derive(Clone, Debug, PartialEq)]
pub struct Brightness {
    /// From dimmest to brightest; none if no command has a `brightness`. Either all have a duty, or none.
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

/// What kind of display a chip drives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Technology {
    /// Light-emitting diodes.
    #[default]
    Led,
    /// A liquid-crystal display.
    Lcd,
    /// A vacuum fluorescent display.
    Vfd,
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
