//! Captures of a UART: 19200 baud, odd parity.

use ledchip_sim::decode::Extent;

use crate::chip;
use crate::wave::{Wave, lsb_first};

const BIT: u64 = 52_083;

fn frames(frames: &[&[u8]]) -> Wave {
    let mut wave = Wave::new();
    for frame in frames {
        wave.now += 4_000_000;
        for byte in *frame {
            let parity = byte.count_ones() % 2 == 0;
            for bit in [false]
                .into_iter()
                .chain(lsb_first(*byte))
                .chain([parity, true])
            {
                wave.dio(bit, BIT);
            }
        }
    }
    wave
}

#[test]
fn the_last_frame_counts_though_the_capture_ends_before_its_gap() {
    let report = frames(&[&[0x88, 0x06, 0x5B], &[0x18, 0xFE]]).read_as(chip("TM1652"));
    assert_eq!(
        (report.hex().as_str(), report.rules()),
        ("88 06 5B | 18 FE", vec![])
    );
    assert_eq!(report.lit_ram()[..4], [0, 0x06, 0x5B, 0]);
}

#[test]
fn a_capture_that_starts_inside_a_byte_recovers_at_the_next_frame() {
    let wave = frames(&[&[0x08, 0x06, 0x5B], &[0x18, 0xFE]]).starting_at(3);
    let report = wave.read_as(chip("TM1652"));
    assert_eq!(report.frames[0].extent, Extent::StartMissing);
    assert!(report.hex().ends_with("| 18 FE"));
    assert_eq!(report.decoder.state().ram(), [None; 6]);
    assert_eq!(report.rules(), []);
}

#[test]
fn a_capture_that_ends_inside_a_byte_gives_the_bytes_before_it() {
    let mut wave = frames(&[&[0x08, 0x06]]);
    let report = wave.dio(false, 3 * BIT).read_as(chip("TM1652"));
    assert_eq!((report.hex().as_str(), report.rules()), ("08 06", vec![]));
    assert_eq!(report.frames[0].extent, Extent::EndMissing);
}
