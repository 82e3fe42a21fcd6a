//! CLK and DIO, one edge at a time, within a chip's limits.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::frame::Bit;
use super::pace::{Edge, Pace};
use super::pins::{DataPin, PinError};
use crate::Error;
use crate::bus::Link;

/// What the two bit-banged buses have in common. `StbError` only completes their error type.
#[derive(Debug)]
pub struct Lines<StbError, Clk, Dio, D, P> {
    pub clk: Clk,
    pub dio: Dio,
    pub delay: D,
    pub pace: P,
    error: PhantomData<fn() -> StbError>,
}

pub type Outcome<T, StbError, Clk, Dio> = Result<
    T,
    Error<
        PinError<
            StbError,
            <Clk as embedded_hal::digital::ErrorType>::Error,
            <Dio as DataPin>::Error,
        >,
    >,
>;

impl<S, Clk, Dio, D, P> Lines<S, Clk, Dio, D, P> {
    pub const fn new(clk: Clk, dio: Dio, delay: D, pace: P) -> Self {
        Self {
            clk,
            dio,
            delay,
            pace,
            error: PhantomData,
        }
    }

    pub fn with_pace<New>(self, pace: New) -> Lines<S, Clk, Dio, D, New> {
        Lines::new(self.clk, self.dio, self.delay, pace)
    }
}

impl<S, Clk: OutputPin, Dio: DataPin, D: DelayNs, P: Pace> Lines<S, Clk, Dio, D, P> {
    pub fn set_clk(&mut self, high: bool) -> Outcome<(), S, Clk, Dio> {
        (self.clk.set_state(high.into())).map_err(|error| Error::Bus(PinError::Clk(error)))
    }

    pub fn set_dio(&mut self, high: bool) -> Outcome<(), S, Clk, Dio> {
        self.dio.set(high).map_err(Self::dio_failed)
    }

    pub fn dio_is_high(&mut self) -> Outcome<bool, S, Clk, Dio> {
        self.dio.sense().map_err(Self::dio_failed)
    }

    pub fn wait(&mut self, edge: Edge, ns: u16) -> Outcome<(), S, Clk, Dio> {
        (self.pace.wait(&mut self.dio, &mut self.delay, edge, ns)).map_err(Self::dio_failed)
    }

    /// Releases DIO, and tells whether it rose.
    pub fn probe(&mut self) -> Outcome<bool, S, Clk, Dio> {
        (self.pace.probe(&mut self.dio, &mut self.delay)).map_err(Self::dio_failed)?;
        Ok(self.pace.is_ready())
    }

    /// Lowers CLK, and waits for `ns`.
    pub fn fall(&mut self, ns: u16) -> Outcome<(), S, Clk, Dio> {
        self.set_clk(false)?;
        self.wait(Edge::Falling, ns)
    }

    /// Puts `bit` on DIO, and waits until CLK may rise.
    pub fn present(&mut self, link: Link, bit: Bit) -> Outcome<(), S, Clk, Dio> {
        self.set_dio(bit != Bit::Low)?;
        match bit {
            Bit::Rising => self.wait(Edge::Rising, link.clock.low_rest_ns),
            Bit::Low | Bit::StillHigh => self.wait(Edge::Falling, link.clock.low_ns),
        }
    }

    /// Raises CLK, and waits until it may fall.
    pub fn rise(&mut self, link: Link) -> Outcome<(), S, Clk, Dio> {
        self.set_clk(true)?;
        self.wait(Edge::Rising, link.clock.high_rest_ns)
    }

    /// One clock, from CLK high to CLK high.
    pub fn write_bit(&mut self, link: Link, bit: Bit) -> Outcome<(), S, Clk, Dio> {
        self.fall(0)?;
        self.present(link, bit)?;
        self.rise(link)
    }

    /// One clock with DIO released, and the level that the chip gave it.
    pub fn read_bit(&mut self, link: Link) -> Outcome<bool, S, Clk, Dio> {
        self.fall(link.framing.output_delay_ns)?;
        self.present(link, Bit::Rising)?;
        self.rise(link)?;
        self.dio_is_high()
    }

    /// Releases DIO and waits for `ns`. A line that stays low would pass for ACKs and for no keys.
    pub fn go_idle(&mut self, ns: u16) -> Outcome<(), S, Clk, Dio> {
        self.set_dio(true)?;
        self.wait(Edge::Rising, ns)?;
        match self.dio_is_high()? {
            true => Ok(()),
            false => Err(Error::DioStuckLow),
        }
    }

    fn dio_failed(error: Dio::Error) -> Error<PinError<S, Clk::Error, Dio::Error>> {
        Error::Bus(PinError::Dio(error))
    }
}
