//! The driver's methods that use the bus.

use super::{Driver, Engine};
use crate::bus::{AsyncBus, AsyncReadBus, Bus, ReadBus, Transport};
use crate::driver::power_on::PowerOn;
use crate::{Chip, Error, HasKeys, Keys, Mode};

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
        self.engine.state.start_again();
        self.flush()
    }

    /// Reads the keys that the chip's last scan found held. They are not debounced.
    pub fn read_keys(&mut self) -> Result<Keys<C>, Error<B::Error>>
    where
        C: HasKeys,
        B: ReadBus,
    {
        let Engine { bus, state, .. } = &mut self.engine;
        state.start.wait_once(bus, C::ENCODING.power_on_ms)?;
        let start = state.begin_io();
        let keys = Keys::read(bus, C::READ_OPCODE)?;
        state.start = start;
        Ok(keys)
    }

    /// [`flush`](Self::flush), but async. If it is dropped, the next flush starts up again.
    pub async fn flush_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        self.engine()
            .flush_async(C::LINK, C::ENCODING, M::STARTUP)
            .await
    }

    /// [`refresh`](Self::refresh), but async.
    pub async fn refresh_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        self.engine.state.start_again();
        self.flush_async().await
    }

    /// [`read_keys`](Self::read_keys), but async.
    pub async fn read_keys_async(&mut self) -> Result<Keys<C>, Error<B::Error>>
    where
        C: HasKeys,
        B: AsyncReadBus,
    {
        let Engine { bus, state, .. } = &mut self.engine;
        state
            .start
            .wait_once_async(bus, C::ENCODING.power_on_ms)
            .await?;
        let start = state.begin_io();
        let keys = Keys::read_async(bus, C::READ_OPCODE).await?;
        state.start = start;
        Ok(keys)
    }
}
