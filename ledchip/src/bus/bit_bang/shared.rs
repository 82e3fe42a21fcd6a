//! Several chips on the same lines, with pins that are not `Clone`.
// The borrow is a `Lock`, which others try and never panic on.
#![allow(clippy::await_holding_refcell_ref)]

use core::cell::RefMut;
use core::convert::Infallible;
use core::fmt::Debug;
use core::mem;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

use super::addressed::Addressed;
use super::async_frame;
use super::frame::{self, BusResult, Frame, PinBus, SendFrame};
use super::lock::Lock;
use super::pace::{SelfTimed, Waits};
use super::{PinError, ThreeWire, TwoWire};
use crate::Error;
use crate::bus::protocol::{
    I2cLikeChip, ThreeWireBitsChip, ThreeWireChain, ThreeWireChip, TwoWireAckChip, TwoWireChip,
};
use crate::bus::{AsyncBus, AsyncReadBus, Bus, Carries, Link, ReadBus, Transport};

/// CLK, DIO and a delay, for three-wire chips that have an STB each.
///
/// Every STB must start high, or its chip takes the others' frames for its own.
#[derive(Debug)]
pub struct SharedClkDio<Clk, Dio, D>(Lock<Common<(Clk, Dio), D>>);

impl<Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs> SharedClkDio<Clk, Dio, D> {
    /// Takes the lines, as [`ThreeWire::new`] would. It does no I/O.
    pub const fn new(clk: Clk, dio: Dio, delay: D) -> Self {
        Self(Common::new((clk, dio), delay))
    }

    /// A bus for the chip behind `stb`.
    pub const fn chip<Stb: OutputPin>(&self, stb: Stb) -> Shared<'_, Self, Stb> {
        Shared::new(self, stb)
    }

    /// A bus for the chip that has this 7-bit I²C address.
    pub const fn chip_at(&self, address: u8) -> Addressed<Shared<'_, Self, NoPin>> {
        Addressed::new(Shared::new(self, NoPin(())), address)
    }

    /// Gives CLK, DIO and the delay back.
    pub fn release(self) -> (Clk, Dio, D) {
        let common = self.0.into_inner();
        (common.pins.0, common.pins.1, common.delay)
    }
}

/// CLK and a delay, for two-wire chips that have a DIO each.
///
/// Each bus measures its own DIO, so an open-drain CLK with all the modules' capacitors must have
/// all their pull-ups too.
#[derive(Debug)]
pub struct SharedClk<Clk, D>(Lock<Common<Clk, D>>);

impl<Clk: OutputPin, D: DelayNs> SharedClk<Clk, D> {
    /// Takes the line, as [`TwoWire::new`] would. It does no I/O.
    pub const fn new(clk: Clk, delay: D) -> Self {
        Self(Common::new(clk, delay))
    }

    /// A bus for the chip behind `dio`.
    pub const fn chip<Dio: OutputPin + InputPin>(&self, dio: Dio) -> Shared<'_, Self, Dio> {
        Shared::new(self, dio)
    }

    /// Gives CLK and the delay back.
    pub fn release(self) -> (Clk, D) {
        let common = self.0.into_inner();
        (common.pins, common.delay)
    }
}

#[derive(Debug)]
pub struct Common<Pins, D> {
    pins: Pins,
    delay: D,
    /// Whether the last frame, of any chip, got through and so left the lines idle.
    is_idle: bool,
}

impl<Pins, D> Common<Pins, D> {
    const fn new(pins: Pins, delay: D) -> Lock<Self> {
        Lock::new(Self {
            pins,
            delay,
            is_idle: false,
        })
    }
}

/// Lines that make a whole bus together with a chip's own `Pin`.
pub trait SharedLines<Pin> {
    type Pins;
    type Delay: DelayNs;
    type Error: Debug;

    fn common(&self) -> &Lock<Common<Self::Pins, Self::Delay>>;

    fn bus(
        common: &mut Common<Self::Pins, Self::Delay>,
        pin: &mut Pin,
        pace: &mut SelfTimed,
    ) -> impl PinBus<Error = Self::Error>;
}

impl<Stb: OutputPin, Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs> SharedLines<Stb>
    for SharedClkDio<Clk, Dio, D>
{
    type Pins = (Clk, Dio);
    type Delay = D;
    type Error = PinError<Stb::Error, Clk::Error, Dio::Error>;

    fn common(&self) -> &Lock<Common<(Clk, Dio), D>> {
        &self.0
    }

    fn bus(
        common: &mut Common<(Clk, Dio), D>,
        stb: &mut Stb,
        pace: &mut SelfTimed,
    ) -> impl PinBus<Error = Self::Error> {
        let (clk, dio) = &mut common.pins;
        ThreeWire::paced(stb, clk, dio, &mut common.delay, pace)
    }
}

/// Stands for the pin of a chip that needs none of its own, because it has an I²C address.
#[derive(Debug)]
pub struct NoPin(());

impl<Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs> SharedLines<NoPin>
    for SharedClkDio<Clk, Dio, D>
{
    type Pins = (Clk, Dio);
    type Delay = D;
    type Error = PinError<Infallible, Clk::Error, Dio::Error>;

    fn common(&self) -> &Lock<Common<(Clk, Dio), D>> {
        &self.0
    }

    fn bus(
        common: &mut Common<(Clk, Dio), D>,
        _: &mut NoPin,
        pace: &mut SelfTimed,
    ) -> impl PinBus<Error = Self::Error> {
        let (clk, dio) = &mut common.pins;
        TwoWire::paced(clk, dio, &mut common.delay, pace)
    }
}

impl<Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs> SharedLines<Dio> for SharedClk<Clk, D> {
    type Pins = Clk;
    type Delay = D;
    type Error = PinError<Infallible, Clk::Error, Dio::Error>;

    fn common(&self) -> &Lock<Common<Clk, D>> {
        &self.0
    }

    fn bus(
        common: &mut Common<Clk, D>,
        dio: &mut Dio,
        pace: &mut SelfTimed,
    ) -> impl PinBus<Error = Self::Error> {
        TwoWire::paced(&mut common.pins, dio, &mut common.delay, pace)
    }
}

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
    const fn new(lines: &'a Lines, pin: Pin) -> Self {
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
