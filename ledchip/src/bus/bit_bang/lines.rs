//! CLK and DIO, one clock at a time, within a chip's limits.

use core::fmt::Debug;
use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::pace::{self, Hold, Pace, Waits};
use super::pins::{DataPin, PinError};
use crate::Error;
use crate::bus::Link;
use crate::bus::counter::Counter;

/// The pins that the two bit-banged buses have in common. `StbError` only completes their error.
#[derive(Debug)]
pub struct Pins<StbError, Clk, Dio, D, P> {
    pub clk: Clk,
    pub dio: Dio,
    pub delay: D,
    pub pace: P,
    error: PhantomData<fn() -> StbError>,
}

impl<S, Clk, Dio, D, P> Pins<S, Clk, Dio, D, P> {
    pub const fn new(clk: Clk, dio: Dio, delay: D, pace: P) -> Self {
        Self {
            clk,
            dio,
            delay,
            pace,
            error: PhantomData,
        }
    }

    pub fn map_pace<New>(self, map: impl FnOnce(P) -> New) -> Pins<S, Clk, Dio, D, New> {
        Pins::new(self.clk, self.dio, self.delay, map(self.pace))
    }
}

/// What DIO was before a bit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Before {
    /// High, so a one needs no time to rise.
    High,
    /// Perhaps low, by the MCU alone, so a one must rise in the time that was measured.
    Low,
    /// The chip may be holding it low, or be about to. The time of a rise then says nothing.
    Chips,
}

impl Before {
    #[inline(always)]
    pub fn after(bit: bool) -> Self {
        if bit { Self::High } else { Self::Low }
    }
}

type LinesResult<L, T = ()> = Result<T, Error<<L as Lines>::Error>>;

/// CLK and DIO, with the types of their pins out of the way.
pub trait Lines {
    type Error;

    fn set_clk(&mut self, high: bool) -> LinesResult<Self>;

    fn set_dio(&mut self, high: bool) -> LinesResult<Self>;

    /// The level of DIO. A pin that cannot be read gives `assumed`.
    fn read_dio(&mut self, assumed: bool) -> LinesResult<Self, bool>;

    fn pause(&mut self, ns: u32);

    fn waits(&mut self) -> &mut impl Waits;

    /// See [`Waits::check`]. Tells whether DIO rose.
    fn check(&mut self) -> LinesResult<Self, bool>;

    /// See [`Waits::await_drive`].
    fn await_drive(&mut self, hold_ns: u32) -> LinesResult<Self>;

    /// See [`Waits::await_rise`].
    fn await_rise(&mut self, hold: Hold, is_watched: bool) -> LinesResult<Self>;

    /// Raises CLK, and waits until it may fall.
    fn raise_clk(&mut self, link: Link) -> LinesResult<Self>;

    /// Lowers CLK, and waits until DIO may change, and then for `hold_ns`.
    #[inline(always)]
    fn lower_clk(&mut self, hold_ns: u32) -> LinesResult<Self> {
        self.set_clk(false)?;
        self.await_drive(hold_ns)
    }

    /// Puts `bits` on DIO, from bit 0 up, with a clock for each, from CLK high to CLK high. With no
    /// clocks it puts the first there, and leaves CLK alone. Gives the level that DIO had last.
    ///
    /// Every bit of every frame goes through this one loop. That takes the least flash, and an
    /// 8-bit MCU has no time for a call per bit.
    fn send_bits(
        &mut self,
        link: Link,
        bits: u8,
        mut clocks: Counter,
        mut before: Before,
    ) -> LinesResult<Self, bool> {
        let mut bits = Counter::from(bits);
        loop {
            if clocks > 0 {
                self.lower_clk(0)?;
            }
            let bit = bits & 1 == 1;
            self.set_dio(bit)?;
            if bit && before != Before::High {
                self.await_rise(link.clock.low, before == Before::Low)?;
            } else {
                self.await_drive(link.clock.low.whole_ns.into())?;
            }
            let is_high = self.read_dio(bit)?;
            if clocks == 0 {
                return Ok(is_high);
            }
            if !is_high {
                // Some chips end their ACK as CLK rises, which would look like a stop.
                self.set_dio(false)?;
            }
            self.raise_clk(link)?;
            clocks -= 1;
            if clocks == 0 {
                return Ok(is_high);
            }
            before = Before::after(is_high);
            bits >>= 1;
        }
    }

    /// Gives one clock with this bit, and the level that the chip saw.
    #[inline(always)]
    fn clock(&mut self, link: Link, bit: bool) -> LinesResult<Self, bool> {
        self.send_bits(link, bit.into(), 1, Before::Chips)
    }

    /// Pulls DIO low, and leaves CLK alone. A pin that does not drive would lose every frame.
    #[inline(always)]
    fn pull_dio_low(&mut self, link: Link) -> LinesResult<Self> {
        if self.send_bits(link, 0, 0, Before::High)? {
            return Err(Error::DioStuckHigh);
        }
        Ok(())
    }

    /// Releases DIO, leaves CLK alone, and gives the level that DIO comes to.
    #[inline(always)]
    fn release_dio(&mut self, link: Link, before: Before) -> LinesResult<Self, bool> {
        self.send_bits(link, 1, 0, before)
    }

    /// Lowers CLK, and gives the chip time to change DIO.
    fn await_chip(&mut self, link: Link) -> LinesResult<Self> {
        self.lower_clk(link.output_delay_ns())
    }

    /// One clock with DIO released, and the level that the chip gave it.
    fn read_bit(&mut self, link: Link) -> LinesResult<Self, bool> {
        self.await_chip(link)?;
        self.release_dio(link, Before::Chips)?;
        self.raise_clk(link)?;
        self.read_dio(true)
    }

    /// Ends a frame by releasing DIO. A line that stays low would pass for ACKs, and for no keys.
    fn go_idle(&mut self, link: Link, before: Before) -> LinesResult<Self> {
        if !self.release_dio(link, before)? {
            return Err(Error::DioStuckLow);
        }
        if self.waits().was_late() {
            return Err(Error::LineSlowed);
        }
        Ok(())
    }
}

impl<S: Debug, Clk: OutputPin, Dio: DataPin, D: DelayNs, P: Pace> Lines
    for Pins<S, Clk, Dio, D, P>
{
    type Error = PinError<S, Clk::Error, Dio::Error>;

    #[inline(always)]
    fn set_clk(&mut self, high: bool) -> LinesResult<Self> {
        let result = self.clk.set_state(high.into());
        result.map_err(|error| Error::Bus(PinError::Clk(error)))
    }

    #[inline(always)]
    fn set_dio(&mut self, high: bool) -> LinesResult<Self> {
        self.dio.set(high).map_err(dio_failed)
    }

    #[inline(always)]
    fn read_dio(&mut self, assumed: bool) -> LinesResult<Self, bool> {
        if !Dio::CAN_READ {
            return Ok(assumed);
        }
        self.dio.sense().map_err(dio_failed)
    }

    #[inline(always)]
    fn pause(&mut self, ns: u32) {
        pace::pause(&mut self.delay, ns);
    }

    #[inline(always)]
    fn waits(&mut self) -> &mut impl Waits {
        self.pace.waits()
    }

    fn check(&mut self) -> LinesResult<Self, bool> {
        let waits = self.pace.waits();
        let result = waits.check(&mut self.dio, &mut self.delay);
        result.map(|()| waits.is_ready()).map_err(dio_failed)
    }

    #[inline(always)]
    fn await_drive(&mut self, hold_ns: u32) -> LinesResult<Self> {
        let waits = self.pace.waits();
        let result = waits.await_drive(&mut self.dio, &mut self.delay, hold_ns);
        result.map_err(dio_failed)
    }

    #[inline(always)]
    fn await_rise(&mut self, hold: Hold, is_watched: bool) -> LinesResult<Self> {
        let waits = self.pace.waits();
        let result = waits.await_rise(&mut self.dio, &mut self.delay, hold, is_watched);
        result.map_err(dio_failed)
    }

    #[inline(always)]
    fn raise_clk(&mut self, link: Link) -> LinesResult<Self> {
        self.set_clk(true)?;
        if P::IS_CLOCK_PUSH_PULL {
            self.await_drive(link.clock.high.whole_ns.into())
        } else {
            self.await_rise(link.clock.high, false)
        }
    }
}

fn dio_failed<Stb, Clk, Dio>(error: Dio) -> Error<PinError<Stb, Clk, Dio>> {
    Error::Bus(PinError::Dio(error))
}
