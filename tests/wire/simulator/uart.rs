//! TM1652's UART: 17 500 to 21 200 baud, odd parity, and 3 ms of silence after a frame.

use std::time::Duration;

use embedded_hal::digital::OutputPin;
use embedded_io::Write;
use ledchip::sim::{Rule, Sim, Uart};

use super::{broken, ideal};

fn send(sim: &Sim<()>, mut uart: Uart, bytes: &[u8], idle_us: u64) {
    uart.write_all(bytes).unwrap();
    uart.flush().unwrap();
    sim.advance(Duration::from_micros(idle_us));
}

/// Sends levels of 52 µs each.
fn bit_bang(sim: &Sim<()>, levels: &str) {
    for level in levels.chars().filter(|level| *level != ' ') {
        sim.data_out().set_state((level == '1').into()).unwrap();
        sim.advance(Duration::from_micros(52));
    }
    sim.advance(Duration::from_millis(4));
}

#[test]
fn a_frame_takes_effect_once_the_line_has_idled() {
    let sim = ideal("TM1652");
    send(&sim, sim.uart(), &[0x88, 0x06, 0x00, 0xFF], 3_000);
    assert_eq!(sim.ram()[1..4], [0x06, 0x00, 0xFF]);
    send(&sim, sim.uart(), &[0x18, 0x89], 2_900);
    assert!(!sim.is_on());
    sim.advance(Duration::from_micros(100));
    assert_eq!((sim.is_on(), sim.brightness()), (true, Some(0)));
    assert_eq!(sim.mode().unwrap(), "6x7");
    assert_eq!(sim.setting("current").unwrap(), "TwoEighths");
    assert_eq!(sim.frames().to_string(), "88 06 00 FF | 18 89");
    assert_eq!(broken(&sim), []);
}

#[test]
fn every_byte_arrives_at_both_ends_of_the_range() {
    for baud in [17_500, 19_200, 21_200] {
        let sim = ideal("TM1652");
        for byte in 0..=255 {
            send(&sim, sim.uart().with_baud(baud), &[0x08, byte], 3_000);
            assert_eq!(sim.ram()[0], byte, "{baud}");
        }
        assert_eq!(broken(&sim), []);
    }
}

#[test]
fn a_rate_outside_the_range_is_caught() {
    for baud in [9_600, 17_400, 21_300, 115_200] {
        let sim = ideal("TM1652");
        send(&sim, sim.uart().with_baud(baud), &[0x18, 0xFE], 5_000);
        assert_eq!(broken(&sim), [Rule::Baud], "{baud}");
        assert!(!sim.is_on());
    }
}

#[test]
fn a_gap_between_half_a_millisecond_and_three_is_caught() {
    for (gap_us, expected) in [
        (499, &[][..]),
        (501, &[Rule::ByteGap]),
        (2_900, &[Rule::ByteGap]),
    ] {
        let sim = ideal("TM1652");
        send(&sim, sim.uart(), &[0x18], gap_us);
        send(&sim, sim.uart(), &[0xFE], 3_000);
        assert_eq!(broken(&sim), expected, "{gap_us}");
    }
}

#[test]
fn wrong_parity_and_none_are_caught() {
    let cases = [
        ("0 00011000 1 1  0 01111111 0 1", &[][..]),
        ("0 00011000 0 1  0 01111111 1 1", &[Rule::Parity]),
        ("0 00011000 1  0 01111111 1", &[Rule::Framing]),
    ];
    for (levels, expected) in cases {
        let sim = ideal("TM1652");
        bit_bang(&sim, levels);
        assert_eq!(broken(&sim), expected, "{levels}");
        assert_eq!(sim.is_on(), expected.is_empty());
    }
}
