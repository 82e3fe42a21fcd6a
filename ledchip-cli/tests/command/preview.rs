//! `preview`. The bytes are worked from the datasheets, with segment a in bit 0 on these boards.

use serde_json::Value;

use crate::folder::{Folder, Run, assert_has, built_in, texts};

fn preview(line: &str) -> Run {
    Folder::new().run(&format!("preview --panel {line}"))
}

#[test]
fn frames_are_those_of_the_datasheet() {
    let printed = preview("Tm1637Clock --frames 12:34").ok();
    assert!(printed.ends_with("\n40\nC0 06 DB 4F 66 00 00\n8F\n"));
    assert_has(&printed, "|  _|: _| |_|");

    let dim = preview("Tm1637Clock --json --brightness 0 1").json();
    assert_eq!(texts(&dim["frames"]), ["40", "C0 00 00 00 06 00 00", "88"]);
    // Turned round, a 7 is the segments d, e and f of the first digit.
    let turned = preview("Tm1637Clock --json --upside-down 7").json();
    assert_eq!(texts(&turned["frames"])[1], "C0 38 00 00 00 00 00");
}

#[test]
fn a_number_stands_at_the_right_and_is_rounded_to_fit() {
    for (line, text) in [
        ("Tm1637Decimal 42", "  42"),
        ("Tm1637Decimal --as-text 42", "42  "),
        ("Tm1637Decimal 007", "007 "),
        ("Tm1637Decimal 1.50", " 1.50"),
        ("Tm1637Decimal -3.14159", "-3.14"),
        ("Tm1637Decimal 99.9996", "100.0"),
        ("Tm1637Decimal 0.66666666666666666666666666", "0.667"),
        ("Tm1637Decimal 1.2.3", "1.2.3 "),
        ("Tm1637Clock 20.7", "  21"),
        ("SonoffDisplay 12.5 7", " 12.5\n   7"),
    ] {
        let shown = preview(&format!("{line} --json")).json();
        assert_eq!(shown["text"], text, "{line}");
    }
}

#[test]
fn what_a_board_cannot_show_has_its_own_exit_code() {
    for (line, text) in [
        ("Tm1637Decimal 12345", "----"),
        ("Tm1637Decimal 123456789012345678901234567890", "----"),
        ("Tm1637Decimal --as-text 12345", "1234"),
        ("Tm1637Decimal 1中", "1   "),
        ("Tm1651Battery 8", ""),
        ("Fc16Strip Overlong", ""),
    ] {
        let run = preview(&format!("{line} --json")).ends(3, "is not shown in full");
        let shown: Value = serde_json::from_str(&run.out).unwrap();
        assert_eq!(shown["text"], text, "{line}");
        assert!(shown["warning"].is_string());
    }
}

#[test]
fn flags_light_icons_leds_and_bars() {
    let shown = preview("X96Max --json --icon usb 1").json();
    assert_eq!(texts(&shown["icons"]), ["Usb"]);
    // On this board, LED n is bit 0 of the nth odd address.
    let shown = preview("LedAndKey --json --led 1 --led 3").json();
    let frame = "C0 00 01 00 00 00 01 00 00 00 00 00 00 00 00 00 00";
    assert!(texts(&shown["frames"]).contains(&frame), "{shown}");
    assert_has(&preview("Tm1651Battery --bar 3").ok(), "[###....]");
    assert_has(&preview("Tm1651Battery 2").ok(), "[##.....]");
    let [red, green] = ["red", "green"].map(|color| {
        let line = format!("AdafruitBicolorMatrix --json --color {color} A");
        preview(&line).json()["ram"].clone()
    });
    assert_ne!(red, green);
}

#[test]
fn a_part_that_the_board_lacks_is_an_error() {
    for (line, cause) in [
        ("X96Max --icon Toast", "it has "),
        ("LedAndKey --led 9", "LedAndKey has no LED 9"),
        ("LedAndKey --bar 1", "LedAndKey has no bar"),
        ("LedAndKey --color red 1", "LedAndKey has no colours"),
        ("Lkm1638 --color blue 1", "it has "),
        ("Tm1637Clock two words", "put a text with spaces in quotes"),
        ("Tm1637Clock --svg - --json", "name a file"),
    ] {
        assert_eq!(preview(line).ends(1, cause).out, "", "{line}");
    }
}

#[test]
fn every_board_is_drawn_as_svg() {
    let folder = Folder::new();
    for name in built_in("panels") {
        let lit = folder.run(&format!("preview --panel {name} --svg -")).ok();
        let svg = roxmltree::Document::parse(&lit).unwrap();
        assert_eq!(svg.root_element().tag_name().name(), "svg");
        let mut dark = folder.command(&format!("preview --panel {name} --svg dark.svg --force"));
        Run::of(dark.arg("")).ok();
        assert_ne!(folder.read("dark.svg"), lit, "{name}");
    }
}
