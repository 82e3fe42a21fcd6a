//! How errors look.

use crate::{clone_of, load};

fn shown(text: &str) -> String {
    load(text).unwrap_err().to_string()
}

#[test]
fn an_error_has_a_cause_a_place_the_line_and_a_hint() {
    let expected = "\
error: `thre` is neither a built-in chip nor a file beside this one
 --> test.yaml:2:10
  |
2 | extends: thre
  |          ^^^^
  = help: did you mean `three`?";
    assert_eq!(shown(&clone_of("thre", "")), expected);
}

#[test]
fn the_caret_is_right_under_wide_characters() {
    let message = shown(&clone_of("three", "source: {title: 数据手册, basis: 手册}"));
    let expected = format!(
        "test.yaml:3:30\n  |\n3 | source: {{title: 数据手册, basis: 手册}}\n  | {}^^^^\n",
        " ".repeat(33)
    );
    assert!(message.contains(&expected), "{message}");
}

#[test]
fn a_long_line_is_cut_round_the_caret() {
    let words = "word, ".repeat(500);
    let message = shown(&clone_of(
        "three",
        &format!("pins: [{words}[wrong], {words}]"),
    ));
    let lines: Vec<_> = message.lines().collect();
    assert!(lines[3].len() < 250);
    assert_eq!(lines[3].find("wrong"), lines[4].find('^'));
}

#[test]
fn text_over_several_lines_has_a_place_too() {
    let message = shown(&clone_of(
        "three",
        "sequences:\n  a:\n    bytes: 40 |\n      48",
    ));
    assert!(message.contains("test.yaml:5:12"), "{message}");
}

#[test]
fn all_mistakes_come_in_one_run() {
    let lines = "\
makr: Example
bus:
  timing: {setup: 100, hold: 1 us, hold: 2 us}
commands:
  write_mode: {opcode: 40}
  extra: {opcode: 0x20, fields: {mode: 1, address: 3-0}}
  twin: {opcode: 0x42, then: keys}
ram: {bytes: 12}
brightness:
  duty: [1/16, 2/0]
keys:
  bytes: 1
  bits:
    - [A, B, x, x, x, x, 0, 0]
    - [C, fn, x, x, x, x, 0, 0]
sequences:
  start_up: {bytes: 03 | 4O}
  burst: {bytes: C0 00×13}";
    insta::assert_snapshot!(shown(&clone_of("three", lines)));
}

/// The macro names a broken file's module after it, so that no use of that module is an error too.
#[test]
fn the_name_is_found_in_a_broken_file() {
    for text in [
        "{name: ZZ1, extends: absent}",
        "  name: 'ZZ1'\n  extends: absent",
        "# name: Other\nname : ZZ1\nbus: [",
        "name：ZZ1\nextends: three",
    ] {
        let name = ledchip_model::stated_name(&ledchip_model::SourceFile::new("a.yaml", text));
        assert_eq!(name.as_deref(), Some("ZZ1"), "{text}");
    }
}
