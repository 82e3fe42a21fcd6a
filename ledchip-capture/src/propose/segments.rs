//! Finds which line of a group of LEDs is which segment, from the patterns that they showed.

use std::cmp::{Ordering, Reverse};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use ledchip_model::panel::Shape;
use ledchip_sim::view::font;

/// For the segments a to g and then the dot, the line that each is on.
pub type Lines = [usize; 8];
/// The index of the dot in [`Lines`].
pub const DOT: usize = 7;

/// Enough to pin down any wiring, and few enough to try all 40,320 of them.
const MOST_VALUES: usize = 48;
/// Some wiring makes numerals of almost any three patterns.
const FEWEST_NUMERALS: usize = 4;

/// A character that the user saw, and whether a dot or a colon followed it.
#[derive(Clone, Copy, Debug)]
pub struct Seen {
    pub character: char,
    pub mark: Option<char>,
}

impl Seen {
    pub fn all_in(text: &str) -> Vec<Self> {
        let mut all: Vec<Self> = Vec::new();
        for character in text.chars() {
            match (character, all.last_mut()) {
                ('.' | ':', Some(last)) if last.mark.is_none() => last.mark = Some(character),
                _ => all.push(Self {
                    character,
                    mark: None,
                }),
            }
        }
        all
    }

    /// Whether a digit with this pattern shows it. A colon may be on the dot's line or elsewhere.
    pub fn is_shown_by(self, pattern: u8) -> bool {
        let shown = LOOK_ALIKES[usize::from(pattern & 0x7F)];
        let has_dot = pattern >> DOT == 1;
        (self.mark == Some(':') || self.mark.is_some() == has_dot)
            && shown
                .chars()
                .any(|it| it.eq_ignore_ascii_case(&self.character))
    }
}

static LOOK_ALIKES: LazyLock<Vec<&str>> =
    LazyLock::new(|| Vec::from_iter((0..128).map(|it| font::look_alikes(Shape::Seven, it))));

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Numeral,
    /// A letter or sign that appliances commonly show.
    Letter,
    Other,
}

static KINDS: LazyLock<[Kind; 128]> = LazyLock::new(|| {
    std::array::from_fn(|pattern| match character(pattern as u8) {
        Some('0'..='9') => Kind::Numeral,
        Some(letter) if "-AbCcdEFHhLnoPrtUu°".contains(letter) => Kind::Letter,
        _ => Kind::Other,
    })
});

/// What one wiring makes of the values, the weightiest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    /// How many of the characters that the user saw it shows.
    seen: u32,
    numerals: u32,
    letters: u32,
}

impl Score {
    /// How much it explains, whether as numerals or as letters.
    fn coverage(self) -> (u32, u32) {
        (self.seen, self.numerals + self.letters)
    }
}

/// The likeliest reading of a pattern, the dot apart.
pub fn character(pattern: u8) -> Option<char> {
    LOOK_ALIKES[usize::from(pattern & 0x7F)].chars().next()
}

/// Whether a pattern is a numeral, or a letter that displays commonly show.
pub fn is_familiar(pattern: u8) -> bool {
    KINDS[usize::from(pattern & 0x7F)] != Kind::Other
}

/// The segments that are lit, from a in bit 0, when the lines in `value` are.
pub fn pattern(value: u32, lines: &Lines) -> u8 {
    let mut pattern = 0;
    for (segment, line) in lines.iter().enumerate() {
        pattern |= ((value >> line & 1) as u8) << segment;
    }
    pattern
}

/// The best reading of some groups of LEDs as digits.
pub struct Reading {
    pub lines: Lines,
    /// Whether every reading that is as good puts each segment on that line.
    pub is_settled: [bool; 8],
    /// Whether built-in boards are wired this way.
    pub is_common: bool,
}

/// What the groups showed: `values[group][moment]` has a bit for each of its lines.
pub struct Search<'a> {
    /// The most widespread values, with how many groups had each.
    values: Vec<(u32, u32)>,
    /// The value of each group at the end.
    last: Vec<u32>,
    seen: &'a [Seen],
}

impl<'a> Search<'a> {
    pub fn new(values: &[Vec<u32>], seen: &'a [Seen]) -> Self {
        let mut counts = BTreeMap::<u32, u32>::new();
        for group in values {
            let mut distinct = group.clone();
            distinct.sort_unstable();
            distinct.dedup();
            for value in distinct.into_iter().filter(|value| *value != 0) {
                *counts.entry(value).or_default() += 1;
            }
        }
        let mut widespread: Vec<_> = counts.into_iter().collect();
        widespread.sort_by_key(|(_, count)| Reverse(*count));
        widespread.truncate(MOST_VALUES);
        let last = values.iter().filter_map(|group| group.last().copied());
        Self {
            values: widespread,
            last: last.filter(|value| *value != 0).take(MOST_VALUES).collect(),
            seen,
        }
    }

    /// `usable` has a bit for each line with a pin, and `common` the wirings of known boards.
    pub fn run(&self, usable: u32, common: &[Lines]) -> Option<Reading> {
        let mut lines = self.busiest_lines(usable)?;
        let (mut best, mut best_score, mut is_settled) = (lines, Score::default(), [false; 8]);
        for_each_order(&mut lines, 0, &mut |lines| {
            let score = self.score(lines);
            // Almost any few LEDs make some letter, so letters settle nothing.
            match (score.seen, score.numerals).cmp(&(best_score.seen, best_score.numerals)) {
                Ordering::Greater => is_settled = [true; 8],
                Ordering::Equal => (0..8).for_each(|it| is_settled[it] &= lines[it] == best[it]),
                Ordering::Less => {}
            }
            if score > best_score {
                (best, best_score) = (*lines, score);
            }
        });

        // Few patterns can be made into numerals in many ways, so a known wiring that reads them
        // all, if only as letters, is the better guess.
        let has_pins = |lines: &&Lines| lines[..DOT].iter().all(|line| usable >> line & 1 == 1);
        let known = common.iter().filter(has_pins).rev();
        let known = known.max_by_key(|lines| (self.score(lines).coverage(), self.score(lines)));
        let numerals = self
            .values
            .iter()
            .filter_map(|it| character(pattern(it.0, &best))?.to_digit(10));
        let is_convincing =
            best_score.seen > 0 || BTreeSet::from_iter(numerals).len() >= FEWEST_NUMERALS;
        Some(match known {
            Some(known)
                if !is_convincing || self.score(known).coverage() >= best_score.coverage() =>
            {
                Reading {
                    lines: *known,
                    is_settled: std::array::from_fn(|it| {
                        is_convincing && is_settled[it] && known[it] == best[it]
                    }),
                    is_common: true,
                }
            }
            _ => Reading {
                lines: best,
                is_settled,
                is_common: false,
            },
        })
    }

    /// The eight lines that are lit in the most patterns. Where only seven have a pin, the eighth
    /// is one that is never lit.
    fn busiest_lines(&self, usable: u32) -> Option<Lines> {
        let mut lines: Vec<usize> = (0..32).collect();
        lines.sort_by_key(|line| {
            let lit = self
                .values
                .iter()
                .filter(|(value, _)| value >> line & 1 == 1);
            Reverse((usable >> line & 1, lit.map(|(_, count)| count).sum::<u32>()))
        });
        (usable.count_ones() >= 7).then(|| std::array::from_fn(|index| lines[index]))
    }

    fn score(&self, lines: &Lines) -> Score {
        let mut score = Score {
            seen: self.seen_count(lines),
            ..Score::default()
        };
        let kinds = &*KINDS;
        for &(value, count) in &self.values {
            match kinds[usize::from(pattern(value, lines) & 0x7F)] {
                Kind::Numeral => score.numerals += count,
                Kind::Letter => score.letters += count,
                Kind::Other => {}
            }
        }
        score
    }

    /// Each character that the user saw needs a group of its own.
    fn seen_count(&self, lines: &Lines) -> u32 {
        let (mut taken, mut score) = (0_u64, 0);
        for seen in self.seen {
            let shows_it = |index: &usize| {
                taken >> index & 1 == 0 && seen.is_shown_by(pattern(self.last[*index], lines))
            };
            if let Some(index) = (0..self.last.len()).find(shows_it) {
                taken |= 1 << index;
                score += 1;
            }
        }
        score
    }
}

/// Calls `visit` with every order of the lines from `start` on, the present order first.
fn for_each_order(lines: &mut Lines, start: usize, visit: &mut impl FnMut(&Lines)) {
    if start == lines.len() - 1 {
        return visit(lines);
    }
    for other in start..lines.len() {
        lines.swap(start, other);
        for_each_order(lines, start + 1, visit);
        lines.swap(start, other);
    }
}
