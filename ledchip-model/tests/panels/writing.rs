//! A panel that is printed as YAML reads back as the same panel.

use ledchip_model::panel::{Panel, to_yaml, to_yaml_with_comments};

use crate::{FORMAT_1, FORMAT_2, LIBRARY, accept, load};

#[track_caller]
pub fn assert_round_trip(panel: &Panel) {
    let text = to_yaml(panel);
    let again = load(&text).unwrap_or_else(|errors| panic!("{text}\n{errors}"));
    let essence = |panel: &Panel| {
        let mut panel = panel.clone();
        (panel.files, panel.warnings) = Default::default();
        panel.ties.sort();
        panel
    };
    assert!(essence(&again) == essence(panel), "{text}");
}

#[test]
fn every_built_in_board_survives_in_the_short_notation() {
    for panel in LIBRARY.built_in_panels().unwrap() {
        assert_round_trip(&panel);
        let is_regular = !panel.files.iter().any(|file| file.text.contains("each:"));
        assert_eq!(
            !to_yaml(&panel).contains("each:"),
            is_regular,
            "{}",
            panel.name
        );
    }
}

#[test]
fn every_field_survives() {
    assert_round_trip(&accept(FORMAT_1));
    assert_round_trip(&accept(FORMAT_2));
}

#[test]
fn a_file_looks_as_if_it_were_typed() {
    let text = "\
name: Clock
title: A clock
chip: tm1628
mode: 7x10

# The order is a guess.
digits:
  bits: [7, 6, 5]
  segment_addresses: {a: 0, b: 2, c: 4, d: 6, e: 8, f: 10, g: 12}
  dots: [none, 1.0, none]
  colons: [[0.0, 2.0], none, none]
icons: {Usb: 4.0}
keys: {Ok: Ks1K1}

sources:
  - https://example.com/clock
";
    let comments = [("digits", "The order\nis a guess.")];
    assert_eq!(to_yaml_with_comments(&accept(text), &comments), text);
}

#[test]
fn text_stays_text() {
    let mut panel = accept("name: Odd\nchip: tm1637\nbar: [0.0]");
    let texts = [
        "a: b", "# c", "d # e", "- f", "\"g\" \\", "*h", "[i", "null", "~", "j:", "'k", "键：1",
    ];
    panel.about.notes = texts.map(String::from).into();
    assert_round_trip(&panel);

    panel.about.notes = vec!["one\nchip: tm1640\u{1B}[2J\u{FFFD}\u{2028}!".into()];
    assert_eq!(
        accept(&to_yaml(&panel)).about.notes,
        ["one chip: tm1640 [2J? !"]
    );
}
