//! The board and the MCU around a simulated chip.

use core::fmt;
use core::marker::PhantomData;
use core::time::Duration;

use super::{Drive, Sim};

/// Sets up the lines and the MCU of a [`Sim`]. Made by [`Sim::builder`].
#[derive(Clone)]
#[must_use]
pub struct Builder<C> {
    untyped: ledchip_sim::Builder,
    chip: PhantomData<C>,
}

impl<C> Builder<C> {
    pub(super) fn new(untyped: ledchip_sim::Builder) -> Self {
        Self {
            untyped,
            chip: PhantomData,
        }
    }

    /// The pull-up on each line. The default is 10 kΩ.
    ///
    /// # Panics
    /// Below 200 Ω, against which no pin can pull the line low.
    #[track_caller]
    pub fn pull_up_ohms(mut self, ohms: u32) -> Self {
        self.untyped = self.untyped.pull_up_ohms(ohms);
        self
    }

    /// The capacitance of each line. The default is 10 pF; many modules have 10 000.
    pub fn capacitance_pf(mut self, picofarads: u32) -> Self {
        self.untyped = self.untyped.capacitance_pf(picofarads);
        self
    }

    /// The share of the supply from which the MCU reads a line as high. The default is 0.5.
    ///
    /// # Panics
    /// Outside 0.1 to 0.9.
    #[track_caller]
    pub fn mcu_threshold(mut self, share: f64) -> Self {
        self.untyped = self.untyped.mcu_threshold(share);
        self
    }

    /// How [`Sim::clk`] drives its line. The default is open drain for a two-wire chip, and
    /// push-pull for a three-wire one.
    pub fn clk_drive(mut self, drive: Drive) -> Self {
        self.untyped = self.untyped.clk_drive(drive);
        self
    }

    /// How long each pin call takes. The default is no time: an MCU faster than any.
    pub fn call_cost(mut self, cost: Duration) -> Self {
        self.untyped = self.untyped.call_cost(cost);
        self
    }

    /// How much longer than asked each blocking delay takes. The default is no longer.
    pub fn delay_cost(mut self, cost: Duration) -> Self {
        self.untyped = self.untyped.delay_cost(cost);
        self
    }

    /// The tick that async delays are rounded up to. The default is 1 ns.
    pub fn timer_tick(mut self, tick: Duration) -> Self {
        self.untyped = self.untyped.timer_tick(tick);
        self
    }

    /// How long after a falling clock the chip changes DIO. The default is the longest that its
    /// description allows.
    pub fn output_delay(mut self, delay: Duration) -> Self {
        self.untyped = self.untyped.output_delay(delay);
        self
    }

    /// The seed of the RAM at power-on, and of the undefined bits in key replies.
    pub fn seed(mut self, seed: u64) -> Self {
        self.untyped = self.untyped.seed(seed);
        self
    }

    /// The I²C address that the chip's pins give it. The default is the first that it can have.
    ///
    /// # Panics
    /// If the chip cannot have this address.
    #[track_caller]
    pub fn i2c_address(mut self, address: u8) -> Self {
        self.untyped = self.untyped.i2c_address(address);
        self
    }

    /// Powers the chip up, at time zero.
    pub fn build(self) -> Sim<C> {
        Sim::around(self.untyped.build())
    }
}

impl<C> fmt::Debug for Builder<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.untyped.fmt(f)
    }
}
