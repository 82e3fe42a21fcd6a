//! The files in `chips/`.

use std::path::Path;

use ledchip_model::{Library, SourceFile};

fn library() -> Library {
    Library::from_dir(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../chips")).unwrap()
}

#[test]
fn every_built_in_chip_loads_with_no_warning() {
    for chip in library().chips().unwrap() {
        assert!(chip.warnings.is_empty(), "{}", chip.warnings);
    }
}

/// Each of these clones was right for the release, and clashes with a fact that came later.
#[test]
fn corrections_keep_old_clones_loading() {
    let no_data_command = "commands: {write_mode: none, write_ram: {after: none}}";
    let three_wire = "bus: {style: three-wire, ack: none, timing: {start_stop: none, \
                      ack_pulse: none, strobe_pulse: 1 us, clock_to_strobe: 1 us, read_wait: 1 us}}";
    for (parent, lines) in [
        ("tm1637", no_data_command),
        ("tm1651", no_data_command),
        ("tm1650", "brightness: {codes: [1, 2, 0]}\npower_on: none"),
        (
            "fd650",
            "sequences: {start_up: {bytes: 68 00 | 6A 00 | 6C 00 | 6E 00 | 48 01}}",
        ),
        ("fd6551", "sequences: {start_up: {bytes: 66 00×5 | 48 01}}"),
        ("fd6551", three_wire),
        ("ch455", three_wire),
        (
            "et6220",
            "sequences: {start_up: {bytes: 01 | 40 | C0 00×14 | 8F}}",
        ),
    ] {
        let file = SourceFile::new("old.yaml", crate::clone_of(parent, lines));
        let warnings = library().load_chip(file).unwrap().warnings;
        assert!(
            warnings.to_string().contains("before a correction"),
            "{parent}"
        );
    }
}
