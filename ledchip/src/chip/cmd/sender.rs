//! Sends commands as they are.

use core::marker::PhantomData;

use super::{Command, InputRead, KeyRead};
use crate::bus::{AsyncBus, AsyncReadBus, Bus, Reaches, ReadBus, Transport};
use crate::chip::keys::{Keys, reply};
use crate::chip::{Chip, HasKeys};
use crate::contract::Ram;
use crate::error::Error;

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
    pub const fn new<Via>(bus: B) -> Self
    where
        B: Reaches<C, Via>,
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
    /// Sends one frame. In a daisy chain, RAM goes to one chip, and any other command to all.
    ///
    /// Data that would run past the end of RAM is [`Error::PastEndOfRam`], as some chips wrap.
    #[inline(always)]
    pub fn send(&mut self, command: Command<'_, C>) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        let mut buffer = Ram::BLANK;
        let (link, opcode, data) = command.spell(self.bus.max_data_bytes(), &mut buffer)?;
        self.wait_for_power_on()?;
        self.bus.write(link, opcode, data)
    }

    /// [`send`](Self::send), but async.
    pub async fn send_async(&mut self, command: Command<'_, C>) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        let mut buffer = Ram::BLANK;
        let (link, opcode, data) = command.spell(self.bus.max_data_bytes(), &mut buffer)?;
        self.wait_for_power_on_async().await?;
        self.bus.write_async(link, opcode, data).await
    }

    /// Sends a key read, and decodes the reply.
    ///
    /// A chip that has a `write_mode` command needs it again before the next RAM write, and some
    /// need it before the next key read. The chip's page says so.
    pub fn read(&mut self, command: KeyRead<C>) -> Result<Keys<C>, Error<B::Error>>
    where
        C: HasKeys,
        B: ReadBus,
    {
        self.wait_for_power_on()?;
        let mut bytes = C::Reply::BLANK;
        reply::read(&mut self.bus, C::SCAN, command.opcode, bytes.as_mut()).map(Keys::from_slots)
    }

    /// [`read`](Self::read), but async.
    pub async fn read_async(&mut self, command: KeyRead<C>) -> Result<Keys<C>, Error<B::Error>>
    where
        C: HasKeys,
        B: AsyncReadBus,
    {
        self.wait_for_power_on_async().await?;
        let mut bytes = C::Reply::BLANK;
        let held = reply::read_async(&mut self.bus, C::SCAN, command.opcode, bytes.as_mut());
        held.await.map(Keys::from_slots)
    }

    /// Reads a byte of inputs. The bits that have no pin are clear.
    pub fn read_input(&mut self, command: InputRead<C>) -> Result<u8, Error<B::Error>>
    where
        B: ReadBus,
    {
        self.wait_for_power_on()?;
        let mut reply = [0];
        self.bus.read(command.link, command.opcode, &mut reply)?;
        Ok(reply[0] & command.mask)
    }

    /// [`read_input`](Self::read_input), but async.
    pub async fn read_input_async(&mut self, command: InputRead<C>) -> Result<u8, Error<B::Error>>
    where
        B: AsyncReadBus,
    {
        self.wait_for_power_on_async().await?;
        let mut reply = [0];
        self.bus
            .read_async(command.link, command.opcode, &mut reply)
            .await?;
        Ok(reply[0] & command.mask)
    }

    fn wait_for_power_on(&mut self) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        if C::ENCODING.power_on_ms > 0 && !self.has_waited {
            self.bus.wait_ms(C::ENCODING.power_on_ms)?;
            self.has_waited = true;
        }
        Ok(())
    }

    async fn wait_for_power_on_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        if C::ENCODING.power_on_ms > 0 && !self.has_waited {
            self.bus.wait_ms_async(C::ENCODING.power_on_ms).await?;
            self.has_waited = true;
        }
        Ok(())
    }
}
