//! What people see on the display, in the situations that other drivers get wrong.

use ledchip::bus::{Bus, Carries, ReadBus};
use ledchip::chips::tm1650;
use ledchip::sim::Sim;
use ledchip::{Address, Brightness, HasKeys};

use super::rig::*;

/// Runs a scenario on one chip of each kind.
macro_rules! on_each_kind {
    ($scenario:ident) => {
        for_each!($scenario {
            sm1628c: Sm1628c on three_wire,
            gn1616: Gn1616 on three_wire,
            pt6964: Pt6964 on three_wire,
            gs1651: Gs1651 on two_wire,
            tm1640: Tm1640 on two_wire,
            tm1650: Tm1650 on two_wire,
            fd6551: Fd6551 on two_wire,
            tm1652: Tm1652 on uart,
        });
    };
}

/// What was lit since the logs were cleared, in turn.
fn shown<C>(sim: &Sim<C>) -> Vec<Vec<u8>> {
    sim.history().into_iter().map(|s| s.lit_ram).collect()
}

fn is_dark(lit_ram: &[u8]) -> bool {
    lit_ram.iter().all(|byte| *byte == 0)
}

fn brightness_alone_takes_one_frame<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    let mut rig = Rig::new(bus).started();
    rig.driver.set_brightness(Brightness::MAX);
    assert_eq!(rig.sim.brightness(), Some(0));
    rig.assert_flush();
    assert_eq!(rig.sim.frames().len(), 1);
}

fn a_write_while_off_stays_dark<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    let mut rig = Rig::new(bus).started();
    rig.driver.set_on(false);
    rig.assert_flush();
    rig.sim.clear_logs();
    rig.paint(1);
    rig.driver.flush().unwrap();
    rig.driver.refresh().unwrap();
    assert!(shown(&rig.sim).iter().all(|lit| is_dark(lit)));

    rig.driver.set_on(true);
    rig.assert_flush();
    assert!(!is_dark(&rig.sim.lit_ram()));
}

fn nothing_random_shows_at_power_on<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    let mut rig = Rig::new(bus);
    rig.assert_flush();
    let shown = shown(&rig.sim);
    assert_eq!(shown.len(), 2, "{shown:02X?}");
    assert!(is_dark(&shown[0]));
}

fn refresh_mends_a_brown_out<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    let mut rig = Rig::new(bus).started();
    let lit = rig.sim.lit_ram();
    rig.sim.brown_out();
    rig.driver.refresh().unwrap();
    rig.assert_no_violation();
    rig.assert_picture();
    assert_eq!(shown(&rig.sim), [lit.clone(), vec![0; lit.len()], lit]);
}

fn refresh_finds_a_late_chip<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    let mut rig = Rig::new(bus);
    rig.sim.unplug();
    // Only chips that acknowledge can give an error here.
    let _ = rig.driver.flush();
    rig.sim.brown_out();
    rig.driver.refresh().unwrap();
    rig.assert_no_violation();
    rig.assert_picture();
}

fn nothing_flickers<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    let mut rig = Rig::new(bus).started();
    let before = rig.sim.lit_ram();
    rig.driver.set_byte(Address::try_from(2).unwrap(), 0x06);
    rig.assert_flush();
    rig.driver.refresh().unwrap();
    let mut after = before.clone();
    after[2] = 0x06;
    assert_eq!(shown(&rig.sim), [before, after]);
}

on_each_kind!(brightness_alone_takes_one_frame);
on_each_kind!(a_write_while_off_stays_dark);
on_each_kind!(nothing_random_shows_at_power_on);
on_each_kind!(refresh_mends_a_brown_out);
on_each_kind!(refresh_finds_a_late_chip);
on_each_kind!(nothing_flickers);

fn a_write_after_a_key_read_lands<C, B>(bus: Connect<C, B>)
where
    C: Subject + HasKeys,
    B: ReadBus + Carries<C::Protocol>,
{
    let mut rig = Rig::new(bus).started();
    rig.assert_key(C::KEYS[0]);
    rig.driver.set_byte(Address::try_from(2).unwrap(), 0x06);
    rig.assert_flush();
}

for_each!(a_write_after_a_key_read_lands {
    sm1628c: Sm1628c on three_wire,
    tm1638: Tm1638 on three_wire,
    tm1637: Tm1637 on two_wire,
    tm1650: Tm1650 on two_wire,
});

#[test]
fn tm1650_levels_rise_although_code_0_is_the_brightest() {
    let sim = Sim::<Tm1650>::new();
    let mut chip = tm1650::Tm1650::new(two_wire(&sim), tm1650::Mode4x8);
    chip.flush().unwrap();
    sim.take_frames();
    for level in 0..8 {
        chip.set_brightness(Brightness::try_from(level).unwrap());
        chip.flush().unwrap();
    }
    let expected = "48 11 | 48 21 | 48 31 | 48 41 | 48 51 | 48 61 | 48 71 | 48 01";
    assert_eq!(sim.frames().to_string(), expected);
}
