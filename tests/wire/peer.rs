//! A driver that we did not write, tm1637-embedded-hal, on our simulated TM1637.

use ledchip::chips::tm1637::Chip;
use ledchip::sim::{Rule, Sim, block_on};
use tm1637_embedded_hal::{Brightness, TM1637Builder};

const DIGITS: [u8; 4] = [0x06, 0xDB, 0x4F, 0x66];

fn drive(sim: &Sim<Chip>, delay_us: u32) {
    let mut peer = TM1637Builder::new(sim.clk(), sim.dio(), sim.delay())
        .brightness(Brightness::L3)
        .delay_us(delay_us)
        .build_blocking::<4>();
    peer.init().unwrap();
    peer.display_slice(0, &DIGITS).unwrap();
}

#[track_caller]
fn assert_shows_the_digits(sim: &Sim<Chip>) {
    let expected = "40 | C0 00 00 00 00 | 8B | 40 | C0 06 DB 4F 66";
    assert_eq!(sim.frames().to_string(), expected);
    assert_eq!(sim.lit_ram()[..4], DIGITS);
    assert_eq!(sim.brightness(), Some(3));
    assert_eq!(sim.violations(), []);
}

#[test]
fn it_drives_the_simulated_chip() {
    for (picofarads, delay_us) in [(10, 2), (10, 100), (10_000, 125)] {
        let sim = Sim::builder().capacitance_pf(picofarads).build();
        drive(&sim, delay_us);
        assert_shows_the_digits(&sim);
    }
}

#[test]
fn so_does_its_async_driver() {
    let sim = Sim::<Chip>::new();
    let mut peer = TM1637Builder::new(sim.clk(), sim.dio(), sim.delay())
        .brightness(Brightness::L3)
        .build_async::<4>();
    block_on(peer.init()).unwrap();
    block_on(peer.display_slice(0, &DIGITS)).unwrap();
    assert_shows_the_digits(&sim);
}

#[test]
fn with_too_short_a_delay_for_10_nf_it_fails_as_people_report() {
    let sim = Sim::builder().capacitance_pf(10_000).build();
    drive(&sim, 10);
    assert!(!sim.is_on());
    assert!(sim.violations().iter().any(|v| v.rule == Rule::LostPulse));
}
