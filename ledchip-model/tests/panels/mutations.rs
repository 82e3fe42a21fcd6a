//! A damaged file gives a located error, or a panel that keeps the model's promises.

use std::collections::HashSet;

use fastrand::Rng;
use ledchip_model::SourceFile;
use ledchip_model::panel::{Led, Panel, reference};

use crate::{FORMAT_1, FORMAT_2, in_checkout, load};

const WORDS: &str = "none 0 1 7 8 9 15 16 254 255 256 -1 0.0 1.1 1.10 15.7 16.0 255.7 0x0A.3 . [] {} [[]] \
    [none] ~ '' a g g1 h dp each dots colons bits addresses segment_bits matrix bar leds Self Key Loop \
    chain modules rows turn 90 right extends Fc16Strip max7219 a1 colors Red \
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

fn is_valid(panel: &Panel) -> bool {
    let (leds, mode) = (panel.all_leds(), panel.chip_mode());
    let per_grid = usize::from(mode.bits_per_grid);
    let has_pin = |led: &Led| {
        let address = usize::from(led.address);
        let index = address % usize::from(panel.chip.ram.bytes) * 8 + usize::from(led.bit);
        led.bit < 8
            && address < panel.chip.picture_bytes()
            && mode.grids.contains(&((index / per_grid) as u8 + 1))
            && mode.mask >> (index % per_grid) & 1 == 1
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
    texts.extend([[FORMAT_1, FORMAT_2]; 6].concat());
    let mut accepted = 0;
    for seed in 0..1500 {
        let mut rng = Rng::with_seed(seed);
        let mut text = texts[rng.usize(..texts.len())].to_owned();
        for _ in 0..rng.u8(1..=2) {
            text = mutate(&text, &mut rng);
        }
        match load(&text) {
            Ok(panel) => {
                assert!(is_valid(&panel), "seed {seed}:\n{text}");
                crate::writing::assert_round_trip(&panel);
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
