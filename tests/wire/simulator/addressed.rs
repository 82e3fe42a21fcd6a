//! Chips with an I²C address.

use std::time::Duration;

use embedded_hal::i2c::{I2c, NoAcknowledgeSource};
use ledchip::sim::{Error, Rule, Sim};

use super::masters::Master;
use super::{broken, builder, ideal};

const SCAN: Duration = Duration::from_millis(30);

fn send(sim: &Sim<()>, address: u8, frames: &[&[u8]]) {
    for frame in frames {
        sim.i2c(100_000).write(address, frame).unwrap();
    }
}

fn keys(sim: &Sim<()>) -> [u8; 6] {
    let mut reply = [0; 6];
    sim.i2c(100_000)
        .write_read(0x70, &[0x40], &mut reply)
        .unwrap();
    reply
}

#[test]
fn start_up_and_one_blinking_led() {
    let sim = ideal("HT16K33");
    send(
        &sim,
        0x70,
        &[
            &[0x21],
            &[0xA0],
            &[0xEF],
            &[0; 17],
            &[0x81],
            &[0x05, 0x02],
            &[0x85],
        ],
    );
    assert_eq!(
        format!("{:#}", sim.frames()),
        "21 | A0 | EF | 00 00×16 | 81 | 05 02 | 85"
    );
    // ROW9 of COM2.
    assert!(sim.is_lit(3, 10));
    assert_eq!(
        sim.lit_ram()
            .iter()
            .map(|byte| byte.count_ones())
            .sum::<u32>(),
        1
    );
    assert_eq!(
        (sim.setting("blink").unwrap(), broken(&sim)),
        ("OneHz".into(), vec![])
    );
}

#[test]
fn the_simulated_controller_keeps_to_fast_mode_at_400_khz() {
    for picofarads in [0, 10] {
        let sim = ideal("HT16K33");
        sim.set_capacitance_pf(picofarads);
        let mut i2c = sim.i2c(400_000);
        i2c.write(0x70, &[0x21]).unwrap();
        i2c.write_read(0x70, &[0x40], &mut [0; 6]).unwrap();
        assert_eq!((sim.frames().len(), sim.violations()), (2, vec![]));
    }
}

#[test]
fn the_pointer_wraps() {
    let sim = ideal("HT16K33");
    send(&sim, 0x70, &[&[0x0F, 0x11, 0x22]]);
    assert_eq!(
        (sim.ram()[15], sim.ram()[0], broken(&sim)),
        (0x11, 0x22, vec![])
    );
}

#[test]
fn other_addresses_are_left_alone() {
    let sim = builder("HT16K33").i2c_address(0x73).build();
    sim.brown_out();
    let refused = sim.i2c(100_000).write(0x70, &[0x21]);
    assert_eq!(refused, Err(Error::NoAck(NoAcknowledgeSource::Address)));
    assert!(!Master::msb_first(&sim).two_wire(&[&[0xE0, 0xE3]]));
    assert_eq!((sim.frames().len(), sim.brightness()), (0, Some(15)));
    send(&sim, 0x73, &[&[], &[0xE3]]);
    assert_eq!((sim.brightness(), broken(&sim)), (Some(3), vec![]));
}

#[test]
#[should_panic(expected = "TM1680 cannot have the I²C address 0x70; it can have [72, 73]")]
fn an_address_that_the_chip_cannot_have() {
    let _ = builder("TM1680").i2c_address(0x70);
}

#[test]
fn a_second_chip_shares_both_lines_and_takes_the_next_address() {
    let first = ideal("HT16K33");
    let second = first.untyped().add_chip(first.untyped().chip());
    second.brown_out();
    send(&first, 0x70, &[&[0xE1]]);
    send(&first, 0x71, &[&[0xE2]]);
    assert_eq!(
        [first.brightness(), second.brightness()],
        [Some(1), Some(2)]
    );
    assert_eq!([first.violations(), second.violations()], [[], []]);
}

#[test]
fn a_read_follows_a_repeated_start_or_a_stop_and_may_end_early() {
    let sim = ideal("HT16K33");
    send(&sim, 0x70, &[&[0x21]]);
    sim.set_key("Ks0K1", true);
    sim.set_key("Ks2K13", true);
    assert_eq!(keys(&sim), [0x01, 0, 0, 0, 0, 0x10]);

    sim.advance(SCAN);
    let mut reply = [0; 2];
    send(&sim, 0x70, &[&[0x40]]);
    sim.i2c(100_000).read(0x70, &mut reply).unwrap();
    assert_eq!(
        sim.frames().to_string(),
        "21 | 40 → 01 00 00 00 00 10 | 40 → 01 00"
    );
    assert_eq!((reply, broken(&sim)), ([0x01, 0x00], vec![]));
}

#[test]
fn presses_add_up_until_a_read_and_a_held_key_is_back_after_a_scan() {
    let sim = ideal("HT16K33");
    sim.set_key("Ks0K1", true);
    sim.advance(SCAN);
    assert_eq!(keys(&sim)[0], 0, "standby does not scan");

    send(&sim, 0x70, &[&[0x21]]);
    sim.set_key("Ks0K2", true);
    sim.set_key("Ks0K2", false);
    sim.advance(SCAN);
    assert_eq!([keys(&sim)[0], keys(&sim)[0]], [0b11, 0]);
    sim.advance(SCAN);
    sim.set_key("Ks0K1", false);
    assert_eq!(keys(&sim)[0], 0b01);
    sim.advance(SCAN);
    assert_eq!(keys(&sim)[0], 0);
}

#[test]
fn the_high_time_and_the_free_time_have_limits_of_their_own() {
    for (high, free, expected) in [
        (1200, 1300, vec![]),
        (599, 1300, vec![Rule::ClockHigh]),
        (1200, 1299, vec![Rule::StartSetup]),
    ] {
        let sim = ideal("HT16K33");
        let mut master = Master::msb_first(&sim);
        (master.waits.high, master.waits.between_frames) = (high, free);
        master.two_wire(&[&[0xE0, 0x21], &[0xE0, 0x81]]);
        assert_eq!(broken(&sim), expected);
    }
}

#[test]
fn commands_and_data_in_one_frame_with_nibble_addresses() {
    let sim = ideal("TM1680");
    send(
        &sim,
        0x72,
        &[&[0x80, 0xA4, 0x98, 0x81, 0x83, 0xBF], &[0x04, 0x00, 0x01]],
    );
    assert_eq!(sim.mode().unwrap(), "24x16");
    // ROW1×COM8.
    assert!(sim.is_lit(2, 9) && !sim.is_lit(2, 1));

    send(
        &sim,
        0x72,
        &[&[0xA0, 0x00, 0x06, 0x5B, 0x4F, 0x66], &[0x01, 0x21]],
    );
    assert_eq!(sim.lit_ram()[..4], [0x16, 0x52, 0x4F, 0x66]);
    assert_eq!(broken(&sim), []);
}

#[test]
fn ram_ends_where_the_mode_says() {
    let sim = ideal("TM1680");
    let before = sim.ram()[32];
    send(&sim, 0x72, &[&[0xA0, 0x3E, 0x11, !before]]);
    assert_eq!(
        (sim.ram()[32], broken(&sim)),
        (before, vec![Rule::PastEndOfRam])
    );
    send(&sim, 0x72, &[&[0xA4, 0x3E, 0x11, !before]]);
    assert_eq!((sim.ram()[32], broken(&sim)), (!before, vec![]));
}
