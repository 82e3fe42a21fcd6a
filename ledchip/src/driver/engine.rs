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
use crate::contract::{Encoding, KeyMemory, KeyScan, Ram, Sizes, Startup};
use crate::error::Error;

#[cfg_attr(not(target_arch = "avr"), repr(C))]
pub(crate) struct Engine<B, S: Sizes> {
    pub bus: B,
    pub state: State<S>,
}

impl<B: Bus, S: Sizes> Engine<B, S> {
    pub fn flush(
        &mut self,
        ram: &[u8],
        link: Link,
        encoding: &'static Encoding,
        startup: &'static Startup,
    ) -> Result<(), Error<B::Error>> {
        if self.state.start != Start::No {
            self.wait_for_power_on(encoding)?;
            self.bus.restart();
        }
        let (max_data_bytes, mut buffer) = (self.bus.max_data_bytes(), Ram::BLANK);
        for frame in Plan::new(&mut self.state, ram, encoding, startup, max_data_bytes) {
            let (link, command, data) = frame.spell::<S>(link, encoding, None, &mut buffer);
            self.bus.write(link, command, data)?;
        }
        self.state.flushed();
        Ok(())
    }

    /// The held keys, as a bit for each one's slot. `reply` has the length of the chip's.
    #[inline(always)]
    pub fn read_keys(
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
        let start = self.state.begin_io();
        let mut poll = KeyPoll::new(scan, memory);
        if let Some(command) = poll.command_before {
            self.bus.write(scan.link, command, &[])?;
        }
        loop {
            let held = reply::read(&mut self.bus, scan, scan.opcode, reply)?;
            if let Some(held) = poll.add(held, memory) {
                self.state.start = start;
                return Ok(held);
            }
            self.bus.wait_ms(PAUSE_MS)?;
        }
    }

    pub fn read_byte(
        &mut self,
        encoding: &Encoding,
        link: Link,
        opcode: u8,
    ) -> Result<u8, Error<B::Error>>
    where
        B: ReadBus,
    {
        self.wait_for_power_on(encoding)?;
        let (start, mut reply) = (self.state.begin_io(), [0]);
        self.bus.read(link, opcode, &mut reply)?;
        self.state.start = start;
        Ok(reply[0])
    }

    fn wait_for_power_on(&mut self, encoding: &Encoding) -> Result<(), Error<B::Error>> {
        if encoding.power_on_ms > 0 && self.state.start == Start::Cold {
            self.bus.wait_ms(encoding.power_on_ms)?;
            self.state.start = Start::First;
        }
        Ok(())
    }
}

impl<B: AsyncBus, S: Sizes> Engine<B, S> {
    pub async fn flush_async(
        &mut self,
        ram: &[u8],
        link: Link,
        encoding: &'static Encoding,
        startup: &'static Startup,
    ) -> Result<(), Error<B::Error>> {
        if self.state.start != Start::No {
            self.wait_for_power_on_async(encoding).await?;
            self.bus.restart();
        }
        let (max_data_bytes, mut buffer) = (self.bus.max_data_bytes(), Ram::BLANK);
        for frame in Plan::new(&mut self.state, ram, encoding, startup, max_data_bytes) {
            let (link, command, data) = frame.spell::<S>(link, encoding, None, &mut buffer);
            self.bus.write_async(link, command, data).await?;
        }
        self.state.flushed();
        Ok(())
    }

    /// The held keys, as a bit for each one's slot. `reply` has the length of the chip's.
    pub async fn read_keys_async(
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
        let start = self.state.begin_io();
        let mut poll = KeyPoll::new(scan, memory);
        if let Some(command) = poll.command_before {
            self.bus.write_async(scan.link, command, &[]).await?;
        }
        loop {
            let held = reply::read_async(&mut self.bus, scan, scan.opcode, reply).await?;
            if let Some(held) = poll.add(held, memory) {
                self.state.start = start;
                return Ok(held);
            }
            self.bus.wait_ms_async(PAUSE_MS).await?;
        }
    }

    pub async fn read_byte_async(
        &mut self,
        encoding: &Encoding,
        link: Link,
        opcode: u8,
    ) -> Result<u8, Error<B::Error>>
    where
        B: AsyncReadBus,
    {
        self.wait_for_power_on_async(encoding).await?;
        let (start, mut reply) = (self.state.begin_io(), [0]);
        self.bus.read_async(link, opcode, &mut reply).await?;
        self.state.start = start;
        Ok(reply[0])
    }

    async fn wait_for_power_on_async(
        &mut self,
        encoding: &Encoding,
    ) -> Result<(), Error<B::Error>> {
        if encoding.power_on_ms > 0 && self.state.start == Start::Cold {
            self.bus.wait_ms_async(encoding.power_on_ms).await?;
            self.state.start = Start::First;
        }
        Ok(())
    }
}
