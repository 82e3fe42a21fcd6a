//! Seeded random edits of valid files.

use std::ops::Range;

use fastrand::Rng;
use ledchip_model::SourceFile;

use super::names;

const VALUES: &[&str] = &[
    "0",
    "1",
    "2",
    "3",
    "7",
    "8",
    "15",
    "16",
    "17",
    "255",
    "256",
    "65536",
    "4294967296",
    "-1",
    "0x00",
    "0x01",
    "0x0F",
    "0x7F",
    "0x80",
    "0xFF",
    "0xFFFF",
    "0b11",
    "0DH",
    "7-0",
    "0-0",
    "1/1",
    "0/0",
    "255/255",
    "1x1",
    "16x16",
    "none",
    "true",
    "x",
    "[]",
    "{}",
    "~",
    "''",
    "20 us",
    "4 s",
    "50 kHz",
    "100 MHz",
    "two-wire",
    "three-wire",
    "uart",
    "msb-first",
    "silent",
    "one-byte",
    "data",
    "keys",
];
const SIGNS: &str = ":,-[]{}#&*!|>'\"%@`?\\<\t\n\r\0 ：，　×µ中😀\u{FEFF}\u{85}\u{2028}\u{202E}";

/// An endless series of these files, each with up to three edits.
pub fn mutants(files: &[SourceFile], seed: u64) -> impl Iterator<Item = String> {
    let mut random = Rng::with_seed(seed);
    std::iter::repeat_with(move || {
        let mut text = files[random.usize(..files.len())].text.clone();
        // The sequences would give most edits of a command away, and leave few mutants to compile.
        if let Some(start) = text.find("\nsequences:").filter(|_| random.bool()) {
            text.truncate(start + 1);
        }
        for _ in 0..random.usize(1..=3) {
            edit(&mut text, &mut random);
        }
        text
    })
}

fn edit(text: &mut String, random: &mut Rng) {
    let words = pieces(text, |letter| {
        !letter.is_ascii_alphanumeric() && !"_-/".contains(letter)
    });
    let lines = pieces(text, |letter| letter == '\n');
    let numbers: Vec<_> = words
        .iter()
        .filter(|word| text.as_bytes()[word.start].is_ascii_digit())
        .collect();
    let (Some(word), Some(line)) = (
        random.choice(&words).cloned(),
        random.choice(&lines).cloned(),
    ) else {
        return;
    };
    let number = random.choice(numbers).unwrap_or(&word).clone();
    let value = VALUES[random.usize(..VALUES.len())];
    let some_word = text[words[random.usize(..words.len())].clone()].to_owned();
    let some_line = text[lines[random.usize(..lines.len())].clone()].to_owned();
    match random.u8(..12) {
        0 | 1 => text.replace_range(number, value),
        2 | 3 => text.replace_range(number.end - 1..number.end, &random.digit(10).to_string()),
        4 => text.replace_range(word, value),
        5 => text.replace_range(word, &some_word),
        6 => *text = text.replace(&some_word, random.choice(names::awkward()).unwrap_or("x")),
        7 | 8 => text.replace_range(line, ""),
        9 => text.insert_str(line.start, &(some_line + "\n")),
        10 => text.insert(
            if random.bool() { word.start } else { word.end },
            random
                .choice(SIGNS.chars().collect::<Vec<_>>())
                .unwrap_or(' '),
        ),
        _ => text.truncate(word.end),
    }
}

/// The places of what stands between separators.
fn pieces(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<Range<usize>> {
    let place = |piece: &str| {
        let start = piece.as_ptr().addr() - text.as_ptr().addr();
        start..start + piece.len()
    };
    text.split(is_separator)
        .filter(|piece| !piece.is_empty())
        .map(place)
        .collect()
}
