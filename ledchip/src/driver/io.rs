//! The driver's I/O: two small executors, blocking and async, send what the plan decides.

use super::Driver;
use super::plan::Plan;
use super::state::{Due, Start, State};
use crate::bus::{AsyncBus, AsyncReadBus, Bus, Link, ReadBus, Transport};
use crate::port::Port;
use crate::spec::{Encoding, Startup};
use crate::{Chip, Error, HasKeys, Keys, Mode};

impl<C: Chip, B: Transport, M: Mode<C>, const TAKES_MODE: bool> Driver<C, B, M, TAKES_MODE> {
    /// Sends what changed since the last flush, in the fewest bytes.
    ///
    /// The first flush starts the chip up, and so does the first after an error.
    pub fn flush(&mut self) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        let (port, state, ram) = (&mut self.port, &mut self.state, self.ram.as_ref());
        flush(port, state, ram, C::LINK, C::ENCODING, M::STARTUP)
    }

    /// Sends mode, picture and brightness again, as a chip needs after a brown-out.
    ///
    /// It never blanks the display, so it can be called every few seconds.
    pub fn refresh(&mut self) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        self.state.start_again();
        self.flush()
    }

    /// Reads the keys that the chip's last scan found held. They are not debounced.
    pub fn read_keys(&mut self) -> Result<Keys<C>, Error<B::Error>>
    where
        C: HasKeys,
        B: ReadBus,
    {
        let due = self.state.begin_io();
        let keys = self.port.read_keys(C::READ_OPCODE)?;
        self.state.due = due;
        Ok(keys)
    }

    /// [`flush`](Self::flush), but async. If it is dropped, the next flush starts up again.
    pub async fn flush_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        let (port, state, ram) = (&mut self.port, &mut self.state, self.ram.as_ref());
        flush_async(port, state, ram, C::LINK, C::ENCODING, M::STARTUP).await
    }

    /// [`refresh`](Self::refresh), but async.
    pub async fn refresh_async(&mut self) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        self.state.start_again();
        self.flush_async().await
    }

    /// [`read_keys`](Self::read_keys), but async.
    pub async fn read_keys_async(&mut self) -> Result<Keys<C>, Error<B::Error>>
    where
        C: HasKeys,
        B: AsyncReadBus,
    {
        let due = self.state.begin_io();
        let keys = self.port.read_keys_async(C::READ_OPCODE).await?;
        self.state.due = due;
        Ok(keys)
    }
}

// The executors are not generic over the chip, so that chips on one type of bus share them.

fn flush<B: Bus>(
    port: &mut Port<B>,
    state: &mut State,
    ram: &[u8],
    link: Link,
    encoding: &'static Encoding,
    startup: &'static Startup,
) -> Result<(), Error<B::Error>> {
    if state.due.start != Start::No {
        port.power_on(encoding.power_on_ms)?;
        port.bus.restart();
    }
    for frame in Plan::new(state, ram, encoding, startup) {
        let (command, data) = frame.parts();
        port.bus.write(link, command, data)?;
    }
    state.due = Due::NOTHING;
    Ok(())
}

async fn flush_async<B: AsyncBus>(
    port: &mut Port<B>,
    state: &mut State,
    ram: &[u8],
    link: Link,
    encoding: &'static Encoding,
    startup: &'static Startup,
) -> Result<(), Error<B::Error>> {
    if state.due.start != Start::No {
        port.power_on_async(encoding.power_on_ms).await?;
        port.bus.restart();
    }
    for frame in Plan::new(state, ram, encoding, startup) {
        let (command, data) = frame.parts();
        port.bus.write_async(link, command, data).await?;
    }
    state.due = Due::NOTHING;
    Ok(())
}
