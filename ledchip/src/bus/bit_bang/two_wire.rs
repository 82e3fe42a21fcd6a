//! CLK and DIO on plain pins.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::addressed::{Addressed, ConstAddress};
use super::bits::Bits;
use super::buses::impl_buses;
use super::frame::{BusResult, PinBus};
use super::lines::{Lines, Pins};
use super::pace::{Fixed, Pace, PushPullClock, SAFE_RISE_NS, SelfTimed, Waits};
use super::pins::{DataPin, PinError, WriteOnly};
use crate::Error;
use crate::bus::counter::Counter;
use crate::bus::protocol::{I2cLikeChip, TwoWireAckChip, TwoWireChip};
use crate::bus::{Carries, Link, Transport};

/// A chip that was cut off holds DIO for at most an ACK, a key byte and another ACK.
const MOST_HELD_CLOCKS: Counter = 10;

/// A two-wire bus on plain pins. `P` is its timing: [`SelfTimed`] or [`Fixed`].
///
/// CLK is best push-pull. Both lines start high. No constructor does any I/O.
#[derive(Debug)]
pub struct TwoWire<Clk, Dio, D, P = SelfTimed> {
    pins: Pins<Infallible, Clk, Dio, D, P>,
}

impl<Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs> TwoWire<Clk, Dio, D> {
    /// A bus that measures its lines and paces itself. DIO is open-drain, with a pull-up.
    pub const fn new(clk: Clk, dio: Dio, delay: D) -> Self {
        Self::paced(clk, dio, delay, SelfTimed::UNMEASURED)
    }
}

impl<Clk: OutputPin, Dio: OutputPin + InputPin, D: DelayNs> TwoWire<Clk, Dio, D, Fixed> {
    /// A bus with the timing of bare lines; see [`with_rise_time`](Self::with_rise_time).
    pub const fn fixed(clk: Clk, dio: Dio, delay: D) -> Self {
        Self::paced(clk, dio, delay, Fixed::UNCHECKED)
    }
}

impl<Clk: OutputPin, Dio: OutputPin, D: DelayNs> TwoWire<Clk, WriteOnly<Dio>, D, Fixed> {
    /// As [`fixed`](TwoWire::fixed), on a plain output pin, for chips that give no ACK.
    pub const fn write_only(clk: Clk, data: Dio, delay: D) -> Self {
        Self::paced(clk, WriteOnly(data), delay, Fixed::UNCHECKED)
    }
}

impl<Clk, Dio, D> TwoWire<Clk, Dio, D, Fixed> {
    /// The same bus, for lines that take `NS` to rise. 10 kΩ with 10 nF take 121,000.
    pub fn with_rise_time<const NS: u32>(self) -> TwoWire<Clk, Dio, D, Fixed<NS>> {
        let pins = self.pins.map_pace(|_| Fixed::UNCHECKED);
        TwoWire { pins }
    }
}

impl<Clk, Dio: InputPin, D, P> TwoWire<Clk, Dio, D, P> {
    /// The same bus, for a chip that has this 7-bit I²C address.
    pub const fn with_address(self, address: u8) -> Addressed<Self> {
        Addressed::new(self, address)
    }

    /// As [`with_address`](Self::with_address), but an address that the chip cannot have does not
    /// compile.
    pub const fn with_const_address<const N: u8>(self) -> Addressed<Self, ConstAddress<N>> {
        Addressed::new(self, N)
    }
}

impl<Clk, Dio, D, P> TwoWire<Clk, Dio, D, P> {
    pub(super) const fn paced(clk: Clk, dio: Dio, delay: D, pace: P) -> Self {
        let pins = Pins::new(clk, dio, delay, pace);
        Self { pins }
    }

    /// The same bus, for a CLK pin that is push-pull. On slow lines it is several times faster.
    ///
    /// With an open-drain CLK, this loses clocks.
    pub fn with_push_pull_clock(self) -> TwoWire<Clk, Dio, D, PushPullClock<P>> {
        let pins = self.pins.map_pace(PushPullClock);
        TwoWire { pins }
    }

    /// Gives CLK, DIO and the delay back.
    pub fn release(self) -> (Clk, Dio, D) {
        (self.pins.clk, self.pins.dio, self.pins.delay)
    }
}

impl<Clk, Dio, D, P> Carries<TwoWireChip> for TwoWire<Clk, Dio, D, P> {}
#[diagnostic::do_not_recommend]
impl<Clk, Dio: InputPin, D, P> Carries<TwoWireAckChip> for TwoWire<Clk, Dio, D, P> {}
#[diagnostic::do_not_recommend]
impl<Clk, Dio: InputPin, D, P> Carries<I2cLikeChip> for TwoWire<Clk, Dio, D, P> {}

impl<Clk: ErrorType, Dio: DataPin, D, P: Pace> Transport for TwoWire<Clk, Dio, D, P> {
    type Error = PinError<Infallible, Clk::Error, Dio::Error>;

    fn restart(&mut self) {
        self.pins.pace.waits().forget();
    }

    fn max_data_bytes(&self) -> usize {
        usize::MAX
    }
}

impl<Clk: OutputPin, Dio: DataPin, D: DelayNs, P: Pace> PinBus for TwoWire<Clk, Dio, D, P> {
    const HAS_HEADERS: bool = false;
    const RECOVERY_STEPS: Counter = MOST_HELD_CLOCKS + 1;

    fn lines(&mut self) -> &mut impl Lines<Error = Self::Error> {
        &mut self.pins
    }

    /// Stops if the chip has let go of DIO, and otherwise gives it a clock.
    fn recover(&mut self, link: Link) -> BusResult<Self> {
        // With CLK low, the check makes no start and no stop.
        self.pins.set_clk(false).map_err(Error::Bus)?;
        if self.pins.check().map_err(Error::Bus)? {
            return self.close(link);
        }
        self.pins.set_clk(true).map_err(Error::Bus)?;
        self.pins.pause(SAFE_RISE_NS);
        Ok(())
    }

    /// A start: DIO falls while CLK is high.
    fn open(&mut self, link: Link) -> BusResult<Self> {
        self.pins.pull_dio_low(link)
    }

    /// A stop: DIO rises while CLK is high.
    fn close(&mut self, link: Link) -> BusResult<Self> {
        self.pins
            .clock(link, Bits::one(false))
            .map_err(Error::Bus)?;
        self.pins.go_idle(link)?;
        self.pins.pause(link.frame_gap_ns());
        Ok(())
    }
}

impl_buses!(TwoWire<Clk>);
