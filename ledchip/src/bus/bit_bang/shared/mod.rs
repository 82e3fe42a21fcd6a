//! Several chips on the same lines, with pins that are not `Clone`.

mod bus;
mod lock;

use core::convert::Infallible;
use core::fmt::Debug;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};

use super::addressed::Addressed;
use super::frame::PinBus;
use super::pace::SelfTimed;
use super::{PinError, ThreeWire, TwoWire};
use lock::Lock;

pub use bus::Shared;

/// CLK, DIO and a delay, for chips that have an STB each, or an I²C address.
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

/// What the chips take turns on.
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
