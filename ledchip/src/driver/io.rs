//! The driver's methods that use the bus.

use super::Driver;
use crate::bus::{AsyncBus, AsyncReadBus, Bus, ReadBus, Transport};
use crate::chip::cmd::InputRead;
use crate::chip::keys::Keys;
use crate::chip::{Chip, HasKeys, Mode};
use crate::contract::Ram;
use crate::error::Error;

impl<C: Chip, B: Transport, M: Mode<C>, const TAKES_MODE: bool> Driver<C, B, M, TAKES_MODE> {
    /// Sends what changed since the last flush, in the fewest bytes.
    ///
    /// The first flush starts the chip up, and so does the first after an error.
    pub fn flush(&mut self) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        self.engine().flush(C::LINK, C::ENCODING, M::STARTUP)
    }

    /// Sends mode, picture and brightness again, as a chip needs after a brown-out.
    ///
    /// It never blanks the display, so it can be called every few seconds.
    pub fn refresh(&mut self) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        self.engine.head.state.start_again();
        self.flush()
    }

    /// Reads the keys that the chip's last scan found held. They are not debounced.
    ///
    /// On a chip whose read clears its keys, such as an HT16K33, a key that was held is missing until
    /// the next scan. The call then waits for it, for at most the scan time on the chip's page.
    pub fn read_keys(&mut self) -> Result<Keys<C>, Error<B::Error>>
    where
        C: HasKeys,
        B: ReadBus,
    {
        let (mut reply, memory) = (C::Reply::BLANK, &mut self.key_memory);
        let held = self
            .engine
            .read_keys(C::ENCODING, C::SCAN, memory, reply.as_mut());
        held.map(Keys::from_slots)
    }

    /// Reads a byte of inputs, such as a VFD's switches: `read_input(cmd::read_switches())`.
    ///
    /// The bits that have no pin are clear.
    pub fn read_input(&mut self, command: InputRead<C>) -> Result<u8, Error<B::Error>>
    where
        B: ReadBus,
    {
        let byte = self
            .engine
            .read_byte(C::ENCODING, command.link, command.opcode)?;
        Ok(byte & command.mask)
    }

    /// [`flush`](Self::flush), but async. If it is dropped, the next flush starts up again.
    pub async fn flush_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        self.engine().flush_async::<C, M>().await
    }

    /// [`refresh`](Self::refresh), but async.
    pub async fn refresh_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        self.engine.head.state.start_again();
        self.flush_async().await
    }

    /// [`read_keys`](Self::read_keys), but async.
    pub async fn read_keys_async(&mut self) -> Result<Keys<C>, Error<B::Error>>
    where
        C: HasKeys,
        B: AsyncReadBus,
    {
        let (mut reply, memory) = (C::Reply::BLANK, &mut self.key_memory);
        let held = self
            .engine
            .read_keys_async(C::ENCODING, C::SCAN, memory, reply.as_mut());
        held.await.map(Keys::from_slots)
    }

    /// [`read_input`](Self::read_input), but async.
    pub async fn read_input_async(&mut self, command: InputRead<C>) -> Result<u8, Error<B::Error>>
    where
        B: AsyncReadBus,
    {
        let byte = self
            .engine
            .read_byte_async(C::ENCODING, command.link, command.opcode);
        Ok(byte.await? & command.mask)
    }
}
