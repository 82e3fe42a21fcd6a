//! A line that is lost, or indented wrongly, is one mistake.

use crate::{assert_refused, clone_of, load};

const CHIP: &str = "\
name: QQ7
bus:
  style: two-wire
  bit_order: msb-first
  ack: until-fall
  timing:
    max_clock: 500 kHz
    clock_pulse: 1 us
    setup: 100 ns
    hold: 100 ns
commands:
  set_mode:
    opcode: 0x10
    fields:
      mode: 0
  scan:
    opcode: 0x30
    then: keys
  put:
    opcode: 0xE0
    fields:
      address: 2-0
    then: data
  light:
    opcode: 0x90
    fields: {display_on: 3, brightness: 0}
ram:
  bytes: 8
  bytes_per_grid: 2
modes:
  4x9:
    code: 0
    mask: 0x01FF
  3x10:
    code: 1
    mask: 0x03FF
brightness:
  duty: [1/8, 7/8]
keys:
  bytes: 1
  bits:
    - [A, B, 0, 0, 0, 0, 0, 0]
power_on:
  mode: 4x9
startup:
  steps: [set_mode, put, light]
sequences:
  start_up:
    bytes: 10 | E0 00×8 | 99
  read:
    bytes: 30 ??";

#[test]
fn no_slip_in_one_line_gives_two_errors() {
    load(CHIP).unwrap();
    let lines: Vec<_> = CHIP.lines().collect();
    let mut refused = 0;
    for (index, line) in lines.iter().enumerate() {
        let indented = format!("  {line}");
        for slip in ["", &indented, line.strip_prefix("  ").unwrap_or(line)] {
            let text = [&lines[..index], &[slip], &lines[index + 1..]].concat();
            if let Err(errors) = load(&text.join("\n")) {
                assert_eq!(errors.len(), 1, "`{line}` as `{slip}`:\n{errors}");
                refused += 1;
            }
        }
    }
    assert!(refused > 2 * lines.len());
}

#[test]
fn the_hint_says_where_the_line_belongs() {
    for (line, slip, hint) in [
        ("commands:\n  set", "  ‸set", "`commands:` missing"),
        ("ram:\n  bytes", "  ‸bytes", "`ram:` missing"),
        ("  light:", "‸light:", "inside `commands`"),
        ("    mask: 0x03FF", "  ‸mask: 0x03FF", "inside `3x10`"),
        ("      address", "    ‸address", "inside `fields`"),
        ("  scan:", "    ‸scan:", "indented too much"),
        ("  scan:\n    opcode", "    ‸opcode", "a name missing above"),
    ] {
        assert_refused(&CHIP.replacen(line, slip, 1), hint);
    }
}

#[test]
fn a_misplaced_line_hides_no_mistake_elsewhere() {
    let text = CHIP
        .replace("      address", "    address")
        .replace("0x90", "90")
        .replace("hold: 100 ns", "hold: 100");
    let lines: Vec<_> = load(&text).unwrap_err().iter().map(|e| e.line).collect();
    assert_eq!(lines, [10, 22, 25]);
}

#[test]
fn a_clone_is_silent_on_what_its_misplaced_line_would_have_changed() {
    let lines = "modes:\n  4x9:\n    code: 0\n  ‸mask: 0x1FF";
    assert_refused(&clone_of("three", lines), "inside `4x9`");
}
