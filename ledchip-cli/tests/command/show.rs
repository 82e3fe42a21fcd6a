//! `show` on a simulated board, and its choice of a connection.

use crate::folder::{Folder, built_in};

/// What `preview` draws for each of these texts, in a row.
fn pictures(panel: &str, texts: &[&str]) -> String {
    let folder = Folder::new();
    let picture = |text: &&str| folder.run(&format!("preview --panel {panel} {text}")).ok();
    texts.iter().map(picture).collect()
}

#[test]
fn every_board_takes_a_number() {
    let folder = Folder::new();
    for name in built_in("panels") {
        let shown = folder.run(&format!("show --sim --panel {name} 3")).ok();
        assert_eq!(shown, pictures(&name, &["3"]), "{name}");
    }
}

#[test]
fn each_line_of_the_input_is_shown() {
    let folder = Folder::new();
    let clock = "show --sim --panel Tm1637Clock";
    let shown = folder.run_with_input(clock, "\u{FEFF}12:34\r\n7\nEnd").ok();
    assert_eq!(shown, pictures("Tm1637Clock", &["12:34", "7", "End"]));
    let rows = folder.run_with_input("show --sim --panel SonoffDisplay -", "1\t2\n");
    assert_eq!(rows.ok(), pictures("SonoffDisplay", &["1 2"]));
}

#[test]
fn a_bad_line_does_not_stop_those_after_it() {
    let input = [&b"\xFF\n"[..], &[b'8'; 100_000], b"\n5\n"].concat();
    let run = Folder::new().run_with_input("show --sim --panel Tm1637Clock", input);
    let run = run.ends(3, "is not shown in full");
    assert!(run.out.ends_with(&pictures("Tm1637Clock", &["5"])));
    assert!(run.err.len() < 400, "{}", run.err);
}

#[test]
fn a_long_text_scrolls_to_its_end() {
    let folder = Folder::new();
    let scroll = |text| folder.run(&format!("show --sim --panel Tm1637Clock --scroll {text}"));
    let steps = pictures("Tm1637Clock", &["AbCd", "bCdE", "CdEF"]);
    assert_eq!(scroll("AbCdEF").ok(), steps);
    assert_eq!(scroll("12").ok(), pictures("Tm1637Clock", &["12"]));
    let unknown = scroll("1中").ends(3, "is not shown in full");
    assert_eq!(unknown.out, pictures("Tm1637Clock", &["--as-text 1"]));
}

#[test]
fn off_shows_nothing() {
    let shown = Folder::new().run("show --sim --panel LedAndKey --off --led 1");
    assert!(!shown.ok().contains('*'));
}

#[test]
fn a_connection_that_does_not_suit_the_chip_is_refused() {
    let folder = Folder::new();
    for (line, cause) in [
        (
            "LedAndKey --clk 1 --dio 2",
            "--stb, --clk and --dio, or --spi",
        ),
        (
            "Tm1637Clock --i2c none",
            "TM1637 is connected with --clk and --dio",
        ),
        ("Tm1637Clock --stb 3 --clk 1 --dio 2", "and nothing else"),
        ("Tm1637Clock --clk 1 --dio 1", "a GPIO line of its own"),
        ("Tm1637Clock --sim --address 0x70", "has no I2C address"),
        ("Adafruit7Segment --sim --address 0x20", "only 0x70, 0x71"),
        ("LedAndKey --spi none --speed 9000000", "at most 1000000"),
    ] {
        folder.run(&format!("show 1 --panel {line}")).ends(1, cause);
    }
    let other_address = "show --panel Adafruit7Segment --sim --address 0x77 1";
    let expected = pictures("Adafruit7Segment", &["1"]);
    assert_eq!(folder.run(other_address).ok(), expected);
}
