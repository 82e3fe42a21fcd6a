//! One test for each mistake. It gets one error, at the place that `»` marks.

use crate::load;

const PLAIN: &str = "{a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, dp: 7}";

#[track_caller]
fn refuse(marked: &str, message: &str, hint: &str) {
    let mut marked = marked.replace("PLAIN", PLAIN);
    if !marked.contains("name:") {
        marked.insert_str(0, "name: Demo\n");
    }
    if !marked.contains("chip:") && !marked.contains("extends:") {
        marked.push_str("\nchip: tm1638");
    }
    let (before, after) = marked.split_once('»').unwrap();
    let line = before.matches('\n').count() + 1;
    let column = before.rsplit('\n').next().unwrap().chars().count() + 1;

    let errors = load(&format!("{before}{after}")).unwrap_err();
    assert_eq!(errors.len(), 1, "{errors}");
    let error = errors.iter().next().unwrap();
    assert_eq!(
        (&*error.file, error.line, error.column),
        ("board.yaml", line, column),
        "{error}"
    );
    assert!(error.message.contains(message), "{error}");
    assert!(
        error.hint.as_deref().unwrap_or_default().contains(hint),
        "{error}"
    );
}

macro_rules! mistakes {
    ($($name:ident: $yaml:literal => $message:literal, $hint:literal;)*) => {
        $(#[test] fn $name() { refuse($yaml, $message, $hint) })*
    };
}

mistakes! {
    newer_format: "format: »3\nlasers: 3" => "format 3", "update";
    unknown_field: "»icon: {Usb: 0.0}" => "unknown field `icon`", "`icons`";
    field_outside_its_section: "bar: [0.0]\n»colons: [0.1]" => "unknown field", "inside `digits`";
    nothing_on_the_board: "»name: Demo" => "no LED and no key", "`digits`";
    empty_section: "»icons: {}" => "nothing in it", "leave it out";

    name_in_another_case: "name: »my_board\nbar: [0.0]" => "upper camel case", "`MyBoard`";
    name_that_is_no_identifier: "name: »LED&KEY\nbar: [0.0]" => "not a Rust identifier", "`LedKey`";
    name_that_the_module_needs: "name: »Icon\nbar: [0.0]" => "needs the name `Icon`", "`MyIcon`";
    name_from_the_prelude: "name: »Option\nbar: [0.0]" => "needs the name", "another";
    name_whose_module_is_a_keyword: "name: »Loop\nbar: [0.0]" => "`loop`", "another";
    icon_in_lower_case: "icons: {»wlan: 0.0}" => "upper camel case", "`Wlan`";
    icon_that_is_a_keyword: "icons: {»Self: 0.0}" => "keyword", "another";
    icons_that_collide: "icons: {Usb: 0.0, »USB: 0.1}" => "collide", "its own";
    icon_given_twice: "icons: {Usb: 0.0, »Usb: 0.1}" => "given twice", "keep one";
    key_named_by_a_number: "keys: {»1: Ks1K1}" => "not a Rust identifier", "start with a letter";

    unknown_chip: "chip: »tm1683\nbar: [0.0]" => "neither a built-in chip", "did you mean";
    mode_left_out: "chip: »tm1628\nbar: [0.0]" => "must give its `mode`", "`7x10`";
    mode_that_the_chip_lacks: "mode: »7x10\nbar: [0.0]" => "TM1638 has no mode `7x10`", "`8x10`";

    led_with_no_bit: "bar: [»4]" => "expected an LED", "`address.bit`";
    led_in_unmarked_hex: "bar: [»C.1]" => "expected an LED", "`address.bit`";
    led_that_a_float_would_shorten: "bar: [»2.10]" => "no bit 10", "write `3.2`";
    led_past_the_end_of_ram: "bar: [»16.0]" => "past the end", "0 to 15";
    led_with_no_pin: "bar: [»1.2]" => "1.2, for step 1 of the bar, has no pin", "are 0 and 1";
    led_with_a_pin_in_another_mode: "chip: tm1628\nmode: 7x10\nbar: [»1.4]" => "no pin in mode 7x10", "in mode `4x13` or `5x12`";
    led_used_twice: "leds: [0.0]\nicons: {Usb: »0.0}" => "for number 0 of `leds`, and for the icon `Usb`", "one job";
    led_twice_in_one_icon: "icons: {Usb: [0.0, »0.0]}" => "stands twice in the icon", "one job";

    half_a_wiring: "digits: {»addresses: [0]}" => "only half", "`addresses` with `segment_bits`";
    two_wirings: "digits: {addresses: [0], »segment_addresses: PLAIN}" => "does not go with", "or `each`";
    no_wiring: "»digits: {colons: [0.0]}" => "does not say where", "or `each`";
    digit_address_twice: "digits: {addresses: [0, 2, »2], segment_bits: PLAIN}" => "address 2 stands twice", "one job";
    digit_past_the_end_of_ram: "digits: {addresses: [0, »68], segment_bits: PLAIN}" => "past the end", "decimal";
    digit_on_a_grid_with_no_pin: "chip: tm1628\nmode: 4x13\ndigits: {addresses: [6, »8], segment_bits: PLAIN}" => "segment a of digit 1, has no pin", "no bit of address 8";
    digits_on_the_high_bytes: "digits: {addresses: [0, »1], segment_bits: PLAIN}" => "segment c of digit 1, has no pin", "a grid starts at an even address";
    segment_bit_twice: "digits: {addresses: [0, 2], segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: »5}}" => "bit 5 stands twice", "one job";
    segment_with_no_pin_in_any_digit: "digits: {addresses: [0, 2, 4], segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: »10}}" => "segment g of digit 0, has no pin", "are 0 and 1";
    segment_forgotten: "digits: {addresses: [0], »segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, g: 6}}" => "nothing is said of `f`", "`f: none`";
    segment_in_upper_case: "digits: {addresses: [0], segment_bits: {»A: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6}}" => "unknown field `A`", "`a`";
    dot_called_h: "digits: {addresses: [0], segment_bits: {a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, »h: 7}}" => "7 segments has no `h`", "the dot is `dp`";
    whole_bar_among_fourteen: "digits: {addresses: [0], segment_bits: {»g: 6, h: 7, j: 8}}" => "14 segments has no `g`", "g1 g2";
    digit_with_no_segment: "digits: {each: [{»a: none, b: none, c: none, d: none, e: none, f: none, g: none, dp: 0.0}]}" => "at least one segment", "icon";
    colon_on_the_led_of_a_dot: "digits: {addresses: [0, 2], segment_bits: PLAIN, colons: [»0.7, none]}" => "for the dot after digit 0, and for the colon", "`none`";
    colon_with_no_place: "digits: {addresses: [0, 2], segment_bits: PLAIN, colons: »1.0}" => "expected a list", "[none, 1.7";
    too_few_colons: "digits: {addresses: [0, 2], segment_bits: PLAIN, »colons: [1.0]}" => "1 item, for 2 digits", "`none`";
    two_dots_after_a_digit: "digits: {addresses: [0], segment_bits: PLAIN, »dots: [1.0]}" => "has one as `dp`", "keep one";

    colours_of_different_lengths: "leds: {Red: [0.0, 0.1], »Green: [0.2]}" => "`Green` has 1 LED, and `Red` has 2", "`icons`";
    named_leds: "leds: {Power: »0.0, Link: 0.1}" => "expected a list", "belongs in `icons`";
    ragged_matrix: "matrix: {each: [[0.0, 0.1], [»0.2]]}" => "1 pixel, and the first has 2", "gap";
    matrix_of_gaps: "matrix: {»each: [[none]]}" => "no pixel", "leave it out";
    matrix_column_with_no_pin: "matrix: {row_addresses: [0, 2], column_bits: [9, »10]}" => "pixel (1, 0), has no pin", "are 0 and 1";

    key_that_the_chip_lacks: "keys: {S1: »Ks9K1}" => "TM1638 has no key `Ks9K1`", "`Ks8K1`";
    key_the_wrong_way_round: "keys: {Ks1K1: »S1}" => "has no key `S1`", "comes first";
    two_keys_on_one: "keys: {S1: Ks1K1, S2: »Ks1K1}" => "both on `Ks1K1`", "keep one";
    keys_on_a_chip_with_none: "chip: tm1640\n»keys: {S1: Ks1K1, S2: Ks2K1}" => "TM1640 scans no keys", "leave `keys` out";

    whole_top_among_sixteen: "digits: {addresses: [0], segment_bits: {»a: 0, d1: 1, d2: 2}}" => "16 segments has no `a`", "a1 a2";
    segment_with_one_led_twice: "digits: {addresses: [0], segment_bits: {a: [0, »0], b: 1, c: 2, d: 3, e: 4, f: 5, g: 6}}" => "bit 0 stands twice", "one job";
    wiring_beside_rows: "digits: {rows: [{addresses: [0], segment_bits: PLAIN}], »colons: [1.0]}" => "does not go with `rows`", "in each row";
    digit_in_two_rows: "digits: {rows: [{addresses: [0], segment_bits: PLAIN}, {addresses: [2, »0], segment_bits: PLAIN}]}" => "of digit 0, and for segment a of digit 2", "one job";
    colours_of_different_sizes: "matrix: {colors: {Red: {each: [[0.0, 0.1]]}, »Green: {each: [[0.2]]}}}" => "1×1 pixels, and `Red` has 2×1", "`none`";
    turn_that_is_no_quarter: "matrix: {each: [[0.0]], turn: »45}" => "cannot be `45`", "90";
    colours_in_another_order: "leds: {Red: [0.0], Green: [0.1]}\n»matrix: {colors: {Green: {each: [[2.0]]}, Red: {each: [[2.1]]}}}" => "`Green`, `Red`, and `leds` has `Red`, `Green`", "same order";
    colours_that_the_leds_lack: "leds: {Blue: [0.0]}\n»matrix: {colors: {Red: {each: [[2.0]]}, Green: {each: [[2.1]]}}}" => "and `leds` has `Blue`", "same colours";
    mix_of_an_unknown_colour: "leds: {Red: [0.0], Green: [0.1]}\nmixed_colors: {Yellow: [Red, »Gren]}" => "no LED has the colour", "`Green`";
    mix_of_one_colour: "leds: {Red: [0.0], Green: [0.1]}\nmixed_colors: {»Yellow: [Red, Red]}" => "two colours or more", "[Red, Green]";
    mix_that_has_leds: "leds: {Red: [0.0], Green: [0.1]}\nmixed_colors: {»Red: [Red, Green]}" => "LEDs of its own", "another name";
    alias_of_nothing: "icons: {Wlan: 0.0}\naliases: {icons: {Wifi: »Wlam}}" => "no icon `Wlam`", "`Wlan`";
    alias_the_wrong_way_round: "icons: {Wlan: 0.0}\naliases: {icons: {»Wlan: Wifi}}" => "still exists", "former name comes first";

    unknown_parent: "extends: »Tm1637Clok" => "neither a built-in panel", "`tm1637_clock`";
    inherited_led_used_again: "extends: Tm1637Clock\nicons: {Bell: »1.7}" => "for the colon after digit 1", "one job";
    chain_of_a_chip_that_has_none: "chain: »2\nbar: [16.0]" => "TM1638 cannot be daisy-chained", "`Joined`";
}

#[test]
fn a_chip_is_no_panel() {
    let errors = load("name: ZZ1628\nextends: gn1628\nram: {bytes: 8}").unwrap_err();
    assert_eq!(errors.len(), 1, "{errors}");
    assert!(
        errors.to_string().contains("looks like a chip's file"),
        "{errors}"
    );
}

#[test]
fn all_mistakes_come_in_one_run() {
    let errors = load(
        "name: front panel
chip: fd628
mode: 5x12
digits:
  addresses: [6, 4, 2, 10]
  segment_bits: {a: 3, b: 4, c: 5, d: 0, e: 1, f: 2, g: 6}
  colons: [none, 8.4, none, none]
icons: {Alarm: 8.0, usb: 8.1, Play: 8.4, Lan: 9.2}
keys: {Power: Ks1K3}
",
    );
    insta::assert_snapshot!(errors.unwrap_err());
}
