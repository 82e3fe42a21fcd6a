//! Frames that are typed as hex, and what they are said to mean.

use ledchip_model::chip::{Chip, parse_frames};
use ledchip_sim::decode::Decoder;

use crate::{CHIPS, Report, chip};

fn read(chip: Chip, text: &str) -> Report {
    let frames = parse_frames(text, chip.framing.headers.as_ref()).unwrap();
    let mut decoder = Decoder::new(chip);
    for written in frames {
        let mut bytes = written.frame.sent;
        bytes.extend(written.reply.into_iter().flatten());
        decoder.typed_frame(0, written.frame.header, &bytes);
    }
    Report::of(decoder)
}

#[test]
fn a_scale_that_writes_junk_into_bits_with_no_pins() {
    let text = "02 | 40 | C0 00 00 00 02 FD 04 7D 06 7D 08 0A 0A | 8F";
    let report = read(chip("TM1620"), text);
    let meanings = [
        "display_mode: mode 6x8",
        "write_mode: auto-increment",
        "write_ram: 12 bytes from address 0",
        "display_control: display on, brightness level 7 (14/16)",
    ];
    assert_eq!(report.meanings(), meanings);
    assert_eq!(
        report.lit_ram(),
        [0, 0, 0, 0, 0xFD, 0, 0x7D, 0, 0x7D, 0, 0x0A, 0]
    );
}

#[test]
fn key_codes_held_released_idle_and_impossible() {
    let report = read(
        chip("TM1650"),
        "4F → 47 | 4F → 07 | 4F → 2E | 4F → FF | 90 42",
    );
    let meanings = [
        "read_keys; held: Dig4Ki1",
        "read_keys; no key",
        "read_keys; no key",
        "read_keys; a reply that this chip does not send",
        "ignored: an unknown or forbidden command",
    ];
    assert_eq!(report.meanings(), meanings);
}

#[test]
fn ports_headers_and_chains() {
    let ports = read(chip("PT6311"), "41 FE | 43 → F5");
    assert_eq!(
        ports.meanings(),
        ["write_leds: leds on 0x01", "read_switches; inputs 0x05"]
    );

    let lcd = read(chip("HT1621"), "(100) 29 01 03");
    let meaning = "bias: mode 32x4, bias Third; system: running; lcd: display on";
    assert_eq!(lcd.meanings(), [meaning]);

    let mut four = chip("MAX7219");
    four.chain = 4;
    let chain = read(four, "0C 01 00 00 00 00 00 00 | 00×8");
    assert_eq!(
        chain.meanings(),
        ["chip 4: shutdown: display on", "every chip: no_op"]
    );
}

#[test]
fn every_documented_sequence_is_understood() {
    let mut frames = 0;
    for chip in CHIPS.iter() {
        for sequence in &chip.sequences {
            let mut decoder = Decoder::new(chip.clone());
            for frame in &sequence.frames {
                decoder.typed_frame(0, frame.header, &frame.sent);
            }
            let report = Report::of(decoder);
            assert_eq!(report.violations, [], "{} {}", chip.name, sequence.name);
            assert_eq!(report.frames.len(), sequence.frames.len());
            frames += report.frames.len();
        }
    }
    assert!(frames > 100);
}
