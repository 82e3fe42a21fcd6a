//! A panel: how a board wires its LEDs and keys to a chip. Plain data, right by construction.

mod parts;
pub mod reference;

pub use parts::{Digit, Icon, Key, Led, LedRow, Matrix, MixedColor, Shape};
pub use reference::reference;

use crate::case::snake_case;
use crate::chip::{Alias, Chip, Mode};
use crate::{Diagnostics, SourceFile};

/// A checked description of a board.
///
/// It has at least one LED or key. Every LED has a pin in the panel's mode, and stands once.
#[derive(Clone, Debug, PartialEq)]
pub struct Panel {
    /// The version of the format that its file states.
    pub format: u32,
    /// The name of the generated type, in upper camel case: `Tm1637Clock`.
    pub name: String,
    /// What only the documentation needs.
    pub about: About,
    /// The chip on the board.
    pub chip: Chip,
    /// Whether the chip differs from every built-in one: it comes from a user's file, or is chained.
    pub own_chip: bool,
    /// The index of the chip's mode.
    pub mode: usize,
    /// Which segments the digits have. `Seven` if there are no digits.
    pub shape: Shape,
    /// The digits, row by row from the top, and each row from the left.
    pub digits: Vec<Digit>,
    /// How many digits each row has. Read them through [`rows_of_digits`](Self::rows_of_digits).
    pub digit_rows: Vec<usize>,
    /// For segments and dots of several LEDs: the one in `digits`, and another that lights with it.
    pub ties: Vec<(Led, Led)>,
    /// The icons, in file order. Their names differ.
    pub icons: Vec<Icon>,
    /// The numbered LEDs: no row, one row without a colour, or a row for each colour. All rows
    /// have the same length, and their colours differ.
    pub leds: Vec<LedRow>,
    /// The pixels: no matrix, one without a colour, or one for each colour, all of one size.
    pub matrix: Vec<Matrix>,
    /// The colours that several colours of `leds` or `matrix` give together.
    pub mixed_colors: Vec<MixedColor>,
    /// The steps of a bar, in the order that they fill. Each has at least one LED.
    pub bar: Vec<Vec<Led>>,
    /// The keys, in file order. Their names differ, and so do their keys of the chip.
    pub keys: Vec<Key>,
    /// Names that earlier releases had.
    pub aliases: Aliases,
    /// The panel's own file, those of the panels that it extends, then the `files` of its chip.
    pub files: Vec<SourceFile>,
    /// What is legal and almost surely a slip, in the user's own files.
    pub warnings: Diagnostics,
}

/// Former enum variants, each with the one that took its place.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Aliases {
    /// Of `Key`.
    pub keys: Vec<Alias>,
    /// Of `Icon`.
    pub icons: Vec<Alias>,
    /// Of `Color`.
    pub colors: Vec<Alias>,
}

/// Text for people. It is plain text, to be escaped wherever it is shown.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct About {
    /// What the board is, in a few words.
    pub title: Option<String>,
    /// Where the wiring was taken from.
    pub sources: Vec<String>,
    /// Anything else that a user should know.
    pub notes: Vec<String>,
}

impl Panel {
    /// A board with nothing on it yet, for a tool that works out a wiring.
    pub fn blank(name: &str, chip: Chip, mode: usize) -> Self {
        Self {
            format: 1,
            name: name.to_owned(),
            about: About::default(),
            chip,
            own_chip: false,
            mode,
            shape: Shape::Seven,
            digits: Vec::new(),
            digit_rows: Vec::new(),
            ties: Vec::new(),
            icons: Vec::new(),
            leds: Vec::new(),
            matrix: Vec::new(),
            mixed_colors: Vec::new(),
            bar: Vec::new(),
            keys: Vec::new(),
            aliases: Aliases::default(),
            files: Vec::new(),
            warnings: Diagnostics::default(),
        }
    }

    /// The digits of each row, from the top. Those that `digit_rows` does not count are one more row.
    pub fn rows_of_digits(&self) -> impl Iterator<Item = &[Digit]> {
        let (mut rest, mut lengths) = (&self.digits[..], self.digit_rows.iter());
        std::iter::from_fn(move || {
            let length = lengths.next().map_or(rest.len(), |it| rest.len().min(*it));
            let (row, after) = rest.split_at(length);
            rest = after;
            (!row.is_empty()).then_some(row)
        })
    }

    /// How many numbered LEDs it has.
    pub fn led_count(&self) -> usize {
        self.leds.first().map_or(0, |row| row.leds.len())
    }

    /// Every LED that has a job, once.
    pub fn all_leds(&self) -> Vec<Led> {
        let mut leds = Vec::new();
        for digit in &self.digits {
            leds.extend(digit.leds());
        }
        leds.extend(self.ties.iter().map(|(_, tied)| tied));
        leds.extend(self.matrix.iter().flat_map(Matrix::leds));
        leds.extend(self.leds.iter().flat_map(|row| &row.leds));
        leds.extend(self.bar.iter().flatten());
        leds.extend(self.icons.iter().flat_map(|icon| &icon.leds));
        leds
    }

    /// The LEDs of a segment or a dot: `led`, which stands in `digits`, and those tied to it.
    pub fn with_ties(&self, led: Led) -> Vec<Led> {
        let ties = self.ties.iter().filter(|(first, _)| *first == led);
        std::iter::once(led).chain(ties.map(|tie| tie.1)).collect()
    }

    /// Whether the generated enums are `non_exhaustive`.
    pub fn has_open_enums(&self) -> bool {
        crate::has_open_enums(self.format)
    }

    /// The name of the generated module: `tm1637_clock`.
    pub fn module_name(&self) -> String {
        snake_case(&self.name)
    }

    /// The name of the generated type: `Tm1637Clock`.
    pub fn type_name(&self) -> String {
        self.name.clone()
    }

    /// The mode that the board needs.
    pub fn chip_mode(&self) -> &Mode {
        &self.chip.modes[self.mode]
    }
}
