//! Modules in a daisy chain. Chip n of a chain of MAX7219 has the addresses from 8n.

use ledchip_model::panel::to_yaml;

use crate::wirings::{digits, group, pixels};
use crate::writing::assert_round_trip;
use crate::{accept, load};

/// Modules of two pixels side by side.
fn tiles(chain: u8, modules: &str, whole: &str) -> String {
    let panel = accept(&format!(
        "name: Wall\nchip: max7219\nchain: {chain}\nmodules: {{{modules}}}
matrix: {{row_addresses: [0], column_bits: [0, 1], {whole}}}"
    ));
    assert!(panel.own_chip && panel.chip.chain == chain && panel.warnings.is_empty());
    assert_round_trip(&panel);
    assert!(to_yaml(&panel).contains("modules:"), "{}", to_yaml(&panel));
    pixels(&panel).join(" / ")
}

#[test]
fn a_row_of_modules_starts_at_either_end() {
    assert_eq!(tiles(3, "first: left", ""), "0.0 0.1 8.0 8.1 16.0 16.1");
    assert_eq!(tiles(3, "first: right", ""), "16.0 16.1 8.0 8.1 0.0 0.1");
}

#[test]
fn a_wall_starts_in_any_corner_and_may_zigzag() {
    for (modules, expected) in [
        ("first: top_left", "0.0 0.1 8.0 8.1 / 16.0 16.1 24.0 24.1"),
        (
            "first: bottom_right",
            "24.0 24.1 16.0 16.1 / 8.0 8.1 0.0 0.1",
        ),
        (
            "first: top_right, every_other_row: backwards",
            "8.0 8.1 0.0 0.1 / 16.0 16.1 24.0 24.1",
        ),
        (
            "first: bottom_left, every_other_row: upside_down",
            "24.1 24.0 16.1 16.0 / 0.0 0.1 8.0 8.1",
        ),
    ] {
        assert_eq!(tiles(4, &format!("rows: 2, {modules}"), ""), expected);
    }
}

#[test]
fn each_module_turns_or_else_the_whole() {
    assert_eq!(tiles(2, "first: left, turn: 90", ""), "0.0 8.0 / 0.1 8.1");
    assert_eq!(tiles(2, "first: left, mirror: true", ""), "0.1 0.0 8.1 8.0");
    assert_eq!(tiles(2, "first: left", "turn: 90"), "0.0 / 0.1 / 8.0 / 8.1");
    assert_eq!(
        tiles(
            4,
            "first: left, rows: 2, every_other_row: upside_down",
            "turn: 270"
        ),
        "8.1 16.0 / 8.0 16.1 / 0.1 24.0 / 0.0 24.1"
    );
}

#[test]
fn digits_leds_and_bars_are_repeated_and_icons_are_not() {
    let panel = accept(
        "name: Meters\nchip: max7219\nchain: 4\nmodules: {first: right, rows: 2}
digits: {addresses: [1], segment_bits: {a: [0, 7], b: 1, c: 2, d: 3, e: 4, f: 5, g: 6}}
leds: [2.0]\nbar: [3.0]\nicons: {Bell: 28.0}",
    );
    let tops = digits(&panel)
        .into_iter()
        .map(|it| it[..it.find(' ').unwrap()].to_owned());
    assert_eq!(Vec::from_iter(tops), ["9.0", "1.0", "25.0", "17.0"]);
    assert_eq!(panel.digit_rows, [2, 2]);
    assert_eq!(
        group(&panel.with_ties(panel.digits[2].segments[0].unwrap())),
        "25.0 25.7"
    );
    assert_eq!(group(&panel.leds[0].leds), "10.0 2.0 26.0 18.0");
    assert_eq!(group(&panel.bar.concat()), "11.0 3.0 27.0 19.0");
    assert_eq!(group(&panel.icons[0].leds), "28.0");
    assert_round_trip(&panel);
}

#[test]
fn without_modules_the_addresses_run_through_the_chain() {
    let panel = accept("name: Mixed\nchip: max7219\nchain: 40\nleds: [0.0, 319.7]");
    assert_eq!(group(&panel.leds[0].leds), "0.0 319.7");
    assert_round_trip(&panel);
    let idle = accept("name: Idle\nchip: max7219\nchain: 4\nleds: [7.0]");
    assert!(
        idle.warnings
            .to_string()
            .contains("only the first of 4 chips")
    );
}

#[test]
fn another_length_takes_three_lines() {
    let panel = accept("name: Long\nextends: Fc16Strip\nchain: 255");
    assert_eq!(
        (panel.matrix[0].width(), panel.matrix[0].height()),
        (2040, 8)
    );
    assert_eq!(
        ledchip_model::panel_from_files(&panel.files).unwrap(),
        panel
    );
    assert!(to_yaml(&panel).lines().count() < 12);
}

#[test]
fn mistakes_in_a_chain_name_their_cause() {
    for (fields, message) in [
        ("chain: 0\nbar: [0.0]", "from 1 to 255"),
        ("chain: 2\nbar: [16.0]", "from 0 to 15"),
        (
            "chain: 2\nmodules: {first: left}\nbar: [8.0]",
            "the first chip alone",
        ),
        (
            "chain: 2\nmodules: {rows: 2}\nbar: [0.0]",
            "`first` is missing",
        ),
        (
            "chain: 3\nmodules: {first: left, rows: 2}\nbar: [0.0]",
            "3 modules cannot stand in 2",
        ),
        (
            "chain: 2\nmodules: {first: left, turn: 90}\nbar: [0.0]",
            "without a `matrix`",
        ),
        (
            "chain: 2\nmodules: {first: left, every_other_row: upside_down}\nbar: [0.0]",
            "not `bar`",
        ),
        (
            "chain: 2\nmodules: {first: left}\nbar: [0.0]\nicons: {Bell: 8.0}",
            "of the bar in module 1",
        ),
        (
            "chain: 255\nmodules: {first: left}\nmatrix: {row_addresses: [0], column_bits: [0, 1, 2, 3, 4, 5, 6, 7, 8]}",
            "at most 2040",
        ),
    ] {
        let errors = load(&format!("name: Demo\nchip: max7219\n{fields}")).unwrap_err();
        assert!(
            errors.len() == 1 && errors.to_string().contains(message),
            "{errors}"
        );
    }
}
