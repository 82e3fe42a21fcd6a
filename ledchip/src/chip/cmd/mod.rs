//! Commands, for sending exactly what a datasheet shows. They need no picture in RAM.
//!
//! Each chip's `cmd` module has a function per command, and a [`Sender`] that takes them.
//!
//! ```
//! use ledchip::bus::ThreeWire;
//! use ledchip::chips::sm1628c::cmd::{self, Addressing, Display};
//! use ledchip::chips::sm1628c::{Address, Brightness, Chip};
//!
//! # let sim = ledchip::sim::Sim::<Chip>::new();
//! # let (stb, clk, dio, delay) = (sim.stb(), sim.clk(), sim.dio(), sim.delay());
//! let mut chip = cmd::Sender::new(ThreeWire::new(stb, clk, dio, delay));
//! chip.send(cmd::write_mode(Addressing::Fixed))?;
//! chip.send(cmd::write_ram(Address::new::<2>(), &[0x06]))?;
//! chip.send(cmd::display_control(Display::On, Brightness::MAX))?;
//! # assert_eq!(sim.frames().to_string(), "44 | C2 06 | 8F");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod sender;

use core::fmt;
use core::marker::PhantomData;

use crate::bus::Link;
use crate::chip::{Address, Chip, HasKeys};
use crate::contract::{Frame, Sizes, limits};
use crate::error::Error;
pub use sender::Sender;

/// What the address does after each RAM byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Addressing {
    /// It moves to the next byte.
    AutoIncrement = 0,
    /// It stays.
    Fixed = 1,
}

/// Whether the LEDs are driven.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Display {
    /// They are dark. RAM is kept.
    Off = 0,
    /// They show RAM.
    On = 1,
}

/// A frame for the chip `C`, to give to [`Sender::send`].
#[must_use = "a command does nothing until it is sent"]
pub struct Command<'a, C> {
    frame: Frame<'a>,
    fits_in_ram: bool,
    /// The one chip of a chain that it is for. Other commands go to every chip.
    only_chip: Option<u8>,
    chip: PhantomData<C>,
}

impl<'a, C: Chip> Command<'a, C> {
    #[doc(hidden)]
    pub const fn from_frame(frame: Frame<'a>) -> Self {
        Self {
            frame,
            fits_in_ram: true,
            only_chip: None,
            chip: PhantomData,
        }
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn ram_bytes(address: Address<C>, data: &'a [u8]) -> Self {
        let room = size_of::<C::Ram>() - usize::from(address.0);
        let command = C::ENCODING.addresses.command(address.0);
        Self {
            fits_in_ram: data.len() <= room,
            ..Self::from_frame(Frame::ram_bytes(command, data))
        }
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn ram_byte(address: Address<C>, byte: u8) -> Self {
        let address = address.0;
        let per_chip = C::ENCODING.chain.map(|chain| chain.bytes_per_chip);
        let in_chip = per_chip.and_then(|bytes| address.checked_rem(bytes));
        let command = C::ENCODING.addresses.command(in_chip.unwrap_or(address));
        Self {
            only_chip: per_chip.and_then(|bytes| address.checked_div(bytes)),
            ..Self::from_frame(Frame::ram_byte(command, byte))
        }
    }

    /// The arguments of `Bus::write`, for a bus that takes `max_data_bytes` in a frame.
    #[inline(always)]
    fn spell<'b, E>(
        &'b self,
        max_data_bytes: usize,
        buffer: &'b mut <C::Sizes as Sizes>::FrameBuffer,
    ) -> Result<(Link, u8, &'b [u8]), Error<E>> {
        if !self.fits_in_ram {
            return Err(Error::PastEndOfRam);
        }
        let may_be_long = size_of::<C::Ram>() > limits::FRAME_DATA_BYTES;
        if may_be_long && self.frame.parts().1.len() > max_data_bytes {
            return Err(Error::FrameTooLong);
        }
        Ok(self
            .frame
            .spell::<C::Sizes>(C::LINK, C::ENCODING, self.only_chip, buffer))
    }
}

impl<C> Clone for Command<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for Command<'_, C> {}

impl<C> fmt::Debug for Command<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = self.frame.parts();
        write!(f, "Command({parts:02X?})")
    }
}

/// A key read for the chip `C`, to give to [`Sender::read`].
#[derive(Clone, Copy, Debug)]
#[must_use = "a command does nothing until it is sent"]
pub struct KeyRead<C> {
    opcode: u8,
    chip: PhantomData<C>,
}

impl<C: HasKeys> KeyRead<C> {
    #[doc(hidden)]
    pub const fn from_opcode(opcode: u8) -> Self {
        Self {
            opcode,
            chip: PhantomData,
        }
    }
}

/// A read of the input pins of the chip `C`, such as the switches beside a VFD.
///
/// Give it to [`Sender::read_input`] or [`Driver::read_input`](crate::Driver::read_input).
#[derive(Clone, Copy, Debug)]
#[must_use = "a command does nothing until it is sent"]
pub struct InputRead<C> {
    pub(crate) link: Link,
    pub(crate) opcode: u8,
    pub(crate) mask: u8,
    chip: PhantomData<C>,
}

impl<C: Chip> InputRead<C> {
    #[doc(hidden)]
    pub const fn from_parts(link: Link, opcode: u8, mask: u8) -> Self {
        Self {
            link,
            opcode,
            mask,
            chip: PhantomData,
        }
    }
}
