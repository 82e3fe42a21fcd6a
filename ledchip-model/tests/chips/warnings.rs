//! What is legal and almost surely a slip loads, with one warning at the `‸`.

use ledchip_model::Severity;

use crate::{assert_one_at_mark, assert_refused, clone_of, load};

#[track_caller]
fn assert_warns(parent: &str, lines: &str, words: &str) {
    let marked = clone_of(parent, lines);
    let warnings = load(&marked.replace('‸', "")).unwrap().warnings;
    assert_one_at_mark(&warnings, &marked, words);
    assert!(warnings.iter().all(|it| it.severity == Severity::Warning));
    assert!(warnings.to_string().starts_with("warning: "));
}

#[track_caller]
fn assert_quiet(parent: &str, lines: &str) {
    let warnings = load(&clone_of(parent, lines)).unwrap().warnings;
    assert!(warnings.is_empty(), "{warnings}");
}

#[test]
fn a_command_that_was_meant_to_replace_its_parents() {
    for (command, meant) in [
        ("read_key: {opcode: 0x46, then: keys}", "`read_keys`"),
        ("scan: {opcode: 0x46, then: keys}", "`read_keys`"),
        ("write_modes: {opcode: 0x48}", "`write_mode`"),
    ] {
        assert_warns("three", &format!("commands: {{‸{command}}}"), meant);
    }
    assert_quiet("three", "commands: {read_keys: {opcode: 0x46}}");
    assert_quiet(
        "three",
        "commands: {read_key: {doc: Too., opcode: 0x46, then: keys}}",
    );
    assert_quiet(
        "three",
        "commands: {read_keys: none, read_key: {opcode: 0x46, then: keys}}",
    );
    assert_quiet("three", "commands: {sleep: {opcode: 0x20}}");
}

#[test]
fn a_byte_with_a_binary_digit_too_few_or_too_many() {
    assert_warns(
        "three",
        "commands: {more: {opcode: ‸0b110_0000}}",
        "7 binary digits, and is read as 0x60",
    );
    assert_warns(
        "three",
        "commands: {more: {opcode: ‸0_0110_0000B}}",
        "9 binary digits",
    );
    assert_warns(
        "three",
        "commands: {more: {opcode: 0x20, argument: ‸0b101}}",
        "3 binary digits",
    );
    assert_warns("two", "keys: {codes: {Up: ‸0b100_0101}}", "7 binary digits");
    assert_quiet(
        "three",
        "commands: {more: {opcode: 0b0110_0000, argument: 0x1B}}",
    );
    assert_quiet("three", "commands: {more: {opcode: 0B1H}}");
}

#[test]
fn a_placeholder_that_is_read_as_a_key() {
    for word in ["NC", "Nc", "O", "Unused", "Reserved", "XX"] {
        let lines = format!("keys: {{bytes: 1, bits: [[A, ‸{word}, x, x, x, x, 0, 0]]}}");
        assert_warns("three", &lines, "is taken as the name of a key");
    }
}

#[test]
fn more_settings_than_the_driver_remembers() {
    let command = |n| {
        format!(
            "set{n}: {{opcode: 0x2{n}, argument: 0x00, fields: {{s{n}: {{bits: 0, default: A, values: {{A: 0}}}}}}}}, "
        )
    };
    let commands: String = (0..8).map(command).collect();
    let steps: String = (0..8).map(|n| format!("set{n}, ")).collect();
    let lines = format!(
        "commands: {{{commands}}}\nstartup: {{‸steps: [{steps}display_mode, write_ram, display_control]}}"
    );
    assert_warns("three", &lines, "always sends `set7` with its default");
    assert_quiet("three", &lines.replace("set7, ", "").replace('‸', ""));
}

#[test]
fn a_clone_of_format_1_outlives_a_correction_to_its_parent() {
    for lines in [
        "sequences: {start_up: {bytes: 03 | ‸C0 00×16 | 8F}}",
        "commands: {write_mode: ‸none}",
    ] {
        assert_warns("ports", lines, "as that was before a correction");
        assert_refused(&format!("format: 2\n{}", clone_of("ports", lines)), "");
    }
    let fitting = load(&clone_of("ports", "")).unwrap();
    assert_eq!(fitting.ram.max_burst, Some(12));
}
