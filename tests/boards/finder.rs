//! The wiring finder, and the guide that it belongs to.

use ledchip::chips::{tm1628, tm1637};
use ledchip::finder::Finder;
use ledchip::sim::Sim;

#[test]
fn it_lights_each_led_with_a_pin_alone_and_in_order() {
    let sim = Sim::<tm1628::Chip>::new();
    let mut chip = tm1628::Tm1628::new(bus!(ThreeWire, sim), tm1628::Mode5x12);
    let (mut finder, mut names) = (Finder::new(), Vec::new());
    while let Some(led) = finder.light_next(&mut chip) {
        chip.flush().unwrap();
        let mut alone = [0; 14];
        alone[usize::from(led.address())] = 1 << led.bit();
        assert_eq!(sim.lit_ram(), alone);
        names.push(led.to_string());
    }
    assert_eq!(names.len(), 5 * 12);
    // The chip has no SEG11.
    assert_eq!(
        names[..13].join(" "),
        "0.0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 1.0 1.1 1.3 1.4 2.0"
    );
    assert_eq!(chip.ram(), &[0; 14]);
    assert_eq!(finder.light_next(&mut chip).unwrap().to_string(), "0.0");
}

#[test]
fn it_steps_back() {
    let sim = Sim::<tm1637::Chip>::new();
    let mut chip = tm1637::Tm1637::new(bus!(TwoWire, sim));
    let mut finder = Finder::new();
    assert_eq!(finder.light_previous(&mut chip).unwrap().to_string(), "5.7");
    assert_eq!(finder.light_previous(&mut chip).unwrap().to_string(), "5.6");
    assert_eq!(chip.ram(), &[0, 0, 0, 0, 0, 0x40]);
    assert_eq!(
        std::iter::from_fn(|| finder.light_previous(&mut chip)).count(),
        46
    );
}

#[test]
fn it_names_a_key_once_for_each_press() {
    let sim = Sim::<tm1628::Chip>::new();
    let mut chip = tm1628::Tm1628::new(bus!(ThreeWire, sim), tm1628::Mode7x10);
    let mut finder = Finder::new();
    let mut pressed = || {
        finder
            .newly_pressed(chip.read_keys().unwrap())
            .collect::<Vec<_>>()
            .join(" ")
    };
    sim.press(tm1628::Key::Ks3K2);
    assert_eq!([pressed(), pressed()], ["Ks3K2", ""]);
    sim.press(tm1628::Key::Ks10K1);
    assert_eq!(pressed(), "Ks10K1");
    sim.release(tm1628::Key::Ks3K2);
    assert_eq!(pressed(), "");
    sim.press(tm1628::Key::Ks3K2);
    assert_eq!(pressed(), "Ks3K2");
}
