//! A damaged file gives a located error, or a panel that keeps the model's promises.

use std::collections::HashSet;

use fastrand::Rng;
use ledchip_model::SourceFile;
use ledchip_model::panel::{Led, Panel, reference};

use crate::{FORMAT_1, in_checkout, load};

const WORDS: &str = "none 0 1 7 8 9 15 16 254 255 256 -1 0.0 1.1 1.10 15.7 16.0 255.7 0x0A.3 . [] {} [[]] \
    [none] ~ '' a g g1 h dp each dots colons bits addresses segment_bits matrix bar leds Self Key Loop \
    Ks1K1 4x13 7x10 tm1640 tm1652 ch455 &x *x ： 键";

fn mutate(text: &str, rng: &mut Rng) -> String {
    let mut lines: Vec<String> = text.lines().map(String::from).collect();
    let (at, other) = (rng.usize(..lines.len()), rng.usize(..lines.len()));
    match rng.u8(..8) {
        0 => lines[at].clear(),
        1 => lines.swap(at, other),
        2 => lines.insert(at, lines[other].clone()),
        _ => {
            let line = &lines[at];
            let words: Vec<_> = line
                .split(|c| " ,:[]{}".contains(c))
                .filter(|word| !word.is_empty())
                .collect();
            if let Some(word) = rng.choice(words) {
                let start = word.as_ptr().addr() - line.as_ptr().addr();
                let new = rng.choice(WORDS.split(' ').collect::<Vec<_>>()).unwrap();
                lines[at] = format!("{}{new}{}", &line[..start], &line[start + word.len()..]);
            }
        }
    }
    lines.join("\n")
}

fn all_leds(panel: &Panel) -> Vec<Led> {
    let of_digits = (panel.digits.iter()).flat_map(|digit| {
        digit
            .segments
            .iter()
            .flatten()
            .chain(&digit.dot)
            .chain(&digit.colon)
    });
    let pixels = panel
        .matrix
        .iter()
        .flat_map(|matrix| matrix.rows.iter().flatten().flatten());
    (of_digits.chain(pixels))
        .chain(panel.icons.iter().flat_map(|icon| &icon.leds))
        .chain(panel.leds.iter().flat_map(|row| &row.leds))
        .chain(panel.bar.iter().flatten())
        .copied()
        .collect()
}

fn is_sound(panel: &Panel) -> bool {
    let (leds, mode) = (all_leds(panel), panel.chip_mode());
    let per_grid = u16::from(mode.bits_per_grid / 8);
    let has_pin = |led: &Led| {
        led.bit < 8
            && mode.grids.contains(&((led.address / per_grid) as u8 + 1))
            && mode.mask >> (led.address % per_grid * 8 + u16::from(led.bit)) & 1 == 1
    };
    let segments = panel.shape.segment_names().len();
    leds.iter().all(has_pin)
        && leds.iter().collect::<HashSet<_>>().len() == leds.len()
        && leds.len() + panel.keys.len() > 0
        && panel
            .digits
            .iter()
            .all(|digit| digit.segments.len() == segments)
        && panel
            .leds
            .iter()
            .all(|row| row.leds.len() == panel.leds[0].leds.len())
        && reference(panel).contains("It has")
}

#[test]
fn no_mutant_panics_or_is_quietly_wrong() {
    let files = SourceFile::read_dir(&in_checkout("panels")).unwrap();
    let mut texts: Vec<_> = files.iter().map(|file| &*file.text).collect();
    texts.extend([FORMAT_1; 6]);
    let mut accepted = 0;
    for seed in 0..1500 {
        let mut rng = Rng::with_seed(seed);
        let mut text = texts[rng.usize(..texts.len())].to_owned();
        for _ in 0..rng.u8(1..=2) {
            text = mutate(&text, &mut rng);
        }
        match load(&text) {
            Ok(panel) => {
                assert!(is_sound(&panel), "seed {seed}:\n{text}");
                accepted += 1;
            }
            Err(errors) => {
                let located = errors
                    .iter()
                    .all(|error| error.line > 0 && error.column > 0);
                assert!(
                    located && !errors.is_empty(),
                    "seed {seed}:\n{text}\n{errors}"
                );
            }
        }
    }
    assert!((100..1400).contains(&accepted), "{accepted} accepted");
}
