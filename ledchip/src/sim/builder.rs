//! The board and the MCU around a simulated chip.

use core::fmt;
use core::marker::PhantomData;
use core::time::Duration;
use std::rc::Rc;

use ledchip_model::chip::Chip as Model;

use super::{Ns, Sim, nanoseconds};

/// How an MCU pin drives its line high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Drive {
    /// The pin drives the line.
    PushPull,
    /// The pin lets go, and the pull-up charges the line.
    OpenDrain,
}

/// What a [`Builder`] has collected.
#[derive(Clone, Debug)]
pub(super) struct Settings {
    pub pull_up_ohms: f64,
    pub capacitance_pf: f64,
    pub mcu_threshold: f64,
    pub clk_drive: Option<Drive>,
    pub call_cost: Ns,
    pub delay_cost: Ns,
    pub timer_tick: Ns,
    pub output_delay: Option<Ns>,
    pub seed: u64,
}

/// Sets up the lines and the MCU of a [`Sim`]. Made by [`Sim::builder`].
#[derive(Clone)]
#[must_use]
pub struct Builder<C> {
    model: Rc<Model>,
    settings: Settings,
    chip: PhantomData<C>,
}

impl<C> Builder<C> {
    pub(super) fn new(model: Rc<Model>) -> Self {
        let settings = Settings {
            pull_up_ohms: 10_000.0,
            capacitance_pf: 10.0,
            mcu_threshold: 0.5,
            clk_drive: None,
            call_cost: 0,
            delay_cost: 0,
            timer_tick: 1,
            output_delay: None,
            seed: 0,
        };
        Self {
            model,
            settings,
            chip: PhantomData,
        }
    }

    /// The pull-up on each line. The default is 10 kΩ.
    ///
    /// # Panics
    /// Below 200 Ω, against which no pin can pull the line low.
    #[track_caller]
    pub fn pull_up_ohms(mut self, ohms: u32) -> Self {
        assert!(ohms >= 200, "a pull-up needs at least 200 Ω, not {ohms}");
        self.settings.pull_up_ohms = ohms.into();
        self
    }

    /// The capacitance of each line. The default is 10 pF; many modules have 10 000.
    pub fn capacitance_pf(mut self, picofarads: u32) -> Self {
        self.settings.capacitance_pf = picofarads.into();
        self
    }

    /// The share of the supply from which the MCU reads a line as high. The default is 0.5.
    ///
    /// # Panics
    /// Outside 0.1 to 0.9.
    #[track_caller]
    pub fn mcu_threshold(mut self, share: f64) -> Self {
        assert!(
            (0.1..=0.9).contains(&share),
            "a threshold is a share of the supply from 0.1 to 0.9, not {share}"
        );
        self.settings.mcu_threshold = share;
        self
    }

    /// How [`Sim::clk`] drives its line. The default is open drain for a two-wire chip, and
    /// push-pull for a three-wire one.
    pub fn clk_drive(mut self, drive: Drive) -> Self {
        self.settings.clk_drive = Some(drive);
        self
    }

    /// How long each pin call takes. The default is no time: an MCU faster than any.
    pub fn call_cost(mut self, cost: Duration) -> Self {
        self.settings.call_cost = nanoseconds(cost);
        self
    }

    /// How much longer than asked each blocking delay takes. The default is no longer.
    pub fn delay_cost(mut self, cost: Duration) -> Self {
        self.settings.delay_cost = nanoseconds(cost);
        self
    }

    /// The tick that async delays are rounded up to. The default is 1 ns.
    pub fn timer_tick(mut self, tick: Duration) -> Self {
        self.settings.timer_tick = nanoseconds(tick).max(1);
        self
    }

    /// How long after a falling clock the chip changes DIO. The default is the longest that its
    /// description allows.
    pub fn output_delay(mut self, delay: Duration) -> Self {
        self.settings.output_delay = Some(nanoseconds(delay));
        self
    }

    /// The seed of the RAM at power-on, and of the undefined bits in key replies.
    pub fn seed(mut self, seed: u64) -> Self {
        self.settings.seed = seed;
        self
    }

    /// Powers the chip up, at time zero.
    pub fn build(self) -> Sim<C> {
        Sim::on_new_circuit(self.model, self.settings)
    }
}

impl<C> fmt::Debug for Builder<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder")
            .field("chip", &self.model.name)
            .field("settings", &self.settings)
            .finish()
    }
}
