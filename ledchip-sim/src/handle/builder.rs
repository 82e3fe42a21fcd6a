//! The board and the MCU around a simulated chip.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use ledchip_model::chip::Chip;

use super::Sim;
use crate::circuit::Circuit;
use crate::device::Variation;
use crate::line::Electrics;
use crate::mcu::{Drive, Mcu, Port, Speed, Ticks};
use crate::time::nanoseconds;

/// Sets up the lines and the MCU of a [`Sim`]. `ledchip::sim::Builder` gives the defaults.
#[derive(Clone)]
#[must_use]
pub struct Builder {
    chip: Arc<Chip>,
    electrics: Electrics,
    speed: Speed,
    variation: Variation,
    clk_drive: Option<Drive>,
    i2c_address: Option<u8>,
}

impl Sim {
    /// Starts a simulator for this chip, or for a chain of it.
    pub fn builder(chip: impl Into<Arc<Chip>>) -> Builder {
        Builder {
            chip: chip.into(),
            electrics: Electrics {
                pull_up_ohms: 10_000.0,
                capacitance_pf: 10.0,
                mcu_threshold: 0.5,
            },
            speed: Speed {
                call_cost: 0,
                delay_cost: 0,
                blocking_ticks: Ticks::Exact,
                async_ticks: Ticks::Exact,
                interrupts: None,
            },
            variation: Variation {
                seed: 0,
                output_delay: None,
            },
            clk_drive: None,
            i2c_address: None,
        }
    }
}

impl Builder {
    /// The pull-up on each line, of at least 200 Ω.
    #[track_caller]
    pub fn pull_up_ohms(mut self, ohms: u32) -> Self {
        self.electrics.pull_up_ohms = checked_pull_up(ohms);
        self
    }

    /// The capacitance of each line.
    pub fn capacitance_pf(mut self, picofarads: u32) -> Self {
        self.electrics.capacitance_pf = picofarads.into();
        self
    }

    /// The share of the supply from which the MCU reads a line as high, from 0.1 to 0.9.
    #[track_caller]
    pub fn mcu_threshold(mut self, share: f64) -> Self {
        assert!(
            (0.1..=0.9).contains(&share),
            "a threshold is a share of the supply from 0.1 to 0.9, not {share}"
        );
        self.electrics.mcu_threshold = share;
        self
    }

    /// How [`Sim::clk`] drives its line.
    pub fn clk_drive(mut self, drive: Drive) -> Self {
        self.clk_drive = Some(drive);
        self
    }

    /// How long each pin call takes.
    pub fn call_cost(mut self, cost: Duration) -> Self {
        self.speed.call_cost = nanoseconds(cost);
        self
    }

    /// How much longer than asked each blocking delay takes.
    pub fn delay_cost(mut self, cost: Duration) -> Self {
        self.speed.delay_cost = nanoseconds(cost);
        self
    }

    /// The tick that async delays are rounded up to.
    pub fn timer_tick(mut self, tick: Duration) -> Self {
        self.speed.async_ticks = Ticks::RoundUp(tick);
        self
    }

    /// How long after a falling clock the chip changes DIO.
    pub fn output_delay(mut self, delay: Duration) -> Self {
        self.variation.output_delay = Some(nanoseconds(delay));
        self
    }

    /// The seed of the RAM at power-on, and of the undefined bits in replies.
    pub fn seed(mut self, seed: u64) -> Self {
        self.variation.seed = seed;
        self
    }

    /// The I²C address that the chip's pins give it, which must be one that it can have.
    #[track_caller]
    pub fn i2c_address(mut self, address: u8) -> Self {
        let (name, addresses) = (&self.chip.name, &self.chip.framing.i2c_addresses);
        assert!(
            addresses.contains(&address),
            "{name} cannot have the I²C address {address:#04X}; it can have {addresses:02X?}"
        );
        self.i2c_address = Some(address);
        self
    }

    /// Powers the chip up, at time zero.
    pub fn build(self) -> Sim {
        let mut circuit = Circuit::new(self.electrics, self.variation);
        let index = circuit.add(self.chip, self.i2c_address);
        Sim {
            port: Port::new(Mcu::new(circuit, self.speed)),
            index,
            clk_drive: self.clk_drive,
        }
    }
}

#[track_caller]
pub(super) fn checked_pull_up(ohms: u32) -> f64 {
    assert!(ohms >= 200, "a pull-up needs at least 200 Ω, not {ohms}");
    ohms.into()
}

impl fmt::Debug for Builder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder")
            .field("chip", &self.chip.name)
            .field("electrics", &self.electrics)
            .field("speed", &self.speed)
            .field("variation", &self.variation)
            .finish_non_exhaustive()
    }
}
