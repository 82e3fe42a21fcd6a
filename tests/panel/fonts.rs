//! The fonts, drawn so that a reader can judge them.

use std::collections::HashSet;

use ledchip::panel::{Glyph, HasDigits};
use ledchip::panels::{tm1637_decimal, tm1640_alphanumeric};

use crate::rig::{flushed, two_wire, unplugged};

fn glyph_of<P: HasDigits>(character: char) -> Option<Glyph> {
    let mut panel = unplugged::<P>();
    let outcome = panel.set_text(&character.to_string());
    (outcome.is_ok() && !outcome.lacks_colon()).then(|| panel.glyph(0))
}

fn draw(glyph: Glyph) -> [String; 5] {
    use Glyph as G;
    let lit = |segment, art: &str| match glyph.contains(segment) {
        true => art.to_owned(),
        false => " ".repeat(art.len()),
    };
    let middle = [lit(G::G1, "-"), lit(G::G, "-"), lit(G::G2, "-")];
    let upper = [
        (G::F, "|"),
        (G::H, "\\"),
        (G::J, "|"),
        (G::K, "/"),
        (G::B, "|"),
    ];
    let lower = [
        (G::E, "|"),
        (G::N, "/"),
        (G::M, "|"),
        (G::L, "\\"),
        (G::C, "|"),
    ];
    [
        lit(G::A, " --- "),
        upper.map(|(segment, art)| lit(segment, art)).concat(),
        format!(" {} ", middle.concat()),
        lower.map(|(segment, art)| lit(segment, art)).concat(),
        lit(G::D, " ---") + &lit(G::DOT, "."),
    ]
}

fn specimen<P: HasDigits>() -> String {
    let characters = ('!'..='~').chain(['°', 'µ']);
    let drawn: Vec<_> = (characters.filter_map(|c| Some((c, draw(glyph_of::<P>(c)?))))).collect();
    let mut lines = Vec::new();
    for row in drawn.chunks(13) {
        lines.push(row.iter().map(|(c, _)| format!("{c:<7}")).collect());
        lines.extend((0..5).map(|y| row.iter().map(|(_, art)| format!("{:7}", art[y])).collect()));
        lines.push(String::new());
    }
    let lines: Vec<_> = lines.iter().map(|line: &String| line.trim_end()).collect();
    lines.join("\n")
}

#[test]
fn seven_segments() {
    insta::assert_snapshot!(specimen::<tm1637_decimal::Board>());
}

#[test]
fn fourteen_segments() {
    insta::assert_snapshot!(specimen::<tm1640_alphanumeric::Board>());
}

#[test]
fn fourteen_segments_cover_ascii_and_tell_capitals_from_digits() {
    let glyph = glyph_of::<tm1640_alphanumeric::Board>;
    let lacking: String = (' '..='~').filter(|c| glyph(*c).is_none()).collect();
    assert_eq!(lacking, ":", "this board has no colon");
    let distinct: HashSet<_> = ('0'..='9').chain('A'..='Z').map(glyph).collect();
    assert_eq!(distinct.len(), 36);
}

#[test]
fn fourteen_segment_numbers_use_the_same_glyphs_as_text() {
    let (sim, mut panel) = two_wire!(tm1640_alphanumeric);
    for (number, text) in [
        (0x0123_4567_i64, " 1234567"),
        (-0x9AB_CDEF, "-9ABCDEF"),
        (0x80, "      80"),
    ] {
        assert!(panel.set_hex(number).is_ok());
        let as_number = flushed!(sim, panel);
        panel.set_text(text);
        assert_eq!(flushed!(sim, panel), as_number);
    }
}

#[test]
fn no_punctuation_passes_for_a_numeral() {
    for glyph in [
        glyph_of::<tm1637_decimal::Board>,
        glyph_of::<tm1640_alphanumeric::Board>,
    ] {
        let numerals = Vec::from_iter(('0'..='9').filter_map(glyph));
        for sign in (' '..='~').filter(char::is_ascii_punctuation) {
            let segments = glyph(sign).unwrap_or_default().without(Glyph::DOT);
            assert!(!numerals.contains(&segments), "{sign}");
        }
    }
}
