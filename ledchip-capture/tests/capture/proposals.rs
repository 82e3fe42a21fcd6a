//! Panels that are proposed from traffic, held against the boards that made it.

use ledchip_capture::{Proposal, lookalikes};
use ledchip_model::SourceFile;
use ledchip_model::panel::{Led, Panel};

use crate::session::{Session, board};
use crate::traffic::SCALE;

const NUMERALS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];

/// The RAM with which a board shows some numerals, dots and colons.
fn ram(board: &Panel, text: &str) -> Vec<u8> {
    let mut lit: Vec<Led> = Vec::new();
    let (mut digits, mut digit) = (board.digits.iter(), &board.digits[0]);
    for character in text.chars() {
        match character {
            '.' => lit.extend(digit.dot),
            ':' => lit.extend(&digit.colon),
            _ => {
                digit = digits.next().unwrap();
                let pattern = character.to_digit(10).map_or(0, |it| NUMERALS[it as usize]);
                let segments = (0..7).filter(|segment| pattern >> segment & 1 == 1);
                lit.extend(segments.filter_map(|segment| digit.segments[segment]));
            }
        }
    }
    let mut ram = vec![0; board.chip.ram.bytes.into()];
    for led in lit {
        led.set(&mut ram);
    }
    ram
}

/// The traffic of a board whose chip writes RAM with `C0`.
fn showing(board: &Panel, texts: &[&str]) -> Session {
    let frame = |text: &&str| {
        let bytes = ram(board, text)
            .into_iter()
            .map(|byte| format!(" {byte:02X}"));
        format!("40 | C0{} | 8F\n", String::from_iter(bytes))
    };
    Session::of_chip(String::from_iter(texts.iter().map(frame)), &board.chip.name)
}

fn open(yaml: &str) -> Panel {
    let file = SourceFile::new("salvaged.yaml", yaml);
    ledchip::dynamic::library().load_panel(file).unwrap()
}

fn guesses(proposal: &Proposal) -> String {
    String::from_iter(
        proposal
            .guesses
            .iter()
            .map(|(field, text)| format!("{field}: {text}\n")),
    )
}

#[test]
fn the_wiring_of_built_in_boards_is_found_again() {
    for (name, texts) in [
        ("Tm1637Clock", &["0456", "7890", "12:34"][..]),
        ("Tm1637SixDigit", &["7.8.9.0.0.0.", "123456"]),
        ("LedAndKey", &["90000000", "1234.5678"]),
        ("Qyf16Key", &["90000000", "1234.5678"]),
        ("TanixTx3Mini", &["0456", "7890", "12:34"]),
    ] {
        let board = board(name);
        let proposal = showing(&board, texts)
            .propose(texts.last().copied())
            .unwrap();
        assert_eq!(open(&proposal.to_yaml()).digits, board.digits, "{name}");
        assert_eq!(proposal.panel.icons, [], "{name}");
        assert!(
            !guesses(&proposal).contains("segments"),
            "{}",
            guesses(&proposal)
        );
    }
}

#[test]
fn a_scrambled_board_that_counts_needs_no_help() {
    let board = open(
        "name: Oven\nchip: tm1628\nmode: 7x10\ndigits:\n  addresses: [8, 6, 4, 2]\n  \
         segment_bits: {a: 9, b: 2, c: 0, d: 7, e: 3, f: 8, g: 5}\n",
    );
    let numbers = Vec::from_iter((1995..2006).map(|it| it.to_string()));
    let session = showing(&board, &Vec::from_iter(numbers.iter().map(String::as_str)));
    let proposal = session.propose(None).unwrap();
    assert_eq!(open(&proposal.to_yaml()).digits, board.digits);
    assert_eq!(proposal.text, "2005");
    assert!(guesses(&proposal).contains("The one that counts is on the right"));
    assert!(guesses(&proposal).contains("mode: the capture never sets"));
}

#[test]
fn one_numeral_settles_little_and_the_file_says_so() {
    let proposal = Session::of(SCALE).propose(Some("0.00")).unwrap();
    let yaml = proposal.to_yaml();
    let panel = open(&yaml);
    let led = |address, bit| Some(Led { address, bit });
    // 7D lacks only bit 1, as a 0 lacks only g, and FD adds the dot.
    let middles = Vec::from_iter(panel.digits.iter().map(|digit| digit.segments[6]));
    assert_eq!(middles, [led(4, 1), led(6, 1), led(8, 1)]);
    assert_eq!(panel.digits[0].dot, led(4, 7));
    assert_eq!(panel.icons.len(), 2);
    assert!(
        yaml.contains("# GUESS: segments a, b, c, d, e, f. "),
        "{yaml}"
    );
    assert!(yaml.contains("digits that looked the same"), "{yaml}");
    // With no help, it reads as 6.66, so not even segment b is known.
    let unaided = Session::of_chip(SCALE, "TM1620").propose(None).unwrap();
    assert!(guesses(&unaided).contains("segments a, b, c, d, e, f, g. "));
    assert!(yaml.contains("# GUESS: the traffic also fits "), "{yaml}");
}

#[test]
fn letters_on_a_common_wiring_are_not_forced_into_numerals() {
    let proposal = Session::of_chip("C0 79 50 50", "TM1637")
        .propose(None)
        .unwrap();
    assert_eq!(proposal.text, "Err");
}

#[test]
fn keys_that_were_pressed_are_named() {
    let session = Session::of_chip("C0 06 5B | 42 → EE | 42 → FF | 42 → F7", "TM1637");
    let panel = open(&session.propose(None).unwrap().to_yaml());
    let keys = Vec::from_iter(panel.keys.iter().map(|key| key.chip_key.as_str()));
    assert_eq!(keys, ["Ks2K2", "Ks1K1"]);
}

#[test]
fn where_there_are_no_digits_it_says_so() {
    let reason = |hex: &str, shows| {
        let proposal = Session::of_chip(hex, "TM1640").propose(shows);
        proposal.map_or_else(|error| error.to_string(), |it| it.text)
    };
    assert!(reason("C0 00×16 | 8F", None).contains("lights no LED"));
    let diagonal = "C0 01 02 04 08 10 20 40 80";
    assert!(reason(diagonal, None).contains("no 7-segment digits"));
    let smiley = "C0 3C 42 A5 81 A5 99 42 3C";
    assert!(reason(smiley, None).contains("no 7-segment digits"));
    // Three numbers on a matrix of 16 by 8, in a font of pixels.
    let text = "00 9F F3 41 00 4F 80 D0 83 50 44 51 44 8E 43 00 00 \
              | 00 8E E3 51 14 51 04 5E C4 50 24 50 14 8E F3 00 00 \
              | 00 84 F3 46 04 04 04 04 E3 84 00 44 00 CE F7 00 00";
    let on_matrix = Session::of_chip(text, "HT16K33").propose(None);
    assert!(on_matrix.unwrap_err().to_string().contains("no 7-segment"));
    assert!(reason("C0 06 06", Some("88")).contains("--shows"));
}

#[test]
fn built_in_boards_that_would_show_text_are_named() {
    let boards = ["Tm1637Clock", "Tm1637Decimal", "LedAndKey"].map(board);
    let session = showing(&boards[0], &["12:34"]);
    let found = lookalikes(&session.found, &session.summary, &boards);
    let found = Vec::from_iter(found.iter().map(|it| (it.name.as_str(), it.text.as_str())));
    assert_eq!(
        found,
        [("Tm1637Clock", "12:34"), ("Tm1637Decimal", "12.34")]
    );
}
