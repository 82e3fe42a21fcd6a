//! One wire: a pull-up, a capacitor, and whatever drives it.
//!
//! Voltages are shares of the supply. Crossings are worked out when a driver changes, so that
//! reading a pin costs one comparison.

use crate::time::{NEVER, Ns};

/// An index into a circuit's lines.
pub(crate) type LineId = usize;

/// The resistance of a pin that drives, on the MCU and on the chip.
const PIN_OHMS: f64 = 50.0;
/// The resistor between an SPI peripheral's MOSI and DIO.
const SERIES_OHMS: f64 = 1_000.0;
const SHORT_OHMS: f64 = 0.1;
/// The chip takes a line as low from here down, and as high from `CHIP_HIGH` up.
const CHIP_LOW: f64 = 0.3;
const CHIP_HIGH: f64 = 0.7;

/// What decides how fast a line moves, and when the MCU sees that.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Electrics {
    pub pull_up_ohms: f64,
    pub capacitance_pf: f64,
    pub mcu_threshold: f64,
}

/// What the MCU does to a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Output {
    Released,
    Low,
    High,
    LowThroughResistor,
    HighThroughResistor,
}

impl Output {
    pub fn push_pull(high: bool) -> Self {
        if high { Self::High } else { Self::Low }
    }

    pub fn open_drain(high: bool) -> Self {
        if high { Self::Released } else { Self::Low }
    }

    pub fn is_low(self) -> bool {
        matches!(self, Self::Low | Self::LowThroughResistor)
    }

    /// The conductance to the supply, and that to ground.
    fn siemens(self) -> (f64, f64) {
        match self {
            Self::Released => (0.0, 0.0),
            Self::Low => (0.0, 1.0 / PIN_OHMS),
            Self::High => (1.0 / PIN_OHMS, 0.0),
            Self::LowThroughResistor => (0.0, 1.0 / SERIES_OHMS),
            Self::HighThroughResistor => (1.0 / SERIES_OHMS, 0.0),
        }
    }
}

/// An exponential approach to a voltage.
#[derive(Debug)]
struct Curve {
    since: Ns,
    from: f64,
    towards: f64,
    tau_ns: f64,
}

impl Curve {
    fn voltage(&self, now: Ns) -> f64 {
        if now == self.since {
            return self.from;
        }
        let left = (-((now - self.since) as f64) / self.tau_ns).exp();
        self.towards + (self.from - self.towards) * left
    }

    /// When the curve passes `level`, which must not lie beyond its end. Every edge takes time.
    fn reaches(&self, level: f64) -> Ns {
        let span = self.tau_ns * ((self.from - self.towards) / (level - self.towards)).ln();
        self.since.saturating_add((span.ceil() as Ns).max(1))
    }
}

#[derive(Debug)]
pub(crate) struct Line {
    pub electrics: Electrics,
    pub mcu: Output,
    /// How many chips pull it low.
    pub chips_pulling: u32,
    pub shorted: bool,
    /// The level that chips see. It keeps its value between their thresholds.
    pub high: bool,
    /// When `high` flips next.
    pub flips_at: Ns,
    /// The turn of the change that causes the flip, which orders flips of one nanosecond.
    pub turn: u64,
    /// Whether a chip's own output causes the flip, or caused the last one.
    pub moved_by_chip: bool,
    curve: Curve,
    /// The MCU reads the opposite before `mcu_settles_at`.
    mcu_settles_high: bool,
    mcu_settles_at: Ns,
}

impl Line {
    /// A line that has long been high.
    pub fn idle(electrics: Electrics) -> Self {
        Self {
            electrics,
            mcu: Output::Released,
            chips_pulling: 0,
            shorted: false,
            high: true,
            flips_at: NEVER,
            turn: 0,
            moved_by_chip: false,
            curve: Curve {
                since: 0,
                from: 1.0,
                towards: 1.0,
                tau_ns: 1.0,
            },
            mcu_settles_high: true,
            mcu_settles_at: 0,
        }
    }

    pub fn mcu_reads_high(&self, now: Ns) -> bool {
        (now >= self.mcu_settles_at) == self.mcu_settles_high
    }

    /// Whether the line is between the chip's thresholds, or on its way to the other level.
    pub fn is_undecided(&self, now: Ns) -> bool {
        let voltage = self.curve.voltage(now);
        self.is_moving() || (CHIP_LOW < voltage && voltage < CHIP_HIGH)
    }

    pub fn is_moving(&self) -> bool {
        self.flips_at != NEVER
    }

    /// Starts a new curve, after a change to what drives the line.
    pub fn retarget(&mut self, now: Ns) {
        let (mcu_up, mcu_down) = self.mcu.siemens();
        let up = mcu_up + 1.0 / self.electrics.pull_up_ohms;
        let short = if self.shorted { 1.0 / SHORT_OHMS } else { 0.0 };
        let down = mcu_down + f64::from(self.chips_pulling) / PIN_OHMS + short;
        let curve = Curve {
            since: now,
            from: self.curve.voltage(now),
            towards: up / (up + down),
            tau_ns: (self.electrics.capacitance_pf / 1_000.0 / (up + down)).max(1e-6),
        };

        self.flips_at = if self.high && curve.towards < CHIP_LOW {
            curve.reaches(CHIP_LOW)
        } else if !self.high && curve.towards > CHIP_HIGH {
            curve.reaches(CHIP_HIGH)
        } else {
            NEVER
        };
        let threshold = self.electrics.mcu_threshold;
        self.mcu_settles_high = curve.towards > threshold;
        let crosses = (curve.from > threshold) != self.mcu_settles_high;
        self.mcu_settles_at = if crosses { curve.reaches(threshold) } else { 0 };
        self.curve = curve;
    }
}
