//! A picture as text, for snapshots and terminals.

use core::fmt;

use ledchip_model::panel::{Digit, Key, Shape};

use super::Picture;

/// For each character of a digit, the segment that it stands for, and how that looks when lit.
struct Template {
    segments: &'static [&'static str],
    strokes: &'static [&'static str],
}

/// A segment is its index as a hex digit. `.` and `:` are the dot and the colon.
const SEVEN: Template = Template {
    segments: &[" 0  ", "561:", "432."],
    strokes: &[" _  ", "|_|:", "|_|."],
};

const FOURTEEN: Template = Template {
    segments: &[" 000  ", "589a1 ", " 6 7 :", "4dcb2 ", " 333 ."],
    strokes: &[" ---  ", r"|\|/| ", " - - :", r"|/|\| ", " --- ."],
};

const SIXTEEN: Template = Template {
    segments: &[" 0 1  ", "7abc2 ", " 8 9 :", "6fed3 ", " 4 5 ."],
    strokes: &[" - -  ", r"|\|/| ", " - - :", r"|/|\| ", " - - ."],
};

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [
            self.led_lines(),
            self.digit_lines(),
            self.matrix_lines(),
            self.bar_lines(),
            self.icon_lines(),
            self.key_lines(),
        ];
        let lines = parts.concat();
        let width = lines.iter().map(String::len).max().unwrap_or(0);
        let rule = "─".repeat(width + 2);
        writeln!(f, "┌{rule}┐")?;
        for line in lines {
            writeln!(f, "│ {line:width$} │")?;
        }
        write!(f, "└{rule}┘")
    }
}

impl Picture {
    fn digit_lines(&self) -> Vec<String> {
        let rows = self.panel.rows_of_digits();
        rows.flat_map(|row| self.lines_of_row(row)).collect()
    }

    fn lines_of_row(&self, digits: &[Digit]) -> Vec<String> {
        let template = match self.panel.shape {
            Shape::Seven => SEVEN,
            Shape::Fourteen => FOURTEEN,
            Shape::Sixteen => SIXTEEN,
        };
        let line = |(segments, strokes): (&&str, &&str)| {
            let cells = segments.chars().zip(strokes.chars());
            let draw = |digit| {
                let shown = move |(part, stroke)| self.part_shines(digit, part).then_some(stroke);
                cells.clone().map(move |cell| shown(cell).unwrap_or(' '))
            };
            digits.iter().flat_map(draw).collect()
        };
        let rows = template.segments.iter().zip(template.strokes);
        rows.map(line).collect()
    }

    fn part_shines(&self, digit: &Digit, part: char) -> bool {
        match part {
            '.' => self.segment_shines(digit.dot),
            ':' => self.shines(&digit.colon),
            _ => {
                let index = part.to_digit(16);
                self.segment_shines(index.and_then(|index| digit.segments[index as usize]))
            }
        }
    }

    fn led_lines(&self) -> Vec<String> {
        let mark = |led| if self.shines([led]) { "(*) " } else { "( ) " };
        let rows = self.panel.leds.iter();
        let lines = rows.map(|row| {
            row.leds
                .iter()
                .map(mark)
                .chain(row.color.as_deref())
                .collect()
        });
        lines.collect()
    }

    fn matrix_lines(&self) -> Vec<String> {
        let (width, height) = self.matrix_size();
        let line = |y| Vec::from_iter((0..width).map(|x| self.pixel_mark(x, y))).join(" ");
        (0..height).map(line).collect()
    }

    /// A colour shows as its first letter, and a mix that has no name as `*`.
    fn pixel_mark(&self, x: usize, y: usize) -> String {
        match self.pixel_color(x, y) {
            Some(mix) if mix.contains('+') => "*".into(),
            Some(color) => color.chars().take(1).collect(),
            None if self.pixel(x, y) => "#".into(),
            None if self.pixel_leds(x, y).is_empty() => " ".into(),
            None => ".".into(),
        }
    }

    fn bar_lines(&self) -> Vec<String> {
        let mark = |step| if self.shines(step) { '#' } else { '.' };
        let steps: String = self.panel.bar.iter().map(mark).collect();
        Vec::from_iter((!steps.is_empty()).then(|| format!("[{steps}]")))
    }

    /// A dark icon leaves dots in its place, so that the picture keeps its size.
    fn icon_lines(&self) -> Vec<String> {
        let icons = self.panel.icons.iter();
        let words = icons.map(|icon| {
            if self.shines(&icon.leds) {
                icon.name.to_owned()
            } else {
                ".".repeat(icon.name.len())
            }
        });
        let words: Vec<_> = words.collect();
        words.chunks(8).map(|line| line.join(" ")).collect()
    }

    fn key_lines(&self) -> Vec<String> {
        let names = self.panel.keys.iter().map(|key| key.name.len());
        let width = names.max().unwrap_or(0);
        let draw = |key: &Key| {
            if self.is_held(key) {
                format!("[{:width$}]", key.name)
            } else {
                format!(" {:width$} ", key.name)
            }
        };
        let lines = self.key_rows().map(|row| row.iter().map(draw).collect());
        lines.collect()
    }
}
