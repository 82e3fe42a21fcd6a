//! A panel's wiring as tables. The runtime has types of the same names and meanings.
//!
//! An LED is a number here: its address times eight, plus its bit.

mod digits;
mod grid;
mod list;

pub use digits::{DigitWiring, Font};
pub use grid::Grid;
pub use list::{Blocks, Entries, List};

use crate::panel::{Led, Panel};

/// Where every part of a board is in the picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Wiring {
    /// The digits.
    pub digits: DigitWiring,
    /// The pixels.
    pub matrix: MatrixWiring,
    /// The LEDs of the icons, which count from 0.
    pub icons: Groups,
    /// The numbered LEDs, in a list for each colour.
    pub leds: Vec<List>,
    /// The LEDs of the bar, each with the lowest level that lights it. The highest comes last.
    pub bar: Groups,
}

/// The LEDs of a matrix.
#[derive(Clone, Debug, PartialEq)]
pub struct MatrixWiring {
    /// How many columns it has.
    pub width: usize,
    /// How many rows it has.
    pub height: usize,
    /// The pixels of each colour.
    pub planes: Vec<Grid>,
}

/// LEDs that each belong to a numbered group. The two lists have one length.
#[derive(Clone, Debug, PartialEq)]
pub struct Groups {
    /// The group of each LED.
    pub numbers: List,
    /// The LEDs.
    pub leds: List,
}

/// A variant of a board's `Color`.
#[derive(Clone, Debug, PartialEq)]
pub struct Color {
    /// The variant.
    pub name: String,
    /// The indices of what it lights, in [`Wiring::leds`] and in [`MatrixWiring::planes`].
    pub parts: Vec<usize>,
}

impl Wiring {
    /// Works out the smallest tables for `panel`.
    pub fn new(panel: &Panel) -> Self {
        let first_plane = panel.matrix.first();
        let planes = panel.matrix.iter().map(|plane| Grid::new(&plane.rows));
        let rows = panel.leds.iter().map(|row| row.leds.iter().copied());
        Self {
            digits: DigitWiring::new(panel),
            matrix: MatrixWiring {
                width: first_plane.map_or(0, |plane| plane.width()),
                height: first_plane.map_or(0, |plane| plane.height()),
                planes: planes.collect(),
            },
            icons: Groups::numbered(0, panel.icons.iter().map(|icon| &icon.leds)),
            leds: rows.map(|leds| List::of_leds(leds.map(Some))).collect(),
            bar: Groups::numbered(1, &panel.bar),
        }
    }
}

impl Groups {
    fn new(members: impl IntoIterator<Item = (usize, Led)>) -> Self {
        let members = members.into_iter();
        let (numbers, leds): (Vec<_>, Vec<_>) =
            members.map(|(group, led)| (Some(group), Some(led))).unzip();
        Self {
            numbers: List::new(&numbers),
            leds: List::of_leds(leds),
        }
    }

    fn numbered<'a>(first: usize, groups: impl IntoIterator<Item = &'a Vec<Led>>) -> Self {
        let groups = (first..).zip(groups);
        Self::new(groups.flat_map(|(number, leds)| leds.iter().map(move |led| (number, *led))))
    }
}

/// The colours that have LEDs of their own, and then the mixed ones.
pub fn colors(panel: &Panel) -> Vec<Color> {
    let of_leds = panel.leds.iter().filter_map(|row| row.color.as_ref());
    let mut plain: Vec<_> = of_leds.collect();
    if plain.is_empty() {
        plain.extend(panel.matrix.iter().filter_map(|plane| plane.color.as_ref()));
    }
    let color = |name: &String, parts: &[String]| Color {
        name: name.clone(),
        parts: (0..plain.len())
            .filter(|index| parts.contains(plain[*index]))
            .collect(),
    };
    let own = plain.iter().map(|name| color(name, &[name.to_string()]));
    let mixed = panel.mixed_colors.iter();
    own.chain(mixed.map(|mixed| color(&mixed.name, &mixed.parts)))
        .collect()
}

fn number(led: Led) -> usize {
    usize::from(led.address) * 8 + usize::from(led.bit)
}
