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

    #[inline(always)]
    pub fn wait(&mut self, edge: Edge, ns: u16) -> Outcome<(), S, Clk, Dio> {
        (self.pace.wait(&mut self.dio, &mut self.delay, edge, ns)).map_err(Self::dio_failed)
    }

    /// Releases DIO, and tells whether it rose.
    pub fn probe(&mut self) -> Outcome<bool, S, Clk, Dio> {
        (self.pace.probe(&mut self.dio, &mut self.delay)).map_err(Self::dio_failed)
    }

    /// Puts `bit` on DIO, and waits until CLK may move.
    pub fn present(&mut self, link: Link, bit: Bit) -> Outcome<(), S, Clk, Dio> {
        self.set_dio(bit.is_high())?;
        match bit.rises() {
            true => self.wait(Edge::Rising, link.clock.low_rest_ns),
            false => self.wait(Edge::Falling, link.clock.low_ns),
        }
    }

    /// One clock, from CLK high to CLK high. Tells whether the chip acknowledged.
    pub fn clock(&mut self, link: Link, bit: Bit) -> Outcome<bool, S, Clk, Dio> {
        self.set_clk(false)?;
        self.wait(Edge::Falling, 0)?;
        self.present(link, bit)?;
        let is_acknowledged = bit.invites_ack() && !self.dio_is_high()?;
        if is_acknowledged {
            // Some chips end their ACK as CLK rises, which would look like a stop.
            self.set_dio(false)?;
        }
        self.set_clk(true)?;
        self.wait(Edge::Rising, link.clock.high_rest_ns)?;
        Ok(is_acknowledged)
    }

    /// Lowers CLK, and gives the chip time to change DIO.
    pub fn await_chip(&mut self, link: Link) -> Outcome<(), S, Clk, Dio> {
        self.set_clk(false)?;
        self.delay.delay_ns(link.output_delay_ns());
        Ok(())
    }

    /// One clock with DIO released, and the level that the chip gave it.
    pub fn read_bit(&mut self, link: Link) -> Outcome<bool, S, Clk, Dio> {
        self.await_chip(link)?;
        self.clock(link, Bit::RISING)?;
        self.dio_is_high()
    }

    /// Releases DIO. A line that stays low would pass for ACKs, and for no keys.
    pub fn go_idle(&mut self, link: Link) -> Outcome<(), S, Clk, Dio> {
        self.present(link, Bit::RISING)?;
        match self.dio_is_high()? {
            true => Ok(()),
            false => Err(Error::DioStuckLow),
        }
    }

    fn dio_failed(error: Dio::Error) -> Error<PinError<S, Clk::Error, Dio::Error>> {
        Error::Bus(PinError::Dio(error))
    }
}
