//! What real boards do to a bit-banged bus, one case at a time.

use std::time::Duration;

use ledchip::bus::{Bus, Carries, ReadBus, ThreeWire, TwoWire};
use ledchip::chips::tm1637;
use ledchip::sim::Drive;
use ledchip::{Error, HasKeys};

use super::rig::*;

const CLOCKS: [Drive; 2] = [Drive::PushPull, Drive::OpenDrain];

/// The picture is right, or the flush fails and the next one mends it.
#[track_caller]
fn assert_right_or_mended<C: Subject, B: Bus>(rig: &mut Rig<C, B>) {
    if rig.driver.flush().is_err() {
        rig.driver.flush().expect(&rig.case);
    }
    rig.assert_picture();
    rig.sim.clear_logs();
}

#[test]
fn a_timers_interrupt_does_no_harm_at_any_phase() {
    for (picofarads, threshold, length, period) in
        [(10_000, 0.3, 5_000, 50_000), (2_200, 0.5, 11_000, 22_700)]
    {
        for (phase, clk) in (0..period).step_by(900).zip(CLOCKS.iter().cycle()) {
            let board = board_with(picofarads, threshold).clk_drive(*clk);
            let case = format!("{picofarads} pF, phase {phase}");
            let mut rig = Rig::<Tm1638, _>::on(board, three_wire).named(case);
            let [length, period, phase] = [length, period, phase].map(Duration::from_nanos);
            rig.sim.set_interrupts(length, period, phase);
            for turn in 0..2 {
                rig.paint(turn);
                assert_right_or_mended(&mut rig);
            }
        }
    }
}

#[test]
fn a_line_may_grow_slower_after_the_first_flush() {
    for (from, to) in [(10, 47), (1_000, 2_200), (100, 130), (10, 10_000)] {
        for (threshold, clk) in [0.3, 0.5, 0.7]
            .iter()
            .flat_map(|it| CLOCKS.map(|c| (*it, c)))
        {
            let case = format!("{from} to {to} pF, {threshold} VDD, {clk:?}");
            let board = board_with(from, threshold).clk_drive(clk);
            let mut rig = Rig::<Tm1638, _>::on(board, three_wire).named(case);
            assert_right_or_mended(&mut rig);
            rig.sim.set_capacitance_pf(to);
            rig.paint(1);
            assert_right_or_mended(&mut rig);
            rig.paint(2);
            rig.assert_flush();
        }
    }
}

#[test]
fn an_mcu_may_grow_faster_after_the_first_flush() {
    for (picofarads, factor) in [(100, 3), (1_000, 3), (1_000, 4), (10_000, 4)] {
        for (call_ns, clk) in [240, 1_200, 4_800]
            .iter()
            .flat_map(|it| CLOCKS.map(|c| (*it, c)))
        {
            let call = Duration::from_nanos(call_ns);
            let board = board_with(picofarads, 0.3).call_cost(call).clk_drive(clk);
            let case = format!("{picofarads} pF, {call:?} / {factor}, {clk:?}");
            let mut rig = Rig::<Tm1638, _>::on(board, three_wire)
                .named(case)
                .started();
            rig.sim.untyped().set_call_cost(call / factor);
            rig.paint(1);
            assert_right_or_mended(&mut rig);
            rig.paint(2);
            rig.assert_flush();
        }
    }
}

#[test]
fn a_line_that_has_slowed_is_named() {
    let mut rig = Rig::<Tm1638, _>::on(board_with(1_000, 0.5), three_wire).started();
    rig.sim.set_capacitance_pf(2_200);
    rig.paint(1);
    assert_eq!(rig.driver.flush(), Err(Error::LineSlowed));
}

fn a_dio_that_never_drives_is_named<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    let mut rig = Rig::new(bus);
    for turn in 0..2 {
        rig.paint(turn);
        rig.sim.untyped().set_dio_drives(false);
        assert!(matches!(rig.driver.flush(), Err(Error::DioStuckHigh)));
        rig.sim.untyped().set_dio_drives(true);
        rig.driver.flush().unwrap();
        rig.assert_picture();
    }
}

for_each!(a_dio_that_never_drives_is_named {
    tm1638: Tm1638 on three_wire,
    tm1637: Tm1637 on two_wire,
    tm1640: Tm1640 on two_wire,
    fixed_tm1638: Tm1638 on |s| ThreeWire::fixed(s.stb(), s.clk(), s.dio(), s.delay()),
    fixed_tm1640: Tm1640 on |s| TwoWire::fixed(s.clk(), s.dio(), s.delay()),
});

fn weak_pull_ups_work_with_10_nf<C, B>(bus: Connect<C, B>)
where
    C: Subject + HasKeys,
    B: ReadBus + Carries<C::Protocol>,
{
    for threshold in [0.3, 0.5, 0.7] {
        let board = board_with(10_000, threshold).pull_up_ohms(50_000);
        let mut rig = Rig::on(board.clk_drive(Drive::OpenDrain), bus).started();
        rig.assert_key(C::KEYS[C::KEYS.len() - 1]);
    }
}

for_each!(weak_pull_ups_work_with_10_nf {
    tm1638: Tm1638 on three_wire,
    tm1637: Tm1637 on two_wire,
});

/// Such a line falls not much faster than it rises, so the ACK is late.
#[test]
fn a_strong_pull_up_works_with_10_nf() {
    for call_ns in (400..1_000).step_by(50) {
        let board = board_with(10_000, 0.28).pull_up_ohms(2_200);
        let board = board.call_cost(Duration::from_nanos(call_ns));
        let mut rig = Rig::<Gs1651, _>::on(board, two_wire).named(format!("{call_ns} ns"));
        rig.driver.flush().expect(&rig.case);
        rig.assert_picture();
    }
}

#[test]
fn a_key_is_read_behind_45_kiloohms_and_10_nf() {
    let board = board_with(10_000, 0.5).pull_up_ohms(45_000);
    Rig::<Tm1637, _>::on(board, two_wire).assert_key(tm1637::Key::Ks8K2);
}

#[test]
fn an_mcu_may_switch_at_1_4_volts_on_a_5_volt_line() {
    for picofarads in [100, 470, 1_000, 2_200, 4_700, 10_000] {
        let board = board_with(picofarads, 1.4 / 5.0).clk_drive(Drive::OpenDrain);
        let mut rig = Rig::<Tm1638, _>::on(board, three_wire).started();
        rig.assert_key(Tm1638::KEYS[4]);
    }
}

/// Only DIO can be measured, so this board needs the timing of its CLK to be given.
#[test]
fn fixed_timing_suits_10_nf_on_a_push_pull_clock_alone() {
    let mut rig = Rig::<Tm1638, _>::new(|sim| {
        sim.untyped().set_clk_capacitance_pf(10_000);
        let bus = ThreeWire::fixed(sim.stb(), sim.clk(), sim.dio(), sim.delay());
        bus.with_rise_time::<40_000>().with_push_pull_clock()
    });
    rig.assert_flush();
    rig.assert_key(Tm1638::KEYS[4]);
}

#[test]
fn a_push_pull_clock_need_not_wait_for_a_pull_up() {
    let board = || board_with(10_000, 0.5).clk_drive(Drive::PushPull);
    let plain = four_digits(Rig::on(board(), two_wire));
    let told = four_digits(Rig::on(board(), |sim| two_wire(sim).with_push_pull_clock()));
    assert!(told * 3 < plain, "{told:?} against {plain:?}");
}
