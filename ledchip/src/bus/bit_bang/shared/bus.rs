//! One chip's bus, which borrows the shared lines for a frame at a time.
// The borrow is a `Lock`, which others try and never panic on.
#![allow(clippy::await_holding_refcell_ref)]

use core::cell::RefMut;
use core::mem;

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

use super::{Common, SharedClk, SharedClkDio, SharedLines};
use crate::Error;
use crate::bus::bit_bang::async_frame;
use crate::bus::bit_bang::frame::{self, BusResult, Frame, PinBus, SendFrame};
use crate::bus::bit_bang::pace::{SelfTimed, Waits};
use crate::bus::protocol::{
    I2cLikeChip, ThreeWireBitsChip, ThreeWireChain, ThreeWireChip, TwoWireAckChip, TwoWireChip,
};
use crate::bus::{AsyncBus, AsyncReadBus, Bus, Carries, Link, ReadBus, Transport};

/// One chip's bus on [`SharedClkDio`] or [`SharedClk`], with its own `Pin`. It is self-timed.
///
/// Async tasks of one executor take turns, a frame at a time. A blocking call in the middle of an
/// async frame gives [`Error::Busy`].
#[derive(Debug)]
pub struct Shared<'a, Lines, Pin> {
    lines: &'a Lines,
    pin: Pin,
    pace: SelfTimed,
}

impl<'a, Lines, Pin> Shared<'a, Lines, Pin> {
    pub(super) const fn new(lines: &'a Lines, pin: Pin) -> Self {
        Self {
            lines,
            pin,
            pace: SelfTimed::UNMEASURED,
        }
    }

    /// Gives the chip's own pin back.
    pub fn release(self) -> Pin {
        self.pin
    }
}

type Turn<'a, L, Pin> =
    RefMut<'a, Common<<L as SharedLines<Pin>>::Pins, <L as SharedLines<Pin>>::Delay>>;

impl<'a, L: SharedLines<Pin>, Pin> Shared<'a, L, Pin> {
    fn take_turn(&self) -> BusResult<Self, Turn<'a, L, Pin>> {
        self.lines.common().try_lock().ok_or(Error::Busy)
    }

    /// The bus for one frame. Until that is through, the lines count as not idle.
    fn bus(&mut self, common: &mut Common<L::Pins, L::Delay>) -> impl PinBus<Error = L::Error> {
        if !mem::take(&mut common.is_idle) {
            self.pace.forget();
        }
        L::bus(common, &mut self.pin, &mut self.pace)
    }

    async fn transfer(&mut self, link: Link, sent: Frame<'_>, reply: &mut [u8]) -> BusResult<Self> {
        let mut turn = self.lines.common().lock().await;
        async_frame::transfer(&mut self.bus(&mut turn), link, sent, reply).await?;
        turn.is_idle = true;
        Ok(())
    }
}

impl<Stb, Clk, Dio, D> Carries<ThreeWireChip> for Shared<'_, SharedClkDio<Clk, Dio, D>, Stb> {}
impl<Stb, Clk, Dio, D> Carries<ThreeWireChain> for Shared<'_, SharedClkDio<Clk, Dio, D>, Stb> {}
impl<Stb, Clk, Dio, D> Carries<ThreeWireBitsChip> for Shared<'_, SharedClkDio<Clk, Dio, D>, Stb> {}
impl<Clk, Dio, D> Carries<TwoWireChip> for Shared<'_, SharedClk<Clk, D>, Dio> {}
impl<Clk, Dio, D> Carries<TwoWireAckChip> for Shared<'_, SharedClk<Clk, D>, Dio> {}
impl<Clk, Dio, D> Carries<I2cLikeChip> for Shared<'_, SharedClk<Clk, D>, Dio> {}

impl<L: SharedLines<Pin>, Pin> Transport for Shared<'_, L, Pin> {
    type Error = L::Error;

    fn restart(&mut self) {
        self.pace.forget();
    }

    fn max_data_bytes(&self) -> usize {
        usize::MAX
    }
}

impl<L: SharedLines<Pin>, Pin> SendFrame for Shared<'_, L, Pin> {
    fn send(&mut self, link: Link, frame: Frame<'_>) -> BusResult<Self> {
        let mut turn = self.take_turn()?;
        frame::write(&mut self.bus(&mut turn), link, frame)?;
        turn.is_idle = true;
        Ok(())
    }

    async fn send_async(&mut self, link: Link, frame: Frame<'_>) -> BusResult<Self> {
        self.transfer(link, frame, &mut []).await
    }
}

impl<L: SharedLines<Pin>, Pin> Bus for Shared<'_, L, Pin> {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> BusResult<Self> {
        self.send(link, Frame::new(command, data))
    }

    fn wait_ms(&mut self, ms: u16) -> BusResult<Self> {
        self.take_turn()?.delay.delay_ms(ms.into());
        Ok(())
    }
}

impl<L: SharedLines<Pin>, Pin> ReadBus for Shared<'_, L, Pin> {
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> BusResult<Self> {
        let mut turn = self.take_turn()?;
        frame::read(&mut self.bus(&mut turn), link, command, reply)?;
        turn.is_idle = true;
        Ok(())
    }
}

impl<L: SharedLines<Pin, Delay: AsyncDelayNs>, Pin> AsyncBus for Shared<'_, L, Pin> {
    async fn write_async(&mut self, link: Link, command: u8, data: &[u8]) -> BusResult<Self> {
        self.send_async(link, Frame::new(command, data)).await
    }

    async fn wait_ms_async(&mut self, ms: u16) -> BusResult<Self> {
        // The delay is shared too, so a long wait would keep the other chips from the lines.
        for _ in 0..ms {
            let mut turn = self.lines.common().lock().await;
            AsyncDelayNs::delay_ms(&mut turn.delay, 1).await;
        }
        Ok(())
    }
}

impl<L: SharedLines<Pin, Delay: AsyncDelayNs>, Pin> AsyncReadBus for Shared<'_, L, Pin> {
    async fn read_async(&mut self, link: Link, command: u8, reply: &mut [u8]) -> BusResult<Self> {
        self.transfer(link, Frame::new(command, &[]), reply).await
    }
}
