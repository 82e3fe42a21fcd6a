//! The simulated MCU: interrupts, delays that tick, and a board that changes.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use ledchip::sim::{Sim, Wire};
use ledchip_sim::Ticks;

use super::{builder, ideal};

const fn ns(nanoseconds: u64) -> Duration {
    Duration::from_nanos(nanoseconds)
}

fn block_for(sim: &Sim<()>, nanoseconds: u32) {
    DelayNs::delay_ns(&mut sim.delay(), nanoseconds);
}

#[test]
fn interrupts_stretch_calls_and_hold_up_the_end_of_a_delay() {
    let sim = ideal("TM1637");
    sim.set_interrupts(ns(50), ns(200), ns(100));
    sim.untyped().set_call_cost(ns(60));
    let call_ends = [(); 5].map(|()| {
        sim.dio().is_high().unwrap();
        sim.now()
    });
    assert_eq!(call_ends, [60, 170, 230, 290, 400].map(ns));

    block_for(&sim, 180);
    assert_eq!(sim.now(), ns(580), "the timer runs through an interrupt");
    block_for(&sim, 130);
    assert_eq!(sim.now(), ns(750));

    sim.set_interrupts(ns(0), ns(0), ns(0));
    block_for(&sim, 160);
    assert_eq!(sim.now(), ns(910));
}

#[test]
fn delays_that_tick() {
    let tick = ns(1000);
    // Each delay begins 900 ns into a tick, and is asked for 0, 100, 1000 or 1001 ns.
    let kinds = [
        (Ticks::Exact, [0, 100, 1000, 1001]),
        (Ticks::Counter(tick), [0, 100, 100, 1100]),
        (Ticks::RoundUp(tick), [0, 1000, 1000, 2000]),
        (Ticks::RoundDown(tick), [0, 0, 1000, 1000]),
    ];
    for (ticks, expected) in kinds {
        let taken = [0, 100, 1000, 1001].map(|asked| {
            let sim = ideal("TM1637");
            sim.untyped().set_blocking_ticks(ticks);
            sim.advance(ns(900));
            block_for(&sim, asked);
            assert_eq!(sim.untyped().zero_delays(), u64::from(asked == 0));
            sim.now() - ns(900)
        });
        assert_eq!(taken, expected.map(ns), "{ticks:?}");
    }
}

#[test]
fn the_longest_poll_counts_blocking_delays_and_no_async_ones() {
    let sim = ideal("TM1637");
    let ((), longest) = sim.untyped().longest_poll(async {
        for blocking in [300, 700, 500] {
            block_for(&sim, blocking);
            AsyncDelayNs::delay_ms(&mut sim.delay(), 1).await;
        }
    });
    assert_eq!((longest, sim.now()), (ns(700), ns(3_001_500)));
}

#[test]
fn each_line_rises_by_its_own_capacitance_and_the_present_pull_up() {
    let sim = builder("TM1637").capacitance_pf(100).build();
    sim.untyped().set_clk_capacitance_pf(1000);
    sim.untyped().set_pull_up_ohms(20_000);
    sim.clk().set_low().unwrap();
    sim.dio().set_low().unwrap();
    sim.advance(ns(100_000));
    sim.clear_logs();
    sim.clk().set_high().unwrap();
    sim.dio().set_high().unwrap();
    sim.advance(ns(100_000));
    // 0.7 VDD is reached after 1.2 RC.
    let rises = sim.edges().into_iter();
    let tenths_of_us = rises.map(|edge| (edge.wire, edge.at.as_nanos() / 100 - 1000));
    assert_eq!(
        Vec::from_iter(tenths_of_us),
        [(Wire::Dio, 24), (Wire::Clk, 240)]
    );
}

#[test]
fn a_dio_that_never_drives_stays_high() {
    let sim = ideal("TM1638");
    for drives in [false, true] {
        sim.untyped().set_dio_drives(drives);
        sim.dio().set_low().unwrap();
        sim.advance(ns(1000));
        assert_eq!(sim.dio().is_low().unwrap(), drives);
    }
}
