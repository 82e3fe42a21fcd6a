//! A driver without its chip's type, so that chips on one type of bus share their code.

use core::mem;

use super::plan::Plan;
use super::state::{Start, State};
use crate::Error;
use crate::bus::{AsyncBus, Bus, Link};
use crate::contract::{Encoding, Startup};
use crate::driver::power_on::PowerOn;

/// The picture lies on a word boundary and after the control bytes, which are not zero. A few stores
/// then blank it, where a call to `memset` would cost 200 bytes. AVR has no words to gain by.
#[cfg_attr(not(target_arch = "avr"), repr(C))]
pub struct Engine<B, Picture: ?Sized = [u8]> {
    pub(super) bus: B,
    pub(super) state: State,
    pub(super) _alignment: [usize; 0],
    pub(super) ram: Picture,
}

impl<B> Engine<B> {
    pub(super) fn store(&mut self, picture: &[u8]) {
        let mut bit = 1;
        for (old, new) in self.ram.iter_mut().zip(picture) {
            if mem::replace(old, *new) != *new {
                self.state.due_bytes |= bit;
            }
            bit <<= 1;
        }
    }

    pub(super) fn store_bits(&mut self, address: u8, mask: u8, bits: u8) {
        if let Some(byte) = self.ram.get_mut(usize::from(address)) {
            let altered = (*byte ^ bits) & mask;
            *byte ^= altered;
            self.state.due_bytes |= u16::from(altered != 0).wrapping_shl(address.into());
        }
    }

    pub(super) fn flush(
        &mut self,
        link: Link,
        encoding: &'static Encoding,
        startup: &'static Startup,
    ) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        if self.state.start != Start::No {
            self.state
                .start
                .wait_once(&mut self.bus, encoding.power_on_ms)?;
            self.bus.restart();
        }
        for frame in Plan::new(&mut self.state, &self.ram, encoding, startup) {
            let (command, data) = frame.parts();
            self.bus.write(link, command, data)?;
        }
        self.state.flushed();
        Ok(())
    }

    pub(super) async fn flush_async(
        &mut self,
        link: Link,
        encoding: &'static Encoding,
        startup: &'static Startup,
    ) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        if self.state.start != Start::No {
            self.state
                .start
                .wait_once_async(&mut self.bus, encoding.power_on_ms)
                .await?;
            self.bus.restart();
        }
        for frame in Plan::new(&mut self.state, &self.ram, encoding, startup) {
            let (command, data) = frame.parts();
            self.bus.write_async(link, command, data).await?;
        }
        self.state.flushed();
        Ok(())
    }
}
