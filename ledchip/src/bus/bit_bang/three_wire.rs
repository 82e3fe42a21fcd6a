//! STB, CLK and DIO on plain pins.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::buses::impl_buses;
use super::frame::{BusResult, PinBus};
use super::lines::{Lines, Pins};
use super::pace::{Fixed, Pace, PushPullClock, SelfTimed, Waits};
use super::pins::{DataPin, PinError, WriteOnly};
use crate::Error;
use crate::bus::counter::Counter;
use crate::bus::protocol::{ThreeWireBitsChip, ThreeWireChain, ThreeWireChip};
use crate::bus::{Carries, Link, Transport};

/// A three-wire bus on plain pins. `P` is its timing: [`SelfTimed`] or [`Fixed`].
///
/// STB and CLK are best push-pull, and start high. No constructor does any I/O.
#[derive(Debug)]
pub struct ThreeWire<Stb: ErrorType, Clk, Dio, D, P = SelfTimed> {
    stb: Stb,
    pins: Pins<Stb::Error, Clk, Dio, D, P>,
}

impl<Stb: OutputPin, Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs>
    ThreeWire<Stb, Clk, Dio, D>
{
    /// A bus that measures its lines and paces itself. DIO is open-drain, with a pull-up.
    pub const fn new(stb: Stb, clk: Clk, dio: Dio, delay: D) -> Self {
        Self::paced(stb, clk, dio, delay, SelfTimed::UNMEASURED)
    }
}

impl<Stb: OutputPin, Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs>
    ThreeWire<Stb, Clk, Dio, D, Fixed>
{
    /// A bus with the timing of bare lines; see [`with_rise_time`](Self::with_rise_time).
    pub const fn fixed(stb: Stb, clk: Clk, dio: Dio, delay: D) -> Self {
        Self::paced(stb, clk, dio, delay, Fixed::UNCHECKED)
    }
}

impl<Stb: OutputPin, Clk: OutputPin, Dio: OutputPin, D: DelayNs>
    ThreeWire<Stb, Clk, WriteOnly<Dio>, D, Fixed>
{
    /// As [`fixed`](ThreeWire::fixed), on a plain output pin. It cannot read keys, nor see a short.
    pub const fn write_only(stb: Stb, clk: Clk, data: Dio, delay: D) -> Self {
        Self::paced(stb, clk, WriteOnly(data), delay, Fixed::UNCHECKED)
    }
}

impl<Stb: ErrorType, Clk, Dio, D> ThreeWire<Stb, Clk, Dio, D, Fixed> {
    /// The same bus, for lines that take `NS` to rise. 10 kΩ with 10 nF take 121,000.
    pub fn with_rise_time<const NS: u32>(self) -> ThreeWire<Stb, Clk, Dio, D, Fixed<NS>> {
        ThreeWire {
            stb: self.stb,
            pins: self.pins.map_pace(|_| Fixed::UNCHECKED),
        }
    }
}

impl<Stb: ErrorType, Clk, Dio, D, P> ThreeWire<Stb, Clk, Dio, D, P> {
    pub(super) const fn paced(stb: Stb, clk: Clk, dio: Dio, delay: D, pace: P) -> Self {
        let pins = Pins::new(clk, dio, delay, pace);
        Self { stb, pins }
    }

    /// The same bus, for a CLK pin that is push-pull. On slow lines it is several times faster.
    ///
    /// With an open-drain CLK, this loses clocks.
    pub fn with_push_pull_clock(self) -> ThreeWire<Stb, Clk, Dio, D, PushPullClock<P>> {
        ThreeWire {
            stb: self.stb,
            pins: self.pins.map_pace(PushPullClock),
        }
    }

    /// Gives STB, CLK, DIO and the delay back.
    pub fn release(self) -> (Stb, Clk, Dio, D) {
        (self.stb, self.pins.clk, self.pins.dio, self.pins.delay)
    }
}

impl<Stb: OutputPin, Clk: OutputPin, Dio: DataPin, D: DelayNs, P: Pace>
    ThreeWire<Stb, Clk, Dio, D, P>
{
    fn set_stb(&mut self, high: bool) -> BusResult<Self> {
        let result = self.stb.set_state(high.into());
        result.map_err(|error| Error::Bus(PinError::Stb(error)))
    }
}

impl<Stb: ErrorType, Clk, Dio, D, P> Carries<ThreeWireChip> for ThreeWire<Stb, Clk, Dio, D, P> {}
impl<Stb: ErrorType, Clk, Dio, D, P> Carries<ThreeWireChain> for ThreeWire<Stb, Clk, Dio, D, P> {}
impl<Stb: ErrorType, Clk, Dio, D, P> Carries<ThreeWireBitsChip> for ThreeWire<Stb, Clk, Dio, D, P> {}

impl<Stb: ErrorType, Clk: ErrorType, Dio: DataPin, D, P: Pace> Transport
    for ThreeWire<Stb, Clk, Dio, D, P>
{
    type Error = PinError<Stb::Error, Clk::Error, Dio::Error>;

    fn restart(&mut self) {
        self.pins.pace.waits().forget();
    }

    fn max_data_bytes(&self) -> usize {
        usize::MAX
    }
}

impl<Stb: OutputPin, Clk: OutputPin, Dio: DataPin, D: DelayNs, P: Pace> PinBus
    for ThreeWire<Stb, Clk, Dio, D, P>
{
    const HAS_HEADERS: bool = true;
    const RECOVERY_STEPS: Counter = 1;

    fn lines(&mut self) -> &mut impl Lines<Error = Self::Error> {
        &mut self.pins
    }

    fn recover(&mut self, link: Link) -> BusResult<Self> {
        // STB goes first: that drops a byte that was cut short, which a clock might complete.
        self.set_stb(true)?;
        if self.pins.check().map_err(Error::Bus)? {
            self.pins.set_clk(true).map_err(Error::Bus)?;
            self.close(link)?;
        }
        Ok(())
    }

    fn open(&mut self, _: Link) -> BusResult<Self> {
        self.set_stb(false)
    }

    fn close(&mut self, link: Link) -> BusResult<Self> {
        // The chip takes no notice of this, but it shows whether the pin drives.
        let driven = self.pins.pull_dio_low(link);
        let low = link.clock.low;
        self.pins.pause(
            link.clock_to_strobe_ns()
                .saturating_sub(low.whole_ns.into()),
        );
        self.set_stb(true)?;
        // After a reply, the chip may hold DIO until it has seen STB rise.
        self.pins.await_rise(low, false).map_err(Error::Bus)?;
        // That wait, and the one for DIO, each cover a part of the gap.
        let covered = 2 * link.clock.least_time_after_rise_ns();
        self.pins.pause(
            link.frame_gap_ns()
                .saturating_sub(covered)
                .max(link.output_delay_ns()),
        );
        driven.and(self.pins.go_idle(link))
    }
}

impl_buses!(ThreeWire<Stb, Clk>);
