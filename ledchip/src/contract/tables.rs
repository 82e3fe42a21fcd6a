//! The constants that the macro writes for a chip.
//!
//! They are several small ones and not one large one. Chips that agree in one then share it, and
//! the compiler folds it away even in a firmware that drives two kinds of chip.

use super::Sizes;
use crate::bus::Link;

/// How the driver's frames are spelled.
#[derive(Debug)]
pub struct Encoding {
    /// How long the chip ignores the bus after power-on.
    pub power_on_ms: u16,
    /// The command that comes before each burst.
    pub before_write: Option<u8>,
    /// The command that starts a burst at each address.
    pub addresses: Addresses,
    /// A bit for each of the next bytes that a burst runs on to if it is due, because that costs no
    /// more than a new burst. It is zero if a frame carries one RAM byte.
    pub lookahead: u8,
    /// The addresses that a burst cannot run into, as the chip does not count to them. They rise.
    pub breaks: &'static [u8],
    /// The link of the frames that write RAM, if it is not that of the other commands.
    pub ram_link: Option<Link>,
    /// The daisy chain, if there is more than one chip.
    pub chain: Option<Chain>,
    /// The command before the control byte, if that is not a command itself.
    pub control_opcode: Option<u8>,
    /// The bits of the control byte that switch the display off.
    pub off_mask: u8,
    /// What they are while it is off.
    pub off_bits: u8,
    /// Whether the control command goes before RAM.
    pub control_first: bool,
    /// Whether the chip must be started again after it was switched off.
    pub starts_again_after_off: bool,
}

impl Encoding {
    /// The chain. With the sizes of a single chip, the compiler sees at once that there is none.
    #[inline(always)]
    pub(crate) fn chain_for<S: Sizes>(&self) -> Option<Chain> {
        self.chain.filter(|_| S::MAY_BE_CHAIN)
    }

    pub(crate) fn switched_off(&self, control: u8) -> u8 {
        control & !self.off_mask | self.off_bits
    }
}

/// The command that starts a burst at each address.
#[derive(Debug)]
pub enum Addresses {
    /// `first + address * step`.
    Linear {
        /// The command for address 0.
        first: u8,
        /// The distance from one to the next.
        step: u8,
    },
    /// One for each address.
    Table(&'static [u8]),
}

impl Addresses {
    pub(crate) fn command(&self, address: u8) -> u8 {
        match *self {
            Self::Linear { first, step } => first.wrapping_add(address.wrapping_mul(step)),
            Self::Table(commands) => commands.get(usize::from(address)).copied().unwrap_or(0),
        }
    }
}

/// What a start-up sends besides RAM and the control command.
#[derive(Debug)]
pub struct Startup {
    /// The frames, in order.
    pub extras: &'static [Extra],
    /// How many of them come before RAM.
    pub before_ram: u8,
    /// How many of them come before the control command.
    pub before_control: u8,
    /// How many bytes at the end of RAM must not be written in this mode.
    pub unused_bytes: u8,
}

/// A frame other than RAM and the control command. Only a register is sent after the start-up.
#[derive(Clone, Copy, Debug)]
pub enum Extra {
    /// A command of one byte.
    Command(u8),
    /// A command and its argument.
    WithArgument(u8, u8),
    /// The control command with the display off, unless the display may be lit already.
    ControlOff,
    /// A command that the driver remembers.
    Register {
        /// Its place among the registers.
        index: u8,
        /// The command before its value, if that is not a command itself.
        opcode: Option<u8>,
        /// What the mode adds to its value.
        mode_bits: u8,
    },
}

/// Chips that pass on what they are sent, and each act on their last two bytes.
#[derive(Clone, Copy, Debug)]
pub struct Chain {
    /// How many there are.
    pub length: u8,
    /// The RAM of each. The picture has them in a row, from the chip at the MCU.
    pub bytes_per_chip: u8,
    /// The two bytes that a chip ignores.
    pub filler: [u8; 2],
}

/// The byte of a command, besides the control command, whose fields the driver remembers.
#[derive(Clone, Copy, Debug)]
pub struct Register {
    pub(crate) value: u8,
    /// Whether it was altered since the last flush.
    pub(crate) is_due: bool,
    /// Whether a start-up sends it. A port is left alone until the user has set it.
    pub(crate) is_in_use: bool,
}

impl Register {
    /// A register as a new driver has it.
    pub const fn new(value: u8, is_in_use: bool) -> Self {
        Self {
            value,
            is_due: false,
            is_in_use,
        }
    }
}

/// Some bits of a register.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// The index of the register, or `None` for the control byte.
    pub register: Option<u8>,
    /// The bits.
    pub mask: u8,
}
