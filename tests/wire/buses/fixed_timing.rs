//! Fixed timing, and output-only data pins.

use ledchip::bus::{ThreeWire, TwoWire};
use ledchip::sim::{Builder, Drive, Sim};
use ledchip::{Error, HasKeys};

use super::faults::assert_recovers;
use super::rig::*;

fn board<C: Subject>(picofarads: u32, drive: Drive) -> Builder<C> {
    let board = Sim::builder().capacitance_pf(picofarads);
    board.mcu_threshold(0.7).clk_drive(drive)
}

/// Checks a write and a key read on a bus for bare lines, and on one for 10 nF.
macro_rules! check {
    ($chip:ident, |$sim:ident| $bus:expr) => {
        for drive in [Drive::PushPull, Drive::OpenDrain] {
            let rig = Rig::<$chip, _>::on(board(10, drive), |$sim| $bus);
            rig.started().assert_key($chip::KEYS[2]);
            for picofarads in [10, 10_000] {
                let rig = Rig::<$chip, _>::on(board(picofarads, drive), |$sim| {
                    $bus.with_rise_time::<121_000>()
                });
                rig.started().assert_key($chip::KEYS[2]);
            }
        }
    };
}

#[test]
fn fixed_timing_works_up_to_its_rise_time() {
    check!(Sm1628c, |s| ThreeWire::fixed(
        s.stb(),
        s.clk(),
        s.dio(),
        s.delay()
    ));
    check!(Tm1638, |s| ThreeWire::fixed(
        s.stb(),
        s.clk(),
        s.dio(),
        s.delay()
    ));
    check!(Gs1651, |s| TwoWire::fixed(s.clk(), s.dio(), s.delay()));
    check!(Tm1637, |s| TwoWire::fixed(s.clk(), s.dio(), s.delay()));
    check!(Aip650e, |s| TwoWire::fixed(s.clk(), s.dio(), s.delay()));
}

#[test]
fn fixed_timing_on_too_slow_a_line_is_an_error() {
    let module = board(10_000, Drive::OpenDrain);
    let mut rig = Rig::<Tm1637, _>::on(module, |s| TwoWire::fixed(s.clk(), s.dio(), s.delay()));
    assert!(matches!(
        rig.driver.flush(),
        Err(Error::NoAck | Error::DioStuckLow)
    ));
}

#[test]
fn fixed_timing_still_finds_a_missing_chip_and_a_short() {
    let mut rig = Rig::<Gs1651, _>::new(|s| TwoWire::fixed(s.clk(), s.dio(), s.delay()));
    rig.sim.unplug();
    assert_eq!(rig.driver.flush(), Err(Error::NoAck));
    rig.sim.plug_in();
    rig.sim.short_dio();
    assert_eq!(rig.driver.flush(), Err(Error::DioStuckLow));
    rig.sim.mend_dio();
    rig.sim.clear_logs();
    assert_recovers(&mut rig);
}

#[test]
fn chips_that_give_no_ack_are_written_through_a_plain_output() {
    let three_wire =
        |s: &Sim<Sm1628c>| ThreeWire::write_only(s.stb(), s.clk(), s.data_out(), s.delay());
    Rig::new(three_wire).assert_flush();
    Rig::<Tm1640, _>::new(|s| TwoWire::write_only(s.clk(), s.data_out(), s.delay())).assert_flush();
    Rig::<Ch455, _>::new(|s| TwoWire::write_only(s.clk(), s.data_out(), s.delay())).assert_flush();
}

/// The pin is push-pull, so a high ninth bit would be a short against the ACK.
#[test]
fn a_plain_output_does_not_fight_an_ack() {
    let sim = Sim::<Fd6551>::new();
    let bus = TwoWire::write_only(sim.clk(), sim.data_out(), sim.delay());
    ledchip::chips::fd6551::Fd6551::new(bus).flush().unwrap();
    assert_eq!((sim.is_on(), sim.violations()), (true, vec![]));
}
