//! Each limit passes at its very value, and is reported one nanosecond below it.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use ledchip::sim::{Drive, Rule};

use super::masters::{Master, Waits};
use super::{broken, builder, ideal};

#[track_caller]
fn assert_limit(
    (chip, rule, limit): (&str, Rule, u64),
    spoil: impl Fn(&mut Waits, u64),
    run: impl Fn(&mut Master),
) {
    let violations_at = |time| {
        let sim = ideal(chip);
        let mut master = match chip {
            "FD6551" => Master::msb_first(&sim),
            _ => Master::new(&sim),
        };
        spoil(&mut master.waits, time);
        run(&mut master);
        sim.violations()
    };
    assert_eq!(violations_at(limit), [], "{rule:?} at the limit");
    let violations = violations_at(limit - 1);
    assert!(!violations.is_empty(), "{rule:?} was not caught");
    for violation in violations {
        assert_eq!(violation.rule, rule);
        assert!(rule.is_timing());
        let timing = violation.timing.unwrap();
        assert_eq!(timing.measured, Duration::from_nanos(limit - 1));
        assert_eq!(timing.limit, Duration::from_nanos(limit));
    }
}

#[test]
fn three_wire_limits() {
    let write = |master: &mut Master| master.three_wire(&[&[0x40], &[0xC0, 0x55]]);
    let limit = |rule, ns| ("GN1628", rule, ns);
    let period = |w: &mut Waits, t| (w.low, w.high) = (500, t - 500);
    assert_limit(limit(Rule::ClockRate, 1000), period, write);
    assert_limit(limit(Rule::ClockHigh, 400), |w, t| w.high = t, write);
    assert_limit(limit(Rule::ClockLow, 400), |w, t| w.low = t, write);
    assert_limit(("SM1628C", Rule::ClockLow, 500), |w, t| w.low = t, write);
    assert_limit(limit(Rule::Setup, 100), |w, t| w.setup = t, write);
    assert_limit(limit(Rule::Hold, 100), |w, t| w.hold = t, write);
    let gap = |w: &mut Waits, t| w.between_frames = t;
    assert_limit(limit(Rule::StrobePulse, 1000), gap, write);
    let tail = |w: &mut Waits, t| w.before_end = t;
    assert_limit(limit(Rule::ClockToStrobe, 1000), tail, write);
    let read = |master: &mut Master| drop(master.three_wire_keys(5));
    assert_limit(limit(Rule::ReadWait, 2000), |w, t| w.read_wait = t, read);
}

#[test]
fn two_wire_limits() {
    let write = |master: &mut Master| assert!(master.two_wire(&[&[0x40], &[0xC0, 0xAA]]));
    let limit = |rule, ns| ("TM1637", rule, ns);
    let period = |w: &mut Waits, t| (w.low, w.high) = (1000, t - 1000);
    assert_limit(limit(Rule::ClockRate, 2000), period, write);
    assert_limit(limit(Rule::ClockHigh, 400), |w, t| w.high = t, write);
    assert_limit(limit(Rule::ClockLow, 400), |w, t| w.low = t, write);
    assert_limit(limit(Rule::Setup, 100), |w, t| w.setup = t, write);
    assert_limit(limit(Rule::StartHold, 100), |w, t| w.after_start = t, write);
    assert_limit(limit(Rule::StopSetup, 100), |w, t| w.before_end = t, write);
    let gap = |w: &mut Waits, t| w.between_frames = t;
    assert_limit(limit(Rule::StartSetup, 100), gap, write);

    // 240 kHz.
    let read = |master: &mut Master| assert_eq!(master.two_wire_keys(0x42), (0xFF, true));
    assert_limit(limit(Rule::ReadClockRate, 4166), period, read);

    let write = |master: &mut Master| assert!(master.two_wire(&[&[0x48, 0x01]]));
    let ninth = |w: &mut Waits, t| w.ninth_high = t;
    assert_limit(("FD6551", Rule::AckPulse, 1000), ninth, write);
}

#[test]
fn a_bus_with_no_waits_is_caught_although_no_edge_arrives() {
    let sim = builder("TM1638").build();
    let master = Master::new(&sim);
    sim.stb().set_low().unwrap();
    master.clk(false);
    master.clk(true);
    assert_eq!(broken(&sim), [Rule::LostPulse]);

    // Two frames become one.
    master.wait(1_000);
    sim.stb().set_high().unwrap();
    sim.stb().set_low().unwrap();
    assert_eq!(broken(&sim), [Rule::LostPulse]);

    let sim = builder("TM1640").build();
    let master = Master::new(&sim);
    master.dio(false);
    master.clk(false);
    master.clk(true);
    assert_eq!(broken(&sim), [Rule::LostPulse]);
}

#[test]
fn a_bus_that_is_too_fast_for_a_modules_capacitors_is_caught() {
    let on_module = |drive| builder("TM1637").capacitance_pf(10_000).clk_drive(drive);

    let sim = on_module(Drive::OpenDrain).build();
    Master::new(&sim).two_wire(&[&[0x8F]]);
    assert!(broken(&sim).contains(&Rule::LostPulse));
    assert!(!sim.is_on());

    let sim = on_module(Drive::PushPull).build();
    Master::new(&sim).two_wire(&[&[0x8F]]);
    assert!(broken(&sim).contains(&Rule::UndecidedLevel));
    assert!(!sim.is_on());
}

#[test]
fn a_bit_that_is_clocked_while_the_chip_still_holds_its_ack_is_caught() {
    let slow_chip = builder("TM1637").output_delay(Duration::from_micros(11));
    let sim = slow_chip.build();
    Master::new(&sim).two_wire(&[&[0x40], &[0xC0, 0x01]]);
    assert!(broken(&sim).contains(&Rule::UndecidedLevel));
}

#[test]
fn a_frame_within_the_power_on_wait_is_ignored() {
    let sim = builder("TM1650").build();
    sim.advance(Duration::from_millis(59));
    assert!(!Master::msb_first(&sim).two_wire(&[&[0x48, 0x01]]));
    assert_eq!(broken(&sim), [Rule::PowerOnWait]);
    assert!(!sim.is_on());

    sim.advance_to(Duration::from_millis(60));
    assert!(Master::msb_first(&sim).two_wire(&[&[0x48, 0x01]]));
    assert_eq!(broken(&sim), []);
    assert!(sim.is_on());
}

#[test]
fn a_violation_reads_as_a_sentence() {
    let sim = ideal("GN1628");
    let mut master = Master::new(&sim);
    master.waits.before_end = 250;
    master.three_wire(&[&[0x40]]);
    assert_eq!(
        sim.violations()[0].to_string(),
        "at 160.251µs: STB rises too soon after CLK (250ns; the limit is 1µs)"
    );
}
