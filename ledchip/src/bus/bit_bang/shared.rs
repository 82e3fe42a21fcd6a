//! Several chips on the same lines, with pins that are not `Clone`.
// A borrow is the lock on the lines: others try it, and never panic.
#![allow(clippy::await_holding_refcell_ref)]

use core::cell::{RefCell, RefMut};
use core::convert::Infallible;
use core::fmt::Debug;
use core::mem;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;

use super::addressed::Addressed;
use super::async_frame;
use super::frame::{self, Done, Frame, SendFrame, Wire};
use super::pace::{Pace, SelfTimed};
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
pub struct SharedClkDio<Clk, Dio, D>(RefCell<Common<(Clk, Dio), D>>);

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
pub struct SharedClk<Clk, D>(RefCell<Common<Clk, D>>);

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
    const fn new(pins: Pins, delay: D) -> RefCell<Self> {
        RefCell::new(Self {
            pins,
            delay,
            is_idle: false,
        })
    }
}

/// Lines that make a whole bus together with a chip's own `Pin`.
pub trait Lend<Pin> {
    type Pins;
    type Delay: DelayNs;
    type Error: Debug;

    fn common(&self) -> &RefCell<Common<Self::Pins, Self::Delay>>;

    fn bus(
        common: &mut Common<Self::Pins, Self::Delay>,
        pin: &mut Pin,
        pace: &mut SelfTimed,
    ) -> impl Wire<Error = Self::Error>;
}

impl<Stb: OutputPin, Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs> Lend<Stb>
    for SharedClkDio<Clk, Dio, D>
{
    type Pins = (Clk, Dio);
    type Delay = D;
    type Error = PinError<Stb::Error, Clk::Error, Dio::Error>;

    fn common(&self) -> &RefCell<Common<(Clk, Dio), D>> {
        &self.0
    }

    fn bus(
        common: &mut Common<(Clk, Dio), D>,
        stb: &mut Stb,
        pace: &mut SelfTimed,
    ) -> impl Wire<Error = Self::Error> {
        let (clk, dio) = &mut common.pins;
        ThreeWire::paced(stb, clk, dio, &mut common.delay, pace)
    }
}

/// Stands for the pin of a chip that needs none of its own, because it has an I²C address.
#[derive(Debug)]
pub struct NoPin(());

impl<Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs> Lend<NoPin>
    for SharedClkDio<Clk, Dio, D>
{
    type Pins = (Clk, Dio);
    type Delay = D;
    type Error = PinError<Infallible, Clk::Error, Dio::Error>;

    fn common(&self) -> &RefCell<Common<(Clk, Dio), D>> {
        &self.0
    }

    fn bus(
        common: &mut Common<(Clk, Dio), D>,
        _: &mut NoPin,
        pace: &mut SelfTimed,
    ) -> impl Wire<Error = Self::Error> {
        let (clk, dio) = &mut common.pins;
        TwoWire::paced(clk, dio, &mut common.delay, pace)
    }
}

impl<Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs> Lend<Dio> for SharedClk<Clk, D> {
    type Pins = Clk;
    type Delay = D;
    type Error = PinError<Infallible, Clk::Error, Dio::Error>;

    fn common(&self) -> &RefCell<Common<Clk, D>> {
        &self.0
    }

    fn bus(
        common: &mut Common<Clk, D>,
        dio: &mut Dio,
        pace: &mut SelfTimed,
    ) -> impl Wire<Error = Self::Error> {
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

type Turn<'a, L, Pin> = RefMut<'a, Common<<L as Lend<Pin>>::Pins, <L as Lend<Pin>>::Delay>>;

impl<'a, L: Lend<Pin>, Pin> Shared<'a, L, Pin> {
    fn take_turn(&self) -> Done<Self, Turn<'a, L, Pin>> {
        (self.lines.common().try_borrow_mut()).map_err(|_| Error::Busy)
    }

    async fn await_turn(&self) -> Turn<'a, L, Pin>
    where
        L::Pins: 'a,
        L::Delay: 'a,
    {
        loop {
            if let Ok(turn) = self.take_turn() {
                return turn;
            }
            async_frame::yield_now().await;
        }
    }

    /// The bus for one frame. Until that is through, the lines count as not idle.
    fn bus(&mut self, common: &mut Common<L::Pins, L::Delay>) -> impl Wire<Error = L::Error> {
        if !mem::take(&mut common.is_idle) {
            self.pace.forget();
        }
        L::bus(common, &mut self.pin, &mut self.pace)
    }

    async fn transfer(&mut self, link: Link, sent: Frame<'_>, reply: &mut [u8]) -> Done<Self> {
        let mut turn = self.await_turn().await;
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

impl<L: Lend<Pin>, Pin> Transport for Shared<'_, L, Pin> {
    type Error = L::Error;

    fn restart(&mut self) {
        self.pace.forget();
    }

    fn max_data_bytes(&self) -> usize {
        usize::MAX
    }
}

impl<L: Lend<Pin>, Pin> SendFrame for Shared<'_, L, Pin> {
    fn send(&mut self, link: Link, frame: Frame<'_>) -> Done<Self> {
        let mut turn = self.take_turn()?;
        frame::write(&mut self.bus(&mut turn), link, frame)?;
        turn.is_idle = true;
        Ok(())
    }

    async fn send_async(&mut self, link: Link, frame: Frame<'_>) -> Done<Self> {
        self.transfer(link, frame, &mut []).await
    }
}

impl<L: Lend<Pin>, Pin> Bus for Shared<'_, L, Pin> {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Done<Self> {
        self.send(link, Frame::new(command, data))
    }

    fn wait_ms(&mut self, ms: u16) -> Done<Self> {
        self.take_turn()?.delay.delay_ms(ms.into());
        Ok(())
    }
}

impl<L: Lend<Pin>, Pin> ReadBus for Shared<'_, L, Pin> {
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Done<Self> {
        let mut turn = self.take_turn()?;
        frame::read(&mut self.bus(&mut turn), link, command, reply)?;
        turn.is_idle = true;
        Ok(())
    }
}

impl<L: Lend<Pin, Delay: AsyncDelayNs>, Pin> AsyncBus for Shared<'_, L, Pin> {
    async fn write_async(&mut self, link: Link, command: u8, data: &[u8]) -> Done<Self> {
        self.send_async(link, Frame::new(command, data)).await
    }

    async fn wait_ms_async(&mut self, ms: u16) -> Done<Self> {
        let mut turn = self.await_turn().await;
        AsyncDelayNs::delay_ms(&mut turn.delay, ms.into()).await;
        Ok(())
    }
}

impl<L: Lend<Pin, Delay: AsyncDelayNs>, Pin> AsyncReadBus for Shared<'_, L, Pin> {
    async fn read_async(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Done<Self> {
        self.transfer(link, Frame::new(command, &[]), reply).await
    }
}
