//! The analogue lines, the clock, and faults of the MCU.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use ledchip::sim::{Error, Sim, block_on};

use super::{builder, ideal};

/// When the MCU, and when the chip, sees a released DIO go high.
fn rise_in_ns(sim: Sim<()>) -> (u128, u128) {
    let mut dio = sim.dio();
    dio.set_low().unwrap();
    sim.advance(Duration::from_millis(1));
    dio.set_high().unwrap();
    let released = sim.now();
    while dio.is_low().unwrap() {
        sim.delay().delay_ns(1);
    }
    let mcu = sim.now() - released;
    sim.advance(Duration::from_millis(1));
    (mcu.as_nanos(), (sim.edges()[1].at - released).as_nanos())
}

/// RC · ln(0.995 / (1 − threshold)), as 50 Ω against 10 kΩ leaves 0.005 VDD on the line.
#[test]
fn a_released_line_follows_its_rc() {
    assert_eq!(rise_in_ns(builder("TM1637").build()), (69, 120));
    let module = builder("TM1637").capacitance_pf(10_000).mcu_threshold(0.3);
    assert_eq!(rise_in_ns(module.build()), (35_169, 119_899));
    let stiff = builder("TM1637").capacitance_pf(1_000).pull_up_ohms(1_000);
    assert_eq!(rise_in_ns(stiff.build()), (645, 1_156));
}

#[test]
fn a_falling_edge_takes_time_too() {
    let sim = builder("TM1637").capacitance_pf(10_000).build();
    sim.dio().set_low().unwrap();
    assert!(sim.dio().is_high().unwrap());
    sim.advance(Duration::from_micros(1));
    assert_eq!(sim.edges()[0].at, Duration::from_nanos(605));
}

#[test]
fn calls_and_delays_cost_what_was_set() {
    let micros = Duration::from_micros;
    let slow = builder("TM1637").call_cost(micros(4)).delay_cost(micros(2));
    let sim = slow.timer_tick(micros(30)).build();
    sim.clk().set_low().unwrap();
    sim.dio().is_high().unwrap();
    sim.delay().delay_us(1);
    assert_eq!((sim.now(), sim.calls()), (micros(11), 2));
    block_on(embedded_hal_async::delay::DelayNs::delay_us(
        &mut sim.delay(),
        31,
    ));
    assert_eq!(sim.now(), micros(71));
}

#[test]
fn mishaps_strike_at_their_call_and_only_there() {
    let sim = ideal("TM1637");
    sim.short_dio_at_call(3);
    sim.fail_call(0);
    sim.interrupt_at_call(1, Duration::from_micros(5));
    assert_eq!(sim.dio().set_low(), Err(Error::Injected));
    assert_eq!(sim.dio().is_high(), Ok(true));
    assert_eq!(sim.now(), Duration::from_micros(5));
    for expected in [true, true, false] {
        assert_eq!(sim.dio().is_high(), Ok(expected));
        sim.delay().delay_ns(1);
    }
    sim.mend_dio();
    sim.delay().delay_ns(1);
    assert_eq!(sim.dio().is_high(), Ok(true));
}

#[test]
fn the_vcd_has_the_chips_wires_and_their_edges() {
    let sim = ideal("TM1637");
    sim.dio().set_low().unwrap();
    sim.delay().delay_ns(500);
    sim.clk().set_low().unwrap();
    sim.delay().delay_ns(500);
    let expected = "$timescale 1 ns $end\n$scope module TM1637 $end\n\
        $var wire 1 C CLK $end\n$var wire 1 D DIO $end\n$upscope $end\n$enddefinitions $end\n\
        #0\n1C\n1D\n#1\n0D\n#501\n0C\n#2000\n";
    assert_eq!(sim.vcd(), expected);
}
