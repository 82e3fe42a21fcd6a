//! What each way of writing a wiring means.

use ledchip_model::panel::{Led, Panel, Shape, reference};

use crate::{FORMAT_1, FORMAT_2, accept};

/// `-` stands for no LED.
pub fn spell(leds: impl IntoIterator<Item = Option<Led>>) -> String {
    let name = |led: Option<Led>| led.map_or("-".into(), |led| led.to_string());
    leds.into_iter().map(name).collect::<Vec<_>>().join(" ")
}

pub fn group(leds: &[Led]) -> String {
    spell(leds.iter().copied().map(Some))
}

/// The segments of each digit, then its dot.
pub fn digits(panel: &Panel) -> Vec<String> {
    let digits = panel.digits.iter();
    digits
        .map(|digit| spell(digit.segments.iter().copied().chain([digit.dot])))
        .collect()
}

pub fn pixels(panel: &Panel) -> Vec<String> {
    panel
        .matrix
        .iter()
        .flat_map(|matrix| matrix.rows.clone())
        .map(spell)
        .collect()
}

#[test]
fn format_1_keeps_its_meaning() {
    let panel = accept(FORMAT_1);
    assert_eq!(
        (panel.type_name(), panel.module_name()),
        ("FrozenBoard".into(), "frozen_board".into())
    );
    assert_eq!(
        (&*panel.chip.name, &*panel.chip_mode().name()),
        ("TM1628", "7x10")
    );
    assert_eq!(
        digits(&panel),
        [
            "- 0.1 0.2 - - - - -",
            "2.6 2.7 3.0 3.1 2.0 2.1 2.2 2.3",
            "4.0 4.1 4.2 4.3 4.4 4.5 4.6 0.7"
        ]
    );
    let colons: Vec<_> = panel
        .digits
        .iter()
        .map(|digit| group(&digit.colon))
        .collect();
    assert_eq!(colons, ["0.3 0.4", "4.7", ""]);
    let icons: Vec<_> = panel
        .icons
        .iter()
        .map(|icon| format!("{} {}", icon.name, group(&icon.leds)))
        .collect();
    assert_eq!(icons, ["Wlan 0.0", "Frame 5.0 13.1"]);
    let leds: Vec<_> = panel
        .leds
        .iter()
        .map(|row| format!("{} {}", row.color.as_ref().unwrap(), group(&row.leds)))
        .collect();
    assert_eq!(leds, ["Red 6.0 6.1", "Green 6.2 6.3"]);
    assert_eq!(pixels(&panel), ["10.1 8.1", "11.0 9.0"]);
    let bar: Vec<_> = panel.bar.iter().map(|step| group(step)).collect();
    assert_eq!(bar, ["12.0", "12.1 12.2"]);
    let keys: Vec<_> = panel
        .keys
        .iter()
        .map(|key| (&*key.name, &*key.chip_key))
        .collect();
    assert_eq!(keys, [("Up", "Ks1K1"), ("Down", "Ks10K2")]);
    assert_eq!(panel.about.sources, ["https://example.com/board"]);
    assert_eq!(panel.about.notes, ["No such board exists."]);
}

#[test]
fn a_digit_may_span_two_bytes_with_its_segments_in_any_order() {
    let panel = accept(
        "name: Wide\nchip: tm1638\ndigits:
  addresses: [14, 0]
  segment_bits: {dp: 2, g: 9, a: 8, b: 7, c: 0, d: 1, e: none, f: 3}",
    );
    assert_eq!(
        digits(&panel),
        [
            "15.0 14.7 14.0 14.1 - 14.3 15.1 14.2",
            "1.0 0.7 0.0 0.1 - 0.3 1.1 0.2"
        ]
    );
}

#[test]
fn a_transposed_board_may_have_ten_digits() {
    let panel = accept(
        "name: Ten\nchip: tm1638\ndigits:
  bits: [9, 8, 7, 6, 5, 4, 3, 2, 1, 0]
  segment_addresses: {a: 0, b: 2, c: 4, d: 6, e: 8, f: 10, g: 12}",
    );
    assert_eq!(digits(&panel)[0], "1.1 3.1 5.1 7.1 9.1 11.1 13.1 -");
    assert_eq!(digits(&panel)[9], "0.0 2.0 4.0 6.0 8.0 10.0 12.0 -");
}

#[test]
fn the_names_of_the_segments_give_the_shape() {
    let panel = accept(
        "name: Star\nchip: tm1640\ndigits:
  addresses: [2]
  segment_bits: {n: 0, m: 1, l: 2, k: 3, j: 4, h: 5, g2: 6, g1: 7, f: 8, e: 9, d: 10, c: 11, b: 12, a: 13}",
    );
    assert_eq!(panel.shape, Shape::Fourteen);
    assert_eq!(
        digits(&panel),
        ["3.5 3.4 3.3 3.2 3.1 3.0 2.7 2.6 2.5 2.4 2.3 2.2 2.1 2.0 -"]
    );
}

#[test]
fn a_matrix_may_have_gaps() {
    let panel =
        accept("name: Cross\nchip: tm1640\nmatrix: {each: [[none, 10.0, none], [0.0, 1.0, 0.7]]}");
    assert_eq!(pixels(&panel), ["- 10.0 -", "0.0 1.0 0.7"]);
}

#[test]
fn a_panel_may_have_keys_alone() {
    assert_eq!(
        accept("name: Pad\nchip: tm1637\nkeys: {Ok: Ks1K1}")
            .keys
            .len(),
        1
    );
}

#[test]
fn a_module_is_named_by_the_words_of_the_type() {
    for (name, module) in [
        ("Qyf16Key", "qyf16_key"),
        ("TVBox", "tv_box"),
        ("Lkm1638", "lkm1638"),
        ("X96", "x96"),
    ] {
        assert_eq!(
            accept(&format!("name: {name}\nchip: tm1637\nbar: [0.0]")).module_name(),
            module
        );
    }
}

#[test]
fn text_from_yaml_stays_text_in_the_reference() {
    let panel = accept(
        "name: Odd\nchip: tm1637\nbar: [0.0]\ntitle: '<b>bold</b> \\'
notes: [\"```rust\\npanic!()\\n```\"]
sources: ['https://example.com/><script>', 'https://example.com/a_b']",
    );
    let markdown = reference(&panel);
    for expected in [
        r"\<b\>bold\</b\> \\. It has",
        r"- \`\`\`rust panic!() \`\`\`",
        r"/\>\<script\>",
        "- <https://example.com/a_b>",
    ] {
        assert!(markdown.contains(expected), "no {expected} in {markdown}");
    }
}

#[test]
fn format_2_keeps_its_meaning() {
    let panel = accept(FORMAT_2);
    assert!(panel.has_open_enums() && !accept(FORMAT_1).has_open_enums());
    assert_eq!(
        (panel.shape, &panel.digit_rows[..]),
        (Shape::Sixteen, &[1, 1][..])
    );
    assert_eq!(
        digits(&panel),
        [
            "0.0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 1.0 1.1 1.2 1.3 1.4 1.5 1.6 1.7 4.0",
            "2.0 2.2 - - - - - - - - - - - - - - -"
        ]
    );
    let ties = panel.ties.iter().map(|tie| group(&[tie.0, tie.1]));
    assert_eq!(Vec::from_iter(ties), ["4.0 4.1", "2.0 2.1"]);
    assert_eq!(pixels(&panel), ["6.1", "6.0", "7.1", "7.0"]);
    assert_eq!(panel.matrix[1].color.as_deref(), Some("Green"));
    assert_eq!(panel.mixed_colors[0].name, "Yellow");
    assert_eq!(panel.mixed_colors[0].parts, ["Red", "Green"]);
    let aliases = [panel.aliases.icons, panel.aliases.colors].concat();
    let aliases = aliases.iter().map(|it| format!("{} {}", it.old, it.new));
    assert_eq!(Vec::from_iter(aliases), ["Wifi Wlan", "Amber Yellow"]);
}

#[test]
fn a_matrix_has_eight_orientations() {
    // 0.0 0.1 0.2
    // 1.0 1.1 1.2
    for (turn, mirror, expected) in [
        (0, false, "0.0 0.1 0.2 / 1.0 1.1 1.2"),
        (90, false, "1.0 0.0 / 1.1 0.1 / 1.2 0.2"),
        (180, false, "1.2 1.1 1.0 / 0.2 0.1 0.0"),
        (270, false, "0.2 1.2 / 0.1 1.1 / 0.0 1.0"),
        (0, true, "0.2 0.1 0.0 / 1.2 1.1 1.0"),
        (90, true, "1.2 0.2 / 1.1 0.1 / 1.0 0.0"),
        (180, true, "1.0 1.1 1.2 / 0.0 0.1 0.2"),
        (270, true, "0.0 1.0 / 0.1 1.1 / 0.2 1.2"),
    ] {
        let panel = accept(&format!(
            "name: Turned\nchip: tm1640\nmatrix:
  {{row_addresses: [0, 1], column_bits: [0, 1, 2], turn: {turn}, mirror: {mirror}}}"
        ));
        assert_eq!(pixels(&panel).join(" / "), expected, "{turn} {mirror}");
    }
}

#[test]
fn bits_counted_from_one_get_a_warning() {
    let warnings = |chip: &str, addresses: &str| {
        let panel = accept(&format!(
            "name: Pins\nchip: {chip}\ndigits:\n  addresses: {addresses}
  segment_bits: {{a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, dp: 8}}"
        ));
        panel.warnings.to_string()
    };
    assert!(warnings("tm1637", "[0, 1, 2, 3]").contains("the bits go from 1 to 8"));
    // Here a grid does have a bit 8.
    assert_eq!(warnings("tm1638", "[0, 2]"), "");
}
