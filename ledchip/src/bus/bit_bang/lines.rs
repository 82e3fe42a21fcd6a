//! CLK and DIO, one clock at a time, within a chip's limits.

use core::fmt::Debug;
use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::bits::Bits;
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

type PinResult<L, T = ()> = Result<T, <L as Lines>::Error>;
type LinesResult<L, T = ()> = Result<T, Error<<L as Lines>::Error>>;

/// CLK and DIO, with the types of their pins out of the way.
pub trait Lines {
    type Error;
    const CAN_READ: bool;

    fn set_clk(&mut self, high: bool) -> PinResult<Self>;

    fn set_dio(&mut self, high: bool) -> PinResult<Self>;

    /// The level of DIO. A pin that cannot be read gives `assumed`.
    fn read_dio(&mut self, assumed: bool) -> PinResult<Self, bool>;

    fn pause(&mut self, ns: u32);

    fn waits(&mut self) -> &mut impl Waits;

    /// See [`Waits::check`]. Tells whether DIO rose.
    fn check(&mut self) -> PinResult<Self, bool>;

    /// See [`Waits::await_drive`].
    fn await_drive(&mut self, hold_ns: u32) -> PinResult<Self>;

    /// See [`Waits::await_rise`].
    fn await_rise(&mut self, hold: Hold, is_watched: bool) -> PinResult<Self>;

    /// Raises CLK, and waits until it may fall.
    fn raise_clk(&mut self, link: Link) -> PinResult<Self>;

    /// Lowers CLK, and waits until DIO may change, and then for `hold_ns`.
    #[inline(always)]
    fn lower_clk(&mut self, hold_ns: u32) -> PinResult<Self> {
        self.set_clk(false)?;
        self.await_drive(hold_ns)
    }

    /// The bits after the first.
    ///
    /// A ninth bit leaves DIO to the chip. A write-only pin may be push-pull, so it goes low
    /// instead, and does not fight an ACK.
    #[inline(always)]
    fn skip_bit(&self, bits: Bits) -> Bits {
        Bits {
            levels: (bits.levels >> 1) + (Counter::from(Self::CAN_READ) << 7),
            watched: bits.watched >> 1,
        }
    }

    /// Puts `bits` on DIO with a clock for each, from CLK high to CLK high. With no clocks it puts
    /// the first there, and leaves CLK alone. `is_high` tells that DIO is known to be high before
    /// them, and the result is the level that it had last.
    ///
    /// Every bit of every frame goes through this one loop. That takes the least flash, and an
    /// 8-bit MCU has no time for a call per bit.
    fn send_bits(
        &mut self,
        link: Link,
        mut bits: Bits,
        mut clocks: Counter,
        mut is_high: bool,
    ) -> PinResult<Self, bool> {
        // A one needs time to rise only while this is 1. As a `bool`, it costs more flash.
        let mut may_be_low = Counter::from(!is_high);
        loop {
            if clocks > 0 {
                self.lower_clk(0)?;
            }
            let bit = bits.levels & 1 == 1;
            self.set_dio(bit)?;
            if bits.levels & may_be_low != 0 {
                self.await_rise(link.clock.low, bits.watched & 1 == 1)?;
            } else {
                self.await_drive(link.clock.low.whole_ns.into())?;
            }
            is_high = self.read_dio(bit)?;
            if clocks == 0 {
                break;
            }
            if !is_high {
                // Some chips end their ACK as CLK rises, which would look like a stop.
                self.set_dio(false)?;
            }
            self.raise_clk(link)?;
            bits = self.skip_bit(bits);
            may_be_low = Counter::from(!is_high);
            clocks -= 1;
            if clocks == 0 {
                break;
            }
        }
        Ok(is_high)
    }

    /// Gives one clock with this bit.
    #[inline(always)]
    fn clock(&mut self, link: Link, bit: Bits) -> PinResult<Self> {
        self.send_bits(link, bit, 1, false).map(drop)
    }

    /// Puts a bit on DIO, leaves CLK alone, and gives the level that DIO comes to.
    #[inline(always)]
    fn put(&mut self, link: Link, bit: Bits) -> PinResult<Self, bool> {
        self.send_bits(link, bit, 0, false)
    }

    /// Lowers CLK, and gives the chip time to change DIO.
    fn await_chip(&mut self, link: Link) -> PinResult<Self> {
        self.lower_clk(link.output_delay_ns())
    }

    /// One clock with DIO released, and the level that the chip gave it.
    fn read_bit(&mut self, link: Link) -> PinResult<Self, bool> {
        self.await_chip(link)?;
        self.put(link, Bits::one(true))?;
        self.raise_clk(link)?;
        self.read_dio(true)
    }

    /// Pulls DIO low, and leaves CLK alone. A pin that does not drive would lose every frame.
    #[inline(always)]
    fn pull_dio_low(&mut self, link: Link) -> LinesResult<Self> {
        if self.put(link, Bits::one(false)).map_err(Error::Bus)? {
            return Err(Error::DioStuckHigh);
        }
        Ok(())
    }

    /// Ends a frame by releasing DIO. A line that stays low would pass for ACKs, and for no keys.
    ///
    /// This rise is checked too, so a frame is `Ok` only if the measurement held to its end.
    fn go_idle(&mut self, link: Link) -> LinesResult<Self> {
        if !self
            .put(link, Bits::one_watched(true))
            .map_err(Error::Bus)?
        {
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
    const CAN_READ: bool = Dio::CAN_READ;

    #[inline(always)]
    fn set_clk(&mut self, high: bool) -> PinResult<Self> {
        self.clk.set_state(high.into()).map_err(PinError::Clk)
    }

    #[inline(always)]
    fn set_dio(&mut self, high: bool) -> PinResult<Self> {
        self.dio.set(high).map_err(PinError::Dio)
    }

    #[inline(always)]
    fn read_dio(&mut self, assumed: bool) -> PinResult<Self, bool> {
        if !Dio::CAN_READ {
            return Ok(assumed);
        }
        self.dio.sense().map_err(PinError::Dio)
    }

    #[inline(always)]
    fn pause(&mut self, ns: u32) {
        pace::pause(&mut self.delay, ns);
    }

    #[inline(always)]
    fn waits(&mut self) -> &mut impl Waits {
        self.pace.waits()
    }

    fn check(&mut self) -> PinResult<Self, bool> {
        let waits = self.pace.waits();
        let result = waits.check(&mut self.dio, &mut self.delay);
        result.map(|()| waits.is_ready()).map_err(PinError::Dio)
    }

    #[inline(always)]
    fn await_drive(&mut self, hold_ns: u32) -> PinResult<Self> {
        let waits = self.pace.waits();
        let result = waits.await_drive(&mut self.dio, &mut self.delay, hold_ns);
        result.map_err(PinError::Dio)
    }

    #[inline(always)]
    fn await_rise(&mut self, hold: Hold, is_watched: bool) -> PinResult<Self> {
        let waits = self.pace.waits();
        let result = waits.await_rise(&mut self.dio, &mut self.delay, hold, is_watched);
        result.map_err(PinError::Dio)
    }

    #[inline(always)]
    fn raise_clk(&mut self, link: Link) -> PinResult<Self> {
        self.set_clk(true)?;
        if P::IS_CLOCK_PUSH_PULL {
            self.await_drive(link.clock.high.whole_ns.into())
        } else {
            self.await_rise(link.clock.high, false)
        }
    }
}
