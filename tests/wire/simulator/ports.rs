//! Outputs and inputs beside the display, on a chip with three bytes a grid.

use ledchip::sim::Rule;

use super::masters::Master;
use super::{broken, ideal};

#[test]
fn one_segment_one_led_and_one_key() {
    let sim = ideal("PT6311");
    let mut master = Master::new(&sim);
    let clear = [&[0xC0][..], &[0; 48]].concat();
    // Codes 0 to 7 all mean 8×20.
    master.three_wire(&[&[0x40], &clear, &[0x05], &[0x8F]]);
    assert_eq!(sim.output("leds"), None);
    master.three_wire(&[&[0x40], &[0xC5, 0x08], &[0x41, 0xFE]]);
    assert!(sim.is_lit(2, 20));
    assert_eq!(sim.output("leds"), Some(0b00001));

    sim.set_key("Ks3K2", true);
    assert_eq!(master.three_wire_keys(6), [0, 0x02, 0, 0, 0, 0]);
    assert_eq!(broken(&sim), []);
}

#[test]
fn switches_are_read_with_noise_in_the_other_bits() {
    let sim = ideal("PT6311");
    let mut master = Master::new(&sim);
    sim.set_input("read_switches", 0b1001);
    let replies = [(); 4].map(|()| master.three_wire_read(0x43, 1)[0]);
    assert_eq!(replies.map(|reply| reply & 0x0F), [0b1001; 4]);
    assert!(replies.iter().any(|reply| *reply != replies[0]));
    assert_eq!(broken(&sim), []);
}

#[test]
fn ram_needs_the_data_command_again_after_a_port() {
    for port in [[0x41, 0xFE], [0x43, 0xFF]] {
        let sim = ideal("PT6311");
        let before = sim.ram();
        Master::new(&sim).three_wire(&[&[0x40], &port, &[0xC0, !before[0]]]);
        assert_eq!(
            (sim.ram(), broken(&sim)),
            (before, vec![Rule::NoDataCommand])
        );
    }
}

#[test]
#[should_panic(expected = r#"PT6311 has no input `switches`; it has ["read_switches"]"#)]
fn a_misspelt_input() {
    ideal("PT6311").set_input("switches", 0);
}
