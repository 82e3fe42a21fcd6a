//! Shows that the sheets can fail: a slip in any kind of fact is caught.

use std::collections::BTreeSet;

use ledchip_model::{Library, SourceFile};

use super::{described, sheets};
use crate::subject::library;

/// The kind of fact, the chip, some text of its file, and a plausible slip in that text.
#[rustfmt::skip]
const SLIPS: &[(&str, &str, &str, &str)] = &[
    ("bus", "SM1628C", "lsb-first", "msb-first"),
    ("bus", "GS1651", "ack: until-rise", "ack: until-fall"),
    ("bus", "CH455", "ack: silent", "ack: until-rise"),
    ("bus", "FD6551", "ack_optional: true", "ack_optional: false"),
    ("bus", "AiP650E", "ack_after_keys: false", "ack_after_keys: true"),
    ("bus", "TM1652", "parity: odd", "parity: even"),
    ("leds", "GS1651", "common-anode", "common-cathode"),
    ("clock", "TM1637", "max_clock: 500 kHz", "max_clock: 1 MHz"),
    ("read clock", "GS1651", "max_read_clock: 240 kHz", "max_read_clock: 400 kHz"),
    ("clock pulse", "SM1628C", "clock_pulse: 500 ns", "clock_pulse: 400 ns"),
    ("setup", "GN1616", "setup: 100 ns", "setup: 10 ns"),
    ("hold", "GN1616", "hold: 100 ns", "hold: 10 ns"),
    ("strobe pulse", "GN1628", "strobe_pulse: 1 us", "strobe_pulse: 100 ns"),
    ("clock to strobe", "GN1628", "clock_to_strobe: 1 us", "clock_to_strobe: 100 ns"),
    ("read wait", "GN1668", "read_wait: 2 us", "read_wait: 1 us"),
    ("output delay", "GN1668", "output_delay: 300 ns", "output_delay: 100 ns"),
    ("start and stop", "TM1650", "start_stop: 100 ns", "start_stop: 30 ns"),
    ("ack pulse", "FD6551", "ack_pulse: 1 us", "ack_pulse: 500 ns"),
    ("baud", "TM1652", "baud: 19200", "baud: 19000"),
    ("frame gap", "TM1652", "frame_gap: 3 ms", "frame_gap: 2 ms"),
    ("longest byte gap", "TM1652", "max_byte_gap: 500 us", "max_byte_gap: 900 us"),
    ("masks", "GN1628", "0x3BFF", "0x1FFF"),
    ("moved", "FD620", "{SEG8: 13}", "{SEG9: 13}"),
    ("bytes per grid", "GN1616", "bytes_per_grid: 2\n\nmodes:\n  4x7: {code: 0b00, mask: 0x007F}",
        "bytes_per_grid: 1\n\nmodes:\n  4x7: {code: 0b00, mask: 0x7F}"),
    ("start-up", "TM1630", "code: 0b11", "code: 0b01"),
    ("start-up", "GN1668", "[display_mode, write_ram,", "[write_ram, display_mode,"),
    ("start-up", "GN1616", "opcode: 0x00", "opcode: 0x20"),
    ("start-up", "FD6551", "max_burst: 1", "max_burst: 5"),
    ("after off", "FD655", "again_after_off: true", "again_after_off: false"),
    ("addresses", "GN1616", "bytes: 14", "bytes: 8"),
    ("addresses", "TM1640", "opcode: 0xC0", "opcode: 0xD0"),
    ("addresses", "TM1652", "0b100, 0b010, 0b110, 0b001", "0b001, 0b010, 0b110, 0b100"),
    ("data command", "TM1638", "fixed_address: 2", "fixed_address: 3"),
    ("brightness", "TM1650", "[1, 2, 3, 4, 5, 6, 7, 0]", "[0, 1, 2, 3, 4, 5, 6, 7]"),
    ("brightness", "FD655", "brightness: 6-5", "brightness: 5-4"),
    ("brightness", "TM1652", "default: EightEighths", "default: OneEighth"),
    ("off", "GS1651", "opcode: 0x80", "opcode: 0x90"),
    ("duties", "SM1628C", "4/16, 10/16", "3/16, 10/16"),
    ("settings", "TM1650", "sleep: {bits: 2", "sleep: {bits: 1"),
    ("key read", "GN1668", "opcode: 0x42", "opcode: 0x41"),
    ("keys", "TM1638", "Ks1K3, Ks1K2, Ks1K1", "Ks1K1, Ks1K2, Ks1K3"),
    ("keys", "GS1651", "Ks1K1: 0xF7", "Ks1K1: 0xEF"),
    ("always zero", "SM1628C", "Ks2K2,  x, x, x", "Ks2K2,  x, 0, 0"),
    ("no key", "TM1637", "idle: 0xFF", "idle: 0x00"),
    ("held bit", "CH455", "  held_bit: 6\n", ""),
    ("scan", "TM1638", "4.7 ms", "47 ms"),
    ("scan", "TM1650", "only_while_on: true", "only_while_on: false"),
    ("scan", "HT16K33", "latch_until_read: true", "latch_until_read: false"),
    ("commands", "HT16K33", "ActiveHigh: 3", "ActiveHigh: 2"),
    ("I²C addresses", "HT16K33", "0x70-0x77", "0x70-0x73"),
    ("clock high", "HT16K33", "clock_high: 600 ns", "clock_high: 60 ns"),
    ("bus free", "HT16K33", "bus_free: 1.3 us", "bus_free: 130 ns"),
    ("inputs", "HT16K33", "opcode: 0x60", "opcode: 0x50"),
    ("outputs", "PT6311", "opcode: 0x41", "opcode: 0x45"),
    ("headers", "HT1621", "cccccccc x", "cccccccc"),
    ("grids", "TM1621D", "10-23", "9-22"),
    ("chain filler", "MAX7219", "  chain_filler: no_op\n", ""),
    ("font", "MAX7219", "0x7E, 0x30", "0x3F, 0x06"),
    ("mode change", "MAX7219", "mode_change_switches_off: false", "mode_change_switches_off: true"),
    ("power-on", "PT6964", "wait: 200 ms", "wait: 20 ms"),
    ("power-on", "GN1628", "mode: 7x10", "mode: 4x13"),
];

#[test]
fn a_slip_in_a_description_is_caught() {
    let (sheets, library) = (sheets::all(), library());
    for (kind, name, right, wrong) in SLIPS {
        let slip = format!("{name} with `{wrong}`");
        let sources = library.sources().iter().cloned();
        let own_file = format!("{}.yaml", name.to_lowercase());
        let alter = |mut file: SourceFile| {
            if file.name.ends_with(&own_file) {
                assert!(file.text.contains(right), "{slip}: there is no `{right}`");
                file.text = without_sequences(&file.text.replacen(right, wrong, 1));
            }
            file
        };
        let chip = Library::new(sources.map(alter).collect()).chip(name);
        let chip = chip.unwrap_or_else(|errors| panic!("{slip} should be valid:\n{errors}"));
        let caught = described::facts(&chip).differences(&sheets[name]);
        assert!(caught.contains(kind), "{slip} changes only {caught:?}");
    }
}

#[test]
fn every_kind_of_fact_has_a_slip() {
    let sheets = sheets::all();
    let kinds: BTreeSet<_> = sheets.values().flat_map(|facts| facts.kinds()).collect();
    assert_eq!(kinds, SLIPS.iter().map(|(kind, ..)| *kind).collect());
}

/// A file's own sequences would catch many slips before the sheets could.
fn without_sequences(text: &str) -> String {
    let mut is_inside = false;
    let is_kept = |line: &&str| {
        is_inside = line.starts_with("sequences:") || is_inside && line.starts_with(' ');
        !is_inside
    };
    text.split_inclusive('\n').filter(is_kept).collect()
}
