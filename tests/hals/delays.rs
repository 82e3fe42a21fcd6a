//! `Delays` and `CycleDelay`, and what the buses ask of a delay.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use ledchip::bus::{AsyncBus, Bus, CycleDelay, Delays, I2c, ThreeWire, TwoWire};
use ledchip::chips::ch455::{self, Ch455};
use ledchip::chips::tm1638::Tm1638;
use ledchip::sim::block_on;

use super::*;

/// A TIM delay of stm32f4xx-hal 0.23, whose `delay_ns` takes its argument for microseconds.
struct TimDelay(Tm1638Sim);

impl DelayNs for TimDelay {
    fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_us(self, ns);
    }

    fn delay_us(&mut self, us: u32) {
        self.0.advance(Duration::from_micros(us.into()));
    }

    fn delay_ms(&mut self, ms: u32) {
        self.0.advance(Duration::from_millis(ms.into()));
    }
}

impl AsyncDelayNs for TimDelay {
    async fn delay_ns(&mut self, ns: u32) {
        DelayNs::delay_ns(self, ns);
    }

    async fn delay_us(&mut self, us: u32) {
        DelayNs::delay_us(self, us);
    }

    async fn delay_ms(&mut self, ms: u32) {
        DelayNs::delay_ms(self, ms);
    }
}

#[test]
fn delays_passes_each_unit_on() {
    let sim = Tm1638Sim::new();
    let mut delay = Delays::new(TimDelay(sim.clone()), TimDelay(sim.clone()));
    DelayNs::delay_us(&mut delay, 3);
    block_on(AsyncDelayNs::delay_us(&mut delay, 4));
    assert_eq!(sim.now(), Duration::from_micros(7));

    let mut bus = TwoWire::new(sim.clk(), sim.dio(), delay);
    bus.wait_ms(60).unwrap();
    block_on(bus.wait_ms_async(200)).unwrap();
    assert_eq!(sim.now(), Duration::from_micros(260_007));
}

/// ch32-hal's delay may hang on zero, and a CH455 needs no time after power-on.
#[test]
fn a_chip_on_i2c_is_given_no_wait_of_zero() {
    let sim = Sim::<ch455::Chip>::new();
    let chip = || Ch455::new(I2c::new(sim.i2c(100_000), sim.delay()), ch455::Mode4x8);
    chip().flush().unwrap();
    block_on(chip().flush_async()).unwrap();
    assert_shows(&sim, &[0; 4]);
    assert_eq!(sim.untyped().zero_delays(), 0);
}

fn counts_the_cycles_at<const HZ: u32>() {
    let powers = (0..32).flat_map(|bit| [(1 << bit) - 1, 1 << bit]);
    for ns in (0..2_000).chain(powers).chain([u32::MAX]) {
        let mut cycles = 0;
        let spin = |count: u32| {
            assert!((1..=65_535).contains(&count), "{count} for {ns} ns");
            cycles += u64::from(count);
        };
        CycleDelay::<HZ, _>::new(spin).delay_ns(ns);
        let needed = (u64::from(ns) * u64::from(HZ)).div_ceil(1_000_000_000);
        let most = needed + needed / 50 + u64::from(ns > 0);
        assert!(
            (needed..=most).contains(&cycles),
            "{cycles} for {ns} ns at {HZ} Hz"
        );
    }
}

#[test]
fn a_cycle_delay_is_never_short_and_hardly_long() {
    counts_the_cycles_at::<1_000_000>();
    counts_the_cycles_at::<16_000_000>();
    counts_the_cycles_at::<{ 125_000_000 / 3 }>();
    counts_the_cycles_at::<600_000_000>();
    counts_the_cycles_at::<{ u32::MAX }>();
}

#[test]
fn a_cycle_delay_drives_a_bus() {
    let sim = Tm1638Sim::new();
    let spin = |cycles: u32| sim.advance(Duration::from_nanos(8) * cycles);
    let delay = CycleDelay::<125_000_000, _>::new(spin);
    let mut chip = Tm1638::new(ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), delay));
    chip.set_ram(PICTURE);
    chip.flush().unwrap();
    assert_shows(&sim, &PICTURE);
}

#[test]
fn a_cycle_delay_has_a_type_that_can_be_named() {
    const DELAY: CycleDelay<16_000_000> = CycleDelay::new(|cycles| assert_eq!(cycles, 2));
    { DELAY }.delay_ns(100);
}
