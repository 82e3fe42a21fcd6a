//! A delay that counts CPU cycles.

use core::fmt;

use embedded_hal::delay::DelayNs;

/// A delay for a CPU that runs at `HZ`, made from a function that spins for a number of cycles.
///
/// Most of a bus's waits are far shorter than a microsecond. A HAL's timer rounds each of them up
/// to a tick, or down to nothing. This one rounds up to a cycle, and never divides.
///
/// ```
/// # mod cortex_m { pub mod asm { pub fn delay(_: u32) {} } }
/// use ledchip::bus::CycleDelay;
///
/// let delay = CycleDelay::<125_000_000, _>::new(cortex_m::asm::delay);
/// ```
///
/// `HZ` is how many counts the function gets through in a second, at most. So where a count takes
/// three cycles, as that of cortex-m 0.7.10 does on a Cortex-M0+, give a third of the clock.
///
/// Where the type must be named, as for a task, write `CycleDelay<125_000_000>` in both places.
/// That one calls the function through a pointer.
#[derive(Clone, Copy)]
pub struct CycleDelay<const HZ: u32, Spin = fn(u32)> {
    spin: Spin,
}

/// Cycles are worked out in fixed point, with this many bits after the point.
const FRACTION_BITS: u32 = 16;
const ALMOST_A_CYCLE: u32 = (1 << FRACTION_BITS) - 1;

impl<const HZ: u32, Spin: FnMut(u32)> CycleDelay<HZ, Spin> {
    const CYCLES_PER_NS: u32 = ((HZ as u64) << FRACTION_BITS).div_ceil(1_000_000_000) as u32;
    /// The longest wait whose cycles can be worked out in 32 bits.
    const LONGEST_SPIN_NS: u32 = (u32::MAX - ALMOST_A_CYCLE) / Self::CYCLES_PER_NS;

    /// Takes a function that returns after at least that many cycles, from 1 to 65,535.
    ///
    /// If the CPU's clock changes, `HZ` must be the fastest that it gets.
    pub const fn new(spin: Spin) -> Self {
        const { assert!(HZ >= 1_000, "`CycleDelay` takes the CPU's clock in hertz") };
        Self { spin }
    }

    #[inline(always)]
    fn spin_once(&mut self, ns: u32) {
        if ns > 0 {
            (self.spin)((ns * Self::CYCLES_PER_NS + ALMOST_A_CYCLE) >> FRACTION_BITS);
        }
    }

    fn spin_in_parts(&mut self, mut ns: u32) {
        while ns > 0 {
            let part = ns.min(Self::LONGEST_SPIN_NS);
            self.spin_once(part);
            ns -= part;
        }
    }
}

impl<const HZ: u32, Spin: FnMut(u32)> DelayNs for CycleDelay<HZ, Spin> {
    /// Inlined, so that a constant wait becomes a constant count.
    #[inline(always)]
    fn delay_ns(&mut self, ns: u32) {
        if ns <= Self::LONGEST_SPIN_NS {
            self.spin_once(ns);
        } else {
            self.spin_in_parts(ns);
        }
    }
}

impl<const HZ: u32, Spin> fmt::Debug for CycleDelay<HZ, Spin> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CycleDelay").field("hz", &HZ).finish()
    }
}
