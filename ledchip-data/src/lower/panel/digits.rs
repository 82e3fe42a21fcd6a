//! The LEDs of a board's digits.

use super::{Grid, Groups, List, number};
use crate::panel::{Digit, Led, Panel, Shape};

/// The segments that the runtime draws with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Font {
    /// `a b c d e f g`
    Seven,
    /// `a b c d e f g1 g2 h j k l m n`. On 16 segments, `a` and `d` light both their halves.
    Fourteen,
}

/// The LEDs of a board's digits.
#[derive(Clone, Debug, PartialEq)]
pub struct DigitWiring {
    /// Which segments they have.
    pub font: Font,
    /// How many digits there are.
    pub count: usize,
    /// For each row of digits, how many digits there are up to its end.
    pub row_ends: List,
    /// A row for each digit, and a column for each segment of the font.
    pub segments: Grid,
    /// The dot after each digit.
    pub dots: List,
    /// The colon after each digit.
    pub colons: List,
    /// LEDs that light with one of those above. That one is the number of their group.
    pub ties: Groups,
}

impl DigitWiring {
    pub(super) fn new(panel: &Panel) -> Self {
        let mut ties = Ties::new(panel);
        let digits = || panel.digits.iter();
        let segments: Vec<_> = digits()
            .map(|digit| ties.segments(digit, panel.shape))
            .collect();
        let colons = List::of_leds(digits().map(|digit| ties.join(digit.colon.iter().copied())));
        let row_ends = panel.rows_of_digits().scan(0, |end, row| {
            *end += row.len();
            Some(Some(*end))
        });
        Self {
            font: match panel.shape {
                Shape::Seven => Font::Seven,
                Shape::Fourteen | Shape::Sixteen => Font::Fourteen,
            },
            count: panel.digits.len(),
            row_ends: List::new(&row_ends.collect::<Vec<_>>()),
            segments: Grid::new(&segments),
            dots: List::of_leds(digits().map(|digit| digit.dot)),
            colons,
            ties: Groups::new(ties.0.iter().map(|(leader, led)| (number(*leader), *led))),
        }
    }
}

/// Pairs of a leader, which stands in the tables, and an LED that lights with it.
struct Ties(Vec<(Led, Led)>);

impl Ties {
    fn new(panel: &Panel) -> Self {
        Self(panel.ties.clone())
    }

    /// The LED for each segment of the font.
    fn segments(&mut self, digit: &Digit, shape: Shape) -> Vec<Option<Led>> {
        match (shape, &digit.segments[..]) {
            (Shape::Sixteen, [a1, a2, b, c, d1, d2, rest @ ..]) => {
                let a = self.join([*a1, *a2].into_iter().flatten());
                let d = self.join([*d1, *d2].into_iter().flatten());
                [&[a, *b, *c, d], rest].concat()
            }
            _ => digit.segments.clone(),
        }
    }

    /// Makes the first of `leds` the leader of the others, and of all that they led.
    fn join(&mut self, mut leds: impl Iterator<Item = Led>) -> Option<Led> {
        let leader = leds.next()?;
        for led in leds {
            for tie in self.0.iter_mut().filter(|tie| tie.0 == led) {
                tie.0 = leader;
            }
            self.0.push((leader, led));
        }
        Some(leader)
    }
}
