//! A chip as tables. Each has a twin in the runtime's `contract`, which explains its fields.

mod encoding;
mod keys;
mod link;
mod mode;
mod registers;

pub use encoding::{Addresses, Chain, Encoding};
pub use keys::{Key, KeyLayout, KeyMemory, KeyScan};
pub use link::{Clock, Header, Link, NinthClock, Protocol};
pub use mode::{Extra, Mode, Startup};
pub use registers::{Field, Register, Setting};

use crate::chip::{Chip, Role};
use registers::Registers;

/// Everything that a driver must know of a chip.
#[derive(Clone, Debug, PartialEq)]
pub struct Tables {
    /// Which buses can carry it.
    pub protocol: Protocol,
    /// Whether it works with an ACK and without, and so on I²C and on a pin that cannot be read.
    pub ack_is_optional: bool,
    /// The form and timing of its commands.
    pub link: Link,
    /// The same, for frames with a reply.
    pub read_link: Link,
    /// How the driver's frames are spelled.
    pub encoding: Encoding,
    /// The size of the picture, in bytes.
    pub picture_bytes: usize,
    /// The width of an integer with a bit for each address of one chip: 16, 64 or 128.
    pub address_set_bits: u8,
    /// The room that a frame must be put together in. Only a chain needs any.
    pub frame_buffer_bytes: usize,
    /// The registers besides the control byte.
    pub registers: Vec<Register>,
    /// Where the brightness lies. Its mask is zero if there is none.
    pub level_field: Field,
    /// Each level's bits there, from the dimmest.
    pub levels: Vec<u8>,
    /// Each level's duty, as numerator and denominator. Empty if they are not known.
    pub duties: Vec<(u8, u8)>,
    /// The settings and outputs that the driver remembers.
    pub settings: Vec<Setting>,
    /// One for each of the chip's modes.
    pub modes: Vec<Mode>,
    /// How keys are read.
    pub keys: Option<KeyScan>,
}

impl Tables {
    /// Works out the tables of `chip`.
    pub fn of(chip: &Chip) -> Self {
        let registers = Registers::of(chip);
        let encoding = Encoding::of(chip);
        let level = registers.find(|field| field.role == Role::Brightness);
        let levels = chip.brightness.levels.iter();
        let duties = levels.clone().filter_map(|level| level.duty);
        let modes = chip.modes.iter();
        Self {
            protocol: Protocol::of(chip),
            ack_is_optional: chip.takes_either_bus(),
            link: Link::for_commands(chip),
            read_link: Link::for_reads(chip),
            picture_bytes: chip.picture_bytes(),
            address_set_bits: match chip.ram.bytes {
                ..=16 => 16,
                17..=64 => 64,
                _ => 128,
            },
            frame_buffer_bytes: encoding.chain.map_or(0, Chain::frame_bytes),
            encoding,
            registers: registers.initial_values(),
            level_field: level.map_or(Field::NONE, |(place, _)| place),
            levels: levels
                .filter_map(|entry| Some(level?.1.place(entry.code)))
                .collect(),
            duties: duties.map(|it| (it.numerator, it.denominator)).collect(),
            settings: registers.settings(),
            modes: modes.map(|it| Mode::of(chip, it, &registers)).collect(),
            keys: KeyScan::of(chip),
        }
    }
}
