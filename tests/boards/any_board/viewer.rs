//! Three boards in a row, and a person who reads their LEDs.

use std::sync::{Arc, LazyLock};

use fastrand::Rng;
use ledchip::dynamic::{self, AnyBus, Protocol};
use ledchip::panel::{Joined, Orientation};
use ledchip::sim::Picture;
use ledchip_model::panel::{Digit, Led, Panel as Model};

use super::oracle::Marks;
use crate::rig::LIBRARY;

/// Thousands of pictures would take too long through the pins.
pub struct Unplugged;

impl AnyBus for Unplugged {
    fn carries(&self, _: Protocol) -> bool {
        true
    }
}

type Part = dynamic::Panel<Unplugged>;

pub static BOARDS: LazyLock<Vec<Model>> = LazyLock::new(|| {
    let boards = LIBRARY.built_in_panels().unwrap();
    boards
        .into_iter()
        .filter(|it| !it.digits.is_empty())
        .collect()
});

/// One board as it hangs.
struct View {
    model: Arc<Model>,
    /// Upside down, the dot after the last digit is before the first.
    leading_dot: Option<Led>,
}

impl View {
    fn new(board: &Model, orientation: Orientation) -> Self {
        let (mut model, mut leading_dot) = (board.clone(), None);
        if orientation == Orientation::UpsideDown {
            leading_dot = board.digits.last().unwrap().dot;
            model.digits.reverse();
            let turned = model.digits.clone();
            for (index, digit) in model.digits.iter_mut().enumerate() {
                digit.segments[..6].rotate_left(3);
                if digit.segments.len() == 14 {
                    digit.segments.swap(6, 7);
                    digit.segments[8..].rotate_left(3);
                }
                let next = turned.get(index + 1);
                digit.dot = next.and_then(|next| next.dot);
                digit.colon = next.map(|next| next.colon.clone()).unwrap_or_default();
            }
        }
        let model = model.into();
        Self { model, leading_dot }
    }

    fn top_row(&self) -> &[Digit] {
        self.model.rows_of_digits().next().unwrap()
    }

    fn read(&self, part: &Part) -> String {
        let ram = part.driver().ram();
        let dot = self
            .leading_dot
            .filter(|led| led.is_set(ram))
            .map_or("", |_| ".");
        let text = Picture::of_model(self.model.clone(), ram.to_vec(), Vec::new()).text();
        let mut rows = text.lines();
        let top_row = rows.next().unwrap();
        assert!(rows.all(|row| row.trim().is_empty()), "{text}");
        format!("{dot}{top_row}")
    }
}

pub struct Wall {
    pub screen: Joined<Part, Joined<Part, Part>>,
    /// The marks after each digit.
    pub marks: Vec<Marks>,
    /// Where each board's digits start, and where the last one's end.
    pub seams: Vec<usize>,
    views: [View; 3],
}

impl Wall {
    /// `middle`, between two other boards. Any of them may hang upside down.
    pub fn around(middle: &Model, random: &mut Rng) -> Self {
        let mut any = || &BOARDS[random.usize(..BOARDS.len())];
        let [left, middle, right] = [any(), middle, any()].map(|board| {
            let loaded = dynamic::Board::from_model(board.clone());
            let mut part = Part::new(&loaded, Unplugged).unwrap();
            if board.rows_of_digits().count() == 1 && random.u8(..3) == 0 {
                assert!(part.set_orientation(Orientation::UpsideDown).is_ok());
            }
            (View::new(board, part.orientation()), part)
        });
        let views = [left.0, middle.0, right.0];
        let (mut marks, mut seams) = (Vec::<Marks>::new(), vec![0]);
        for view in &views {
            if let Some(last) = marks.last_mut() {
                last.dot |= view.leading_dot.is_some();
            }
            marks.extend(view.top_row().iter().map(|digit| Marks {
                dot: digit.dot.is_some(),
                colon: !digit.colon.is_empty(),
            }));
            seams.push(marks.len());
        }
        Self {
            screen: Joined::new(left.1, Joined::new(middle.1, right.1)),
            marks,
            seams,
            views,
        }
    }

    pub fn read(&self) -> String {
        let right = self.screen.right();
        let parts = [self.screen.left(), right.left(), right.right()];
        let views = self.views.iter().zip(parts);
        views.map(|(view, part)| view.read(part)).collect()
    }

    pub fn names(&self) -> [&str; 3] {
        self.views.each_ref().map(|view| view.model.name.as_str())
    }
}
