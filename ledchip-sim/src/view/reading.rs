//! What a person reads off a board: its text, icons, LEDs, bar and pixels.

use ledchip_model::panel::{Digit, Led};

use super::{Picture, font};

/// One digit as it is read.
struct Cell {
    /// All that it may stand for, the likeliest first. Empty if it is no character.
    characters: &'static str,
    /// The dot and the colon that are lit after it.
    marks: &'static str,
}

impl Cell {
    fn is_blank(&self) -> bool {
        self.characters == " " && self.marks.is_empty()
    }
}

impl Picture {
    /// The text on the digits, as in `"12:34"` or `" -3.5"`.
    ///
    /// - Each digit gives one character, and then `.` and `:` if they are lit. A dark digit is a
    ///   space, at the ends too. Rows of digits are separated by `\n`.
    /// - Where a letter looks like a numeral, it reads as the numeral: on seven segments, `SOS`
    ///   reads `505`. Use [`shows`](Self::shows) for words.
    /// - A pattern that is no character reads as `�` (U+FFFD). So does a digit with a segment or a
    ///   mark of which only some LEDs are lit.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for (index, row) in self.cell_rows().iter().enumerate() {
            text.extend((index > 0).then_some('\n'));
            for cell in row {
                let likeliest = cell.characters.chars().next();
                text.push(likeliest.unwrap_or(char::REPLACEMENT_CHARACTER));
                text.push_str(cell.marks);
            }
        }
        text
    }

    /// Whether a person could read the digits as `text`.
    ///
    /// A digit matches each character that it looks like, so `505` shows `"SOS"` as well. Dots and
    /// colons must match. Dark digits at the ends of a row, and dark rows at the bottom, may be
    /// left out.
    pub fn shows(&self, text: &str) -> bool {
        let mut lines = text.split('\n');
        let rows = self.cell_rows();
        let mut rows = rows.iter();
        rows.all(|row| row_shows(row, lines.next().unwrap_or(""))) && lines.all(str::is_empty)
    }

    /// Whether an icon is lit, by its name in the description: `"Usb"`.
    ///
    /// # Panics
    /// If the board has no such icon.
    #[doc(hidden)]
    #[track_caller]
    pub fn icon(&self, name: &str) -> bool {
        let icons = &self.panel.icons;
        let Some(icon) = icons.iter().find(|icon| icon.name == name) else {
            let known = Vec::from_iter(icons.iter().map(|icon| &icon.name));
            panic!("{} has no icon `{name}`; it has {known:?}", self.panel.name);
        };
        self.shines(&icon.leds)
    }

    /// The names of the icons that are lit, in the order of the description.
    pub fn icons(&self) -> Vec<String> {
        let icons = self.panel.icons.iter();
        let lit = icons.filter(|icon| self.shines(&icon.leds));
        lit.map(|icon| icon.name.clone()).collect()
    }

    /// Whether a numbered LED is lit, in any colour. They count from 0 at the left.
    ///
    /// # Panics
    /// If the board has no such LED.
    #[track_caller]
    pub fn led(&self, index: usize) -> bool {
        self.shines(self.numbered_leds(index).iter().map(|(_, led)| led))
    }

    /// The colour of a numbered LED: `"Red"`. A mix that the description does not name reads as
    /// `"Red+Green"`. `None` if it is dark, or if the board's LEDs have no named colours.
    ///
    /// # Panics
    /// If the board has no such LED.
    #[track_caller]
    pub fn led_color(&self, index: usize) -> Option<String> {
        self.color_of(&self.numbered_leds(index))
    }

    /// How many steps of the bar are lit. `None` if they show no level: there is a gap, or a step
    /// is only partly lit.
    ///
    /// # Panics
    /// If the board has no bar.
    #[track_caller]
    pub fn level(&self) -> Option<usize> {
        let bar = &self.panel.bar;
        assert!(!bar.is_empty(), "{} has no bar", self.panel.name);
        let is_full = |step: &&Vec<Led>| step.iter().all(|led| self.shines([led]));
        let level = bar.iter().take_while(is_full).count();
        (!self.shines(bar[level..].iter().flatten())).then_some(level)
    }

    /// Whether a pixel is lit, in any colour. (0, 0) is at the top left.
    ///
    /// # Panics
    /// If the place is outside the matrix.
    #[track_caller]
    pub fn pixel(&self, x: usize, y: usize) -> bool {
        self.shines(self.pixel_leds(x, y).iter().map(|(_, led)| led))
    }

    /// The colour of a pixel, named as by [`led_color`](Self::led_color).
    ///
    /// # Panics
    /// If the place is outside the matrix.
    #[track_caller]
    pub fn pixel_color(&self, x: usize, y: usize) -> Option<String> {
        self.color_of(&self.pixel_leds(x, y))
    }

    /// The LED of each colour in one numbered LED.
    #[track_caller]
    fn numbered_leds(&self, index: usize) -> Vec<(Option<&str>, Led)> {
        let rows = &self.panel.leds;
        let count = self.panel.led_count();
        let name = &self.panel.name;
        assert!(index < count, "{name} has no LED {index}; it has {count}");
        let leds = rows
            .iter()
            .map(|row| (row.color.as_deref(), row.leds[index]));
        leds.collect()
    }

    /// The LED of each colour in one pixel.
    #[track_caller]
    pub(super) fn pixel_leds(&self, x: usize, y: usize) -> Vec<(Option<&str>, Led)> {
        let (width, height) = self.matrix_size();
        assert!(
            x < width && y < height,
            "{} has no pixel ({x}, {y}); it has {width}×{height}",
            self.panel.name
        );
        let planes = self.panel.matrix.iter();
        let leds = planes.filter_map(|plane| Some((plane.color.as_deref(), plane.rows[y][x]?)));
        leds.collect()
    }

    fn color_of(&self, leds: &[(Option<&str>, Led)]) -> Option<String> {
        let lit = leds.iter().filter(|(_, led)| self.shines([led]));
        let lit: Vec<&str> = lit.filter_map(|(color, _)| *color).collect();
        let mix = self.panel.mixed_colors.iter().find(|mix| {
            mix.parts.len() == lit.len() && mix.parts.iter().all(|it| lit.contains(&it.as_str()))
        });
        match mix {
            Some(mix) => Some(mix.name.clone()),
            None => (!lit.is_empty()).then(|| lit.join("+")),
        }
    }

    fn cell_rows(&self) -> Vec<Vec<Cell>> {
        let rows = self.panel.rows_of_digits();
        rows.map(|row| row.iter().map(|digit| self.cell(digit)).collect())
            .collect()
    }

    fn cell(&self, digit: &Digit) -> Cell {
        let segments = digit.segments.iter().enumerate();
        let pattern = segments.map(|(bit, led)| u16::from(self.shines(led)) << bit);
        let characters = if self.is_partly_lit(digit) {
            ""
        } else {
            font::look_alikes(self.panel.shape, pattern.sum())
        };
        let (characters, marks) = match (self.shines(&digit.dot), self.shines(&digit.colon)) {
            // The upper right side above a dot.
            (true, false) if characters == "`'" => ("!", ""),
            (true, true) => (characters, ".:"),
            (true, false) => (characters, "."),
            (false, true) => (characters, ":"),
            (false, false) => (characters, ""),
        };
        Cell { characters, marks }
    }

    /// Whether LEDs of the digit that should light together do not.
    fn is_partly_lit(&self, digit: &Digit) -> bool {
        let is_own = |led: Led| digit.dot == Some(led) || digit.segments.contains(&Some(led));
        let ties = self.panel.ties.iter().filter(|(led, _)| is_own(*led));
        let colon = digit.colon.windows(2).map(|pair| (pair[0], pair[1]));
        let mut pairs = ties.copied().chain(colon);
        pairs.any(|(one, other)| self.shines([&one]) != self.shines([&other]))
    }
}

fn row_shows(row: &[Cell], text: &str) -> bool {
    let margin = row.iter().take_while(|cell| cell.is_blank()).count();
    (0..=margin).any(|start| begins_with(&row[start..], text))
}

/// Whether `cells` hold `text` from their start, and nothing after it.
fn begins_with(cells: &[Cell], mut text: &str) -> bool {
    for cell in cells {
        if text.is_empty() && cell.is_blank() {
            continue;
        }
        let after_character = text
            .strip_prefix(|character| cell.characters.contains(character))
            // A mark on a dark digit needs no space before it.
            .or((cell.characters == " " && !cell.marks.is_empty()).then_some(text));
        match after_character.and_then(|rest| rest.strip_prefix(cell.marks)) {
            Some(rest) => text = rest,
            None => return false,
        }
    }
    text.is_empty()
}
