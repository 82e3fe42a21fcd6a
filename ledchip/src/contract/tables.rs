//! The constants that the macro writes for a chip.
//!
//! They are several small ones and not one large one. Chips that agree in one then share it, and
//! the compiler folds it away even in a firmware that drives two kinds of chip.

/// How the driver's frames are spelled.
#[derive(Debug)]
pub struct Encoding {
    /// How long the chip ignores the bus after power-on.
    pub power_on_ms: u16,
    /// The command that comes before each burst.
    pub before_write: Option<u8>,
    /// The command that starts a burst at each address.
    pub addresses: Addresses,
    /// Whether a frame may carry more than one RAM byte.
    pub auto_increments: bool,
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
}

/// A frame that only a start-up sends.
#[derive(Clone, Copy, Debug)]
pub enum Extra {
    /// A command of one byte.
    Command(u8),
    /// A command and its argument.
    WithArgument(u8, u8),
    /// The control command with the display off, unless the display may be lit already.
    ControlOff,
}

/// What the reply to a key read looks like.
#[derive(Debug)]
pub enum KeyLayout {
    /// A bit per key. Each mask covers the whole reply, with the first byte lowest.
    Bits {
        /// The bits that are keys.
        keys: u64,
        /// The bits that the chip never sets.
        zeros: u64,
    },
    /// One byte that names what is held.
    Codes {
        /// Each code, and the slots of its keys. A single key stands twice.
        codes: &'static [(u8, [u8; 2])],
        /// The bits that tell that no key is held.
        idle_mask: u8,
        /// What they are then.
        idle_bits: u8,
    },
}

/// A command byte, and what follows it.
///
/// It is no enum, because moving one of those calls `memcpy`, which is 600 bytes on Cortex-M0.
#[derive(Clone, Copy, Debug)]
pub struct Frame<'a> {
    command: u8,
    own_byte: Option<u8>,
    borrowed: &'a [u8],
}

impl<'a> Frame<'a> {
    /// A frame of one byte.
    #[inline(always)]
    pub const fn bare(command: u8) -> Self {
        Self::with_bytes(command, &[])
    }

    /// A frame of two bytes.
    #[inline(always)]
    pub const fn with_byte(command: u8, byte: u8) -> Self {
        Self {
            own_byte: Some(byte),
            ..Self::bare(command)
        }
    }

    #[inline(always)]
    pub(crate) const fn with_bytes(command: u8, borrowed: &'a [u8]) -> Self {
        Self {
            command,
            own_byte: None,
            borrowed,
        }
    }

    #[inline(always)]
    pub(crate) fn parts(&self) -> (u8, &[u8]) {
        let own = self.own_byte.as_ref().map(core::slice::from_ref);
        (self.command, own.unwrap_or(self.borrowed))
    }
}
