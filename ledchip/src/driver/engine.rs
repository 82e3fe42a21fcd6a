//! A driver without its chip's type: it is handed the chip's tables with each call.
//!
//! So generated chips of like sizes on one type of bus share their code, and a driver that is
//! loaded at run time is the same code again. The decisions are in [`Plan`] and [`KeyPoll`]; what
//! stands here twice is only their I/O.

use super::key_poll::{KeyPoll, PAUSE_MS};
use super::plan::Plan;
use super::state::{Start, State};
use crate::bus::{AsyncBus, AsyncReadBus, Bus, Link, ReadBus};
use crate::chip::keys::reply;
use crate::chip::{Chip, Mode};
use crate::contract::{Encoding, KeyMemory, KeyScan, Ram, Sizes, Startup, WithRam};
use crate::error::Error;

/// A bus, what its chip has not been told, and the picture `R`.
pub(crate) type Engine<B, S, R = [u8]> = WithRam<Head<B, S>, R>;

#[cfg_attr(not(target_arch = "avr"), repr(C))]
pub(crate) struct Head<B, S: Sizes> {
    pub bus: B,
    pub state: State<S>,
}

impl<B, S: Sizes, R: AsMut<[u8]> + ?Sized> Engine<B, S, R> {
    /// Replaces the whole picture.
    pub(crate) fn store(&mut self, picture: &[u8], encoding: &Encoding) {
        self.head.state.store(self.ram.as_mut(), picture, encoding);
    }

    /// Replaces the bits of `mask` at an address, if the picture has it.
    pub(crate) fn store_bits(&mut self, address: usize, mask: u8, bits: u8, encoding: &Encoding) {
        self.head
            .state
            .store_bits(self.ram.as_mut(), address, mask, bits, encoding);
    }
}

impl<B: Bus, S: Sizes, R: AsRef<[u8]> + ?Sized> Engine<B, S, R> {
    pub(crate) fn flush(
        &mut self,
        link: Link,
        encoding: &'static Encoding,
        startup: &'static Startup,
    ) -> Result<(), Error<B::Error>> {
        if self.head.state.start != Start::No {
            self.wait_for_power_on(encoding)?;
            self.head.bus.restart();
        }
        let (max_data_bytes, mut buffer) = (self.head.bus.max_data_bytes(), Ram::BLANK);
        let (state, ram) = (&mut self.head.state, self.ram.as_ref());
        let mut plan = Plan::new(state, ram, encoding, startup, max_data_bytes);
        while let Some(frame) = plan.next_frame(encoding, startup) {
            let (link, command, data) = frame.spell::<S>(link, encoding, None, &mut buffer);
            self.head.bus.write(link, command, data)?;
        }
        self.head.state.flushed();
        Ok(())
    }

    /// The held keys, as a bit for each one's slot. `reply` has the length of the chip's.
    #[inline(always)]
    pub(crate) fn read_keys(
        &mut self,
        encoding: &Encoding,
        scan: &KeyScan,
        memory: &mut impl KeyMemory,
        reply: &mut [u8],
    ) -> Result<u64, Error<B::Error>>
    where
        B: ReadBus,
    {
        self.wait_for_power_on(encoding)?;
        let start = self.head.state.begin_io();
        let mut poll = KeyPoll::new(scan, memory);
        if let Some(command) = poll.command_before {
            self.head.bus.write(scan.link, command, &[])?;
        }
        loop {
            let held = reply::read(&mut self.head.bus, scan, scan.opcode, reply)?;
            if let Some(held) = poll.add(held, memory) {
                self.head.state.start = start;
                return Ok(held);
            }
            self.head.bus.wait_ms(PAUSE_MS)?;
        }
    }

    pub(crate) fn read_byte(
        &mut self,
        encoding: &Encoding,
        link: Link,
        opcode: u8,
    ) -> Result<u8, Error<B::Error>>
    where
        B: ReadBus,
    {
        self.wait_for_power_on(encoding)?;
        let (start, mut reply) = (self.head.state.begin_io(), [0]);
        self.head.bus.read(link, opcode, &mut reply)?;
        self.head.state.start = start;
        Ok(reply[0])
    }

    fn wait_for_power_on(&mut self, encoding: &Encoding) -> Result<(), Error<B::Error>> {
        if encoding.power_on_ms > 0 && self.head.state.start == Start::Cold {
            self.head.bus.wait_ms(encoding.power_on_ms)?;
            self.head.state.start = Start::First;
        }
        Ok(())
    }
}

impl<B: AsyncBus, S: Sizes, R: AsRef<[u8]> + ?Sized> Engine<B, S, R> {
    /// Names the tables by type, since arguments would be stored in the future, as in [`Plan`].
    pub(crate) async fn flush_async<C: Chip, M: Mode<C>>(&mut self) -> Result<(), Error<B::Error>> {
        if self.head.state.start != Start::No {
            self.wait_for_power_on_async(C::ENCODING).await?;
            self.head.bus.restart();
        }
        let (max_data_bytes, mut buffer) = (self.head.bus.max_data_bytes(), Ram::BLANK);
        let (state, ram) = (&mut self.head.state, self.ram.as_ref());
        let mut plan = Plan::new(state, ram, C::ENCODING, M::STARTUP, max_data_bytes);
        while let Some(frame) = plan.next_frame(C::ENCODING, M::STARTUP) {
            let (link, command, data) = frame.spell::<S>(C::LINK, C::ENCODING, None, &mut buffer);
            self.head.bus.write_async(link, command, data).await?;
        }
        self.head.state.flushed();
        Ok(())
    }

    /// The held keys, as a bit for each one's slot. `reply` has the length of the chip's.
    pub(crate) async fn read_keys_async(
        &mut self,
        encoding: &Encoding,
        scan: &KeyScan,
        memory: &mut impl KeyMemory,
        reply: &mut [u8],
    ) -> Result<u64, Error<B::Error>>
    where
        B: AsyncReadBus,
    {
        self.wait_for_power_on_async(encoding).await?;
        let start = self.head.state.begin_io();
        let mut poll = KeyPoll::new(scan, memory);
        if let Some(command) = poll.command_before {
            self.head.bus.write_async(scan.link, command, &[]).await?;
        }
        loop {
            let held = reply::read_async(&mut self.head.bus, scan, scan.opcode, reply).await?;
            if let Some(held) = poll.add(held, memory) {
                self.head.state.start = start;
                return Ok(held);
            }
            self.head.bus.wait_ms_async(PAUSE_MS).await?;
        }
    }

    pub(crate) async fn read_byte_async(
        &mut self,
        encoding: &Encoding,
        link: Link,
        opcode: u8,
    ) -> Result<u8, Error<B::Error>>
    where
        B: AsyncReadBus,
    {
        self.wait_for_power_on_async(encoding).await?;
        let (start, mut reply) = (self.head.state.begin_io(), [0]);
        self.head.bus.read_async(link, opcode, &mut reply).await?;
        self.head.state.start = start;
        Ok(reply[0])
    }

    async fn wait_for_power_on_async(
        &mut self,
        encoding: &Encoding,
    ) -> Result<(), Error<B::Error>> {
        if encoding.power_on_ms > 0 && self.head.state.start == Start::Cold {
            self.head.bus.wait_ms_async(encoding.power_on_ms).await?;
            self.head.state.start = Start::First;
        }
        Ok(())
    }
}
