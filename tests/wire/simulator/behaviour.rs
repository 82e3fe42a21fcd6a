//! What the simulated chips do with frames that are right.

use embedded_hal::digital::InputPin;
use ledchip::sim::{Rule, Sim};

use super::masters::Master;
use super::{broken, builder, ideal, model};

#[test]
fn ram_is_random_at_power_on_and_follows_the_seed() {
    let ram = |seed| builder("TM1638").seed(seed).build().ram();
    assert_eq!(ram(1), ram(1));
    assert_ne!(ram(1), ram(2));
    assert!(ram(0).iter().filter(|byte| **byte != 0).count() > 12);
}

#[test]
fn the_sample_program_lights_every_led_that_has_pins() {
    let sim = ideal("SM1628C");
    let picture = [&[0xC0][..], &[0xFF; 14]].concat();
    Master::new(&sim).three_wire(&[&[0x03], &[0x40], &picture, &[0x8F]]);
    assert_eq!(format!("{:#}", sim.frames()), "03 | 40 | C0 FF×14 | 8F");
    assert_eq!(sim.lit_ram(), [0xFF, 0x03].repeat(7));
    assert_eq!(
        (sim.mode().unwrap(), sim.brightness()),
        ("7x10".into(), Some(7))
    );
    assert!(sim.is_lit(7, 10) && !sim.is_lit(7, 12) && !sim.is_lit(8, 1) && !sim.is_lit(0, 0));

    Master::new(&sim).three_wire(&[&[0x00], &[0x88]]);
    assert_eq!(sim.lit_ram(), [[0xFF, 0x3B].repeat(4), vec![0; 6]].concat());
    assert!(sim.is_lit(4, 14) && !sim.is_lit(4, 11) && !sim.is_lit(5, 1));
    assert_eq!(sim.violations(), []);
}

#[test]
fn the_history_shows_a_flash_of_random_segments() {
    let sim = ideal("TM1637");
    let random = sim.ram();
    Master::new(&sim).two_wire(&[&[0x8F], &[0x40], &[0xC0, 0, 0, 0, 0, 0, 0]]);
    assert_eq!(sim.history()[1].lit_ram, random);
    assert_eq!(sim.history().last().unwrap().lit_ram, [0; 6]);
}

#[test]
fn only_a_different_mode_switches_the_display_off_and_stops_the_scan() {
    let sim = ideal("SM1628C");
    let mut master = Master::new(&sim);
    sim.set_key("Ks1K1", true);
    master.three_wire(&[&[0x8F], &[0x03]]);
    assert!(sim.is_on());
    master.three_wire(&[&[0x02]]);
    assert!(!sim.is_on());
    assert_eq!(master.three_wire_keys(5)[0] & 1, 0);
    master.three_wire(&[&[0x8F]]);
    assert_eq!(master.three_wire_keys(5)[0] & 1, 1);
}

#[test]
fn key_bits_are_exact_and_undefined_bits_are_noisy() {
    let sim = ideal("GN1668");
    sim.set_key("Ks3K2", true);
    sim.set_key("Ks10K1", true);
    let mut noise = Vec::new();
    for _ in 0..4 {
        let reply = Master::new(&sim).three_wire_keys(5);
        assert_eq!(sim.take_frames()[0].reply, reply);
        let defined: Vec<_> = reply.iter().map(|byte| byte & !0x24).collect();
        assert_eq!(defined, [0x00, 0x02, 0x00, 0x00, 0x08]);
        noise.extend(reply.iter().map(|byte| byte & 0x24));
    }
    assert!(noise.contains(&0x00) && noise.contains(&0x24));
}

#[test]
fn key_codes_follow_the_held_bit_and_pairs_win() {
    let sim = ideal("TM1650");
    let mut master = Master::msb_first(&sim);
    let mut code_after = |key, held| {
        sim.set_key(key, held);
        master.two_wire_keys(0x4F).0
    };
    assert_eq!(code_after("Dig2Ki2", true), 0x2E, "no scan while off");
    Master::msb_first(&sim).two_wire(&[&[0x48, 0x01]]);
    assert_eq!(code_after("Dig4Ki7", true), 0x4D);
    assert_eq!(code_after("Dig2Ki1", true), 0x7D);
    assert_eq!(code_after("Dig2Ki2", false), 0x45);
    assert_eq!(code_after("Dig2Ki1", false), 0x77);
    assert_eq!(code_after("Dig4Ki7", false), 0x37);
    assert_eq!(sim.violations(), []);
}

#[test]
fn a_key_read_that_directly_follows_another_finds_no_key() {
    let sim = ideal("TM1637");
    let mut master = Master::new(&sim);
    sim.set_key("Ks1K1", true);
    assert_eq!([(); 2].map(|()| master.two_wire_keys(0x42).0), [0xF7, 0xFF]);
    master.two_wire(&[&[0x40]]);
    assert_eq!(master.two_wire_keys(0x42).0, 0xF7);
}

#[test]
fn the_address_counter_runs_through_a_gap() {
    let mut gapped = model("TM1637");
    gapped.ram.address_codes = vec![0, 1, 2, 3, 0x0C, 0x0D];
    let write = gapped.commands.iter_mut().find(|it| it.name == "write_ram");
    write.unwrap().fields[0].high = 3;
    let sim = Sim::from_model(&gapped).build();
    let before = sim.ram();

    Master::new(&sim).two_wire(&[&[0x40], &[0xC0, 0, 1, 2, 3, 4, 5]]);
    assert_eq!(sim.ram(), [0, 1, 2, 3, before[4], before[5]]);
    assert_eq!(broken(&sim), [Rule::PastEndOfRam]);
    Master::new(&sim).two_wire(&[&Vec::from_iter([0xC0].into_iter().chain(0..14))]);
    assert_eq!(sim.ram(), [0, 1, 2, 3, 12, 13]);
}

#[test]
fn each_style_of_ack() {
    // DIO before the ninth rising edge, after it, and after the ninth falling edge.
    let mut silent = model("CH455");
    silent.framing.ack_is_optional = false;
    let styles = [
        (model("TM1637"), [false, false, true]),
        (model("TM1651"), [false, true, true]),
        (model("CH455"), [false, true, true]),
        (silent, [true, true, true]),
    ];
    for (model, expected) in styles {
        let (chip, sim) = (&model.name, Sim::from_model(&model).build());
        sim.brown_out();
        let mut master = Master::new(&sim);
        master.start();
        master.exchange(0x40);
        let before = master.clock(true);
        master.wait(1_000);
        let during = sim.dio().is_high().unwrap();
        assert_eq!([before, during, master.clock(true)], expected, "{chip}");
        assert_eq!(sim.frames().len(), 0, "{chip} took its ACK for a stop");
    }
    for (chip, acknowledges) in [("TM1650", true), ("AiP650E", false)] {
        let reply = Master::msb_first(&ideal(chip)).two_wire_keys(0x4F);
        assert_eq!(reply, (0x2E, acknowledges), "{chip}");
    }
}

#[test]
fn a_chip_without_ack_takes_eight_clocks_a_byte() {
    let sim = ideal("TM1640");
    let mut master = Master::new(&sim);
    for frame in [&[0x44][..], &[0xCF, 0xA5]] {
        master.start();
        for byte in frame {
            master.exchange(*byte);
        }
        master.stop();
    }
    assert_eq!(sim.frames().to_string(), "44 | CF A5");
    assert_eq!((sim.ram()[15], sim.violations()), (0xA5, vec![]));
}

#[test]
fn settings_and_reversed_levels_are_decoded() {
    let sim = ideal("TM1650");
    Master::msb_first(&sim).two_wire(&[&[0x48, 0x1D]]);
    assert_eq!(sim.setting("sleep").unwrap(), "Asleep");
    assert_eq!(
        (sim.mode().unwrap(), sim.brightness()),
        ("4x7".into(), Some(0))
    );
    assert!(sim.is_on());
}

#[test]
fn an_unplugged_chip_is_dark_and_silent_and_comes_back_with_nothing() {
    let sim = ideal("GS1651");
    let mut master = Master::new(&sim);
    assert!(master.two_wire(&[&[0x40], &[0xC0, 1, 2, 3, 4], &[0x8F]]));
    sim.unplug();
    assert!(!master.two_wire(&[&[0x8F]]));
    assert_eq!(sim.lit_ram(), [0; 4]);
    sim.plug_in();
    assert!(!sim.is_on());
    assert_ne!(sim.ram(), [1, 2, 3, 4]);
}
