//! CLK and DIO on plain pins.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::frame::{self, Bit, Done, Wire};
use super::lines::Lines;
use super::pace::{Edge, Fixed, Pace, SelfTimed};
use super::pins::{DataPin, PinError, WriteOnly};
use crate::Error;
use crate::bus::protocol::{I2cLikeChip, TwoWireAckChip, TwoWireChip};
use crate::bus::{Carries, Link, NinthClock, Transport};

/// A chip that was cut off holds DIO for at most an ACK, a key byte and another ACK.
const MOST_HELD_CLOCKS: usize = 10;
/// CLK high while the speed of the lines is unknown: twice what 10 nF takes to rise.
const RECOVERY_PULSE_NS: u32 = 1 << 18;

/// A two-wire bus on plain pins. `P` is its timing: [`SelfTimed`] or [`Fixed`].
///
/// CLK is best push-pull. Both lines start high. No constructor does any I/O.
#[derive(Debug)]
pub struct TwoWire<Clk, Dio, D, P = SelfTimed> {
    lines: Lines<Infallible, Clk, Dio, D, P>,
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
        let lines = self.lines.with_pace(Fixed::UNCHECKED);
        TwoWire { lines }
    }
}

impl<Clk, Dio, D, P> TwoWire<Clk, Dio, D, P> {
    pub(super) const fn paced(clk: Clk, dio: Dio, delay: D, pace: P) -> Self {
        let lines = Lines::new(clk, dio, delay, pace);
        Self { lines }
    }

    /// Gives CLK, DIO and the delay back.
    pub fn release(self) -> (Clk, Dio, D) {
        (self.lines.clk, self.lines.dio, self.lines.delay)
    }
}

impl<Clk: OutputPin, Dio: DataPin, D: DelayNs, P: Pace> TwoWire<Clk, Dio, D, P> {
    #[inline(always)]
    fn stretch_ninth_clock(&mut self, link: Link) {
        if link.ack_pulse_ns() > 0 {
            self.lines.delay.delay_ns(link.ack_pulse_ns());
        }
    }

    /// Clocks until the chip lets go of DIO, as a frame that was cut short may need, and stops.
    #[inline(never)]
    fn recover(&mut self, link: Link) -> Done<Self> {
        // The chip may have counted the last stop's clock as a ninth.
        self.stretch_ninth_clock(link);
        for _ in 0..MOST_HELD_CLOCKS + 1 {
            // With CLK low, the probe makes no start and no stop.
            self.lines.set_clk(false)?;
            if self.lines.probe()? {
                return self.close(link);
            }
            self.lines.set_clk(true)?;
            self.lines.delay.delay_ns(RECOVERY_PULSE_NS);
        }
        Err(Error::DioStuckLow)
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
        self.lines.pace.forget();
    }
}

impl<Clk: OutputPin, Dio: DataPin, D: DelayNs, P: Pace> Wire for TwoWire<Clk, Dio, D, P> {
    fn is_slow(&self) -> bool {
        self.lines.pace.is_slow()
    }

    fn open(&mut self, link: Link) -> Done<Self> {
        if !self.lines.pace.is_ready() {
            self.recover(link)?;
        }
        // DIO falls while CLK is high: a start.
        self.lines.present(link, Bit::LOW)
    }

    fn write_bit(&mut self, link: Link, bit: Bit) -> Done<Self> {
        self.lines.clock(link, bit).map(drop)
    }

    fn end_byte(&mut self, link: Link) -> Done<Self, bool> {
        if link.ninth_clock() == NinthClock::None {
            return Ok(true);
        }
        let clocked = self.lines.clock(link, Bit::NINTH);
        self.stretch_ninth_clock(link);
        let is_acknowledged = clocked?;
        self.lines.await_chip(link)?;
        Ok(is_acknowledged || link.ninth_clock() == NinthClock::Silent)
    }

    fn turn(&mut self, link: Link) -> Done<Self> {
        self.lines.wait(Edge::Falling, link.framing.read_wait_ns)
    }

    fn read_bit(&mut self, link: Link) -> Done<Self, bool> {
        self.lines.read_bit(link)
    }

    fn close(&mut self, link: Link) -> Done<Self> {
        // DIO rises while CLK is high: a stop.
        self.lines.clock(link, Bit::LOW)?;
        self.lines.go_idle(link)
    }
}

frame::impl_buses!(TwoWire<Clk>);
