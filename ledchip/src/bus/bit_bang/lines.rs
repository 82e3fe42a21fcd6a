//! CLK and DIO, one edge at a time, within a chip's limits.

use core::fmt::Debug;
use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::pace::{Edge, Pace};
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

    pub fn with_pace<New>(self, pace: New) -> Pins<S, Clk, Dio, D, New> {
        Pins::new(self.clk, self.dio, self.delay, pace)
    }
}

/// Levels for [`Lines::shift`].
pub const LOW: u8 = 0x00;
pub const RELEASED: u8 = 0xFF;

type Moved<L, T = ()> = Result<T, Error<<L as Lines>::Error>>;

/// CLK and DIO, with the types of their pins out of the way.
pub trait Lines {
    type Error;

    fn set_clk(&mut self, high: bool) -> Moved<Self>;

    fn set_dio(&mut self, high: bool) -> Moved<Self>;

    fn dio_is_high(&mut self) -> Moved<Self, bool>;

    fn pause(&mut self, ns: u32);

    /// See [`Pace::wait`].
    fn wait(&mut self, edge: Edge) -> Moved<Self>;

    /// See [`Pace::probe`].
    fn probe(&mut self) -> Moved<Self, bool>;

    /// See [`Pace::is_slow`].
    fn is_slow(&self) -> bool;

    /// Puts `bits` on DIO, from bit 0 up and then ones, a clock for each, from CLK high to CLK high.
    /// With no clocks it puts the first there, and leaves CLK alone. Tells if DIO ended up high.
    ///
    /// Every bit of every frame goes through this one loop. That takes the least flash, and an
    /// 8-bit MCU has no time for a call per bit.
    fn shift(&mut self, link: Link, bits: u8, mut clocks: Counter) -> Moved<Self, bool> {
        let (mut bits, mut is_high) = (Counter::from(bits), false);
        loop {
            if clocks > 0 {
                self.set_clk(false)?;
                self.wait(Edge::Falling)?;
            }
            let bit = bits & 1 == 1;
            self.set_dio(bit)?;
            if bit && !is_high {
                self.wait(Edge::Rising)?;
                self.pause(link.clock.low_rest_ns.into());
            } else {
                self.wait(Edge::Falling)?;
                self.pause(link.clock.low_ns.into());
            }
            is_high = bit & self.dio_is_high()?;
            if clocks == 0 {
                break;
            }
            if !is_high {
                // Some chips end their ACK as CLK rises, which would look like a stop.
                self.set_dio(false)?;
            }
            self.raise_clk(link)?;
            bits = bits >> 1 | 0x80;
            clocks -= 1;
            if clocks == 0 {
                break;
            }
        }
        Ok(is_high)
    }

    /// Raises CLK, and waits until it may fall.
    #[inline(always)]
    fn raise_clk(&mut self, link: Link) -> Moved<Self> {
        self.set_clk(true)?;
        self.wait(Edge::Rising)?;
        self.pause(link.clock.high_rest_ns.into());
        Ok(())
    }

    /// Lowers CLK, and gives the chip time to change DIO.
    fn await_chip(&mut self, link: Link) -> Moved<Self> {
        self.set_clk(false)?;
        self.pause(link.output_delay_ns());
        Ok(())
    }

    /// One clock with DIO released, and the level that the chip gave it.
    fn read_bit(&mut self, link: Link) -> Moved<Self, bool> {
        self.await_chip(link)?;
        self.wait(Edge::Falling)?;
        self.shift(link, RELEASED, 0)?;
        self.raise_clk(link)?;
        self.dio_is_high()
    }

    /// Releases DIO. A line that stays low would pass for ACKs, and for no keys.
    fn go_idle(&mut self, link: Link) -> Moved<Self> {
        match self.shift(link, RELEASED, 0)? {
            true => Ok(()),
            false => Err(Error::DioStuckLow),
        }
    }
}

impl<S: Debug, Clk: OutputPin, Dio: DataPin, D: DelayNs, P: Pace> Lines
    for Pins<S, Clk, Dio, D, P>
{
    type Error = PinError<S, Clk::Error, Dio::Error>;

    #[inline(always)]
    fn set_clk(&mut self, high: bool) -> Moved<Self> {
        (self.clk.set_state(high.into())).map_err(|error| Error::Bus(PinError::Clk(error)))
    }

    #[inline(always)]
    fn set_dio(&mut self, high: bool) -> Moved<Self> {
        self.dio.set(high).map_err(dio_failed)
    }

    #[inline(always)]
    fn dio_is_high(&mut self) -> Moved<Self, bool> {
        self.dio.sense().map_err(dio_failed)
    }

    #[inline(always)]
    fn pause(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }

    #[inline(always)]
    fn wait(&mut self, edge: Edge) -> Moved<Self> {
        (self.pace.wait(&mut self.dio, &mut self.delay, edge)).map_err(dio_failed)
    }

    fn probe(&mut self) -> Moved<Self, bool> {
        (self.pace.probe(&mut self.dio, &mut self.delay)).map_err(dio_failed)
    }

    fn is_slow(&self) -> bool {
        self.pace.is_slow()
    }
}

fn dio_failed<Stb, Clk, Dio>(error: Dio) -> Error<PinError<Stb, Clk, Dio>> {
    Error::Bus(PinError::Dio(error))
}
