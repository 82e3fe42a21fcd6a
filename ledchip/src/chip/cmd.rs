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

use core::fmt;
use core::marker::PhantomData;

use crate::bus::{AsyncBus, AsyncReadBus, Bus, Carries, ReadBus, Transport};
use crate::contract::Frame;
use crate::driver::power_on::PowerOn;
use crate::{Address, Chip, Error, HasKeys, Keys};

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
    chip: PhantomData<C>,
}

impl<'a, C: Chip> Command<'a, C> {
    #[doc(hidden)]
    pub const fn from_frame(frame: Frame<'a>) -> Self {
        Self {
            frame,
            fits_in_ram: true,
            chip: PhantomData,
        }
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn ram_bytes(address: Address<C>, data: &'a [u8]) -> Self {
        let room = size_of::<C::Ram>() - usize::from(address.0);
        let frame = Frame::with_bytes(C::ENCODING.addresses.command(address.0), data);
        Self {
            frame,
            fits_in_ram: data.len() <= room,
            chip: PhantomData,
        }
    }

    #[doc(hidden)]
    pub fn ram_byte(address: Address<C>, byte: u8) -> Self {
        Self::from_frame(Frame::with_byte(
            C::ENCODING.addresses.command(address.0),
            byte,
        ))
    }

    #[inline(always)]
    fn parts<E>(&self) -> Result<(u8, &[u8]), Error<E>> {
        match self.fits_in_ram {
            true => Ok(self.frame.parts()),
            false => Err(Error::PastEndOfRam),
        }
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

/// Sends the commands of the chip `C` on the bus `B`, one frame each, in the order given.
///
/// It adds nothing but the chip's power-on wait, before the first frame.
#[derive(Debug)]
pub struct Sender<C, B> {
    bus: B,
    has_waited: bool,
    chip: PhantomData<C>,
}

impl<C: Chip, B> Sender<C, B> {
    /// Takes the bus. It does no I/O.
    pub const fn new(bus: B) -> Self
    where
        B: Carries<C::Protocol>,
    {
        Self {
            bus,
            has_waited: false,
            chip: PhantomData,
        }
    }

    /// Gives the bus back.
    pub fn release(self) -> B {
        self.bus
    }
}

impl<C: Chip, B: Transport> Sender<C, B> {
    /// Sends one frame.
    ///
    /// Data that would run past the end of RAM is [`Error::PastEndOfRam`], as some chips wrap.
    #[inline(always)]
    pub fn send(&mut self, command: Command<'_, C>) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        let (opcode, data) = command.parts()?;
        self.has_waited
            .wait_once(&mut self.bus, C::ENCODING.power_on_ms)?;
        self.bus.write(C::LINK, opcode, data)
    }

    /// [`send`](Self::send), but async.
    pub async fn send_async(&mut self, command: Command<'_, C>) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        let (opcode, data) = command.parts()?;
        self.has_waited
            .wait_once_async(&mut self.bus, C::ENCODING.power_on_ms)
            .await?;
        self.bus.write_async(C::LINK, opcode, data).await
    }

    /// Sends a key read, and decodes the reply.
    ///
    /// A chip that has a `write_mode` command needs it again before the next RAM write.
    pub fn read(&mut self, command: KeyRead<C>) -> Result<Keys<C>, Error<B::Error>>
    where
        C: HasKeys,
        B: ReadBus,
    {
        self.has_waited
            .wait_once(&mut self.bus, C::ENCODING.power_on_ms)?;
        Keys::read(&mut self.bus, command.opcode)
    }

    /// [`read`](Self::read), but async.
    pub async fn read_async(&mut self, command: KeyRead<C>) -> Result<Keys<C>, Error<B::Error>>
    where
        C: HasKeys,
        B: AsyncReadBus,
    {
        self.has_waited
            .wait_once_async(&mut self.bus, C::ENCODING.power_on_ms)
            .await?;
        Keys::read_async(&mut self.bus, command.opcode).await
    }
}
