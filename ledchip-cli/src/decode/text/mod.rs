//! The output for people.

mod closing;
mod heading;

use std::io::{Result, Write};

use ledchip_capture::{Capture, Entry, Identification, Lit, SampleRate, Summary};
use ledchip_model::panel::Panel;
use ledchip_sim::view::Picture;

use super::{Board, Report, is_partial, seconds};
use crate::output::{BOLD, WARNING, plain, plain_lines};

const LABEL_WIDTH: usize = 10;
const LINE_WIDTH: usize = 100;

pub struct Text<W> {
    output: W,
    origin_ns: i64,
    rate: Option<SampleRate>,
    is_sampled: bool,
    /// Whether the chip's words apply to the frames.
    has_meanings: bool,
    has_listed: bool,
}

impl<W: Write> Text<W> {
    pub fn new(output: W) -> Self {
        Self {
            output,
            origin_ns: 0,
            rate: None,
            is_sampled: false,
            has_meanings: false,
            has_listed: false,
        }
    }

    /// Prints a paragraph beside a label, which may be empty.
    fn field(&mut self, label: &str, text: &str) -> Result<()> {
        write!(self.output, "{BOLD}{label:<LABEL_WIDTH$}{BOLD:#}")?;
        let mut column = LABEL_WIDTH;
        for (index, word) in plain(text).split(' ').enumerate() {
            let width = word.chars().count();
            if index > 0 && column + width >= LINE_WIDTH {
                column = LABEL_WIDTH + 1;
                write!(self.output, "\n{:column$}", "")?;
            }
            write!(self.output, "{}{word}", if index > 0 { " " } else { "" })?;
            column += width + 1;
        }
        writeln!(self.output)
    }

    fn fields(&mut self, label: &str, texts: impl IntoIterator<Item = String>) -> Result<()> {
        let labels = [label].into_iter().chain(std::iter::repeat(""));
        labels
            .zip(texts)
            .try_for_each(|(label, text)| self.field(label, &text))
    }

    /// Starts a line of the listing.
    fn time(&mut self, at_ns: Option<u64>) -> Result<()> {
        if !std::mem::replace(&mut self.has_listed, true) {
            writeln!(self.output)?;
        }
        match at_ns {
            Some(at_ns) => write!(self.output, "{:11.6}  ", seconds(self.origin_ns, at_ns)),
            None => write!(self.output, "  "),
        }
    }
}

impl<W: Write> Report for Text<W> {
    fn start(&mut self, capture: &Capture, found: &Identification) -> Result<()> {
        if let Some(waveform) = capture.waveform() {
            (self.origin_ns, self.rate, self.is_sampled) =
                (waveform.origin_ns, waveform.rate, true);
        }
        self.has_meanings = found.has_meanings();
        self.describe_file(capture)?;
        self.describe_bus(capture, found)?;
        self.describe_chips(found)
    }

    fn frame(&mut self, entry: &Entry<'_>) -> Result<()> {
        self.time(entry.at_ns())?;
        if !self.has_meanings {
            return writeln!(self.output, "{}", entry.hex());
        }
        write!(
            self.output,
            "{:<23}  {}",
            entry.hex(),
            plain(&entry.meaning())
        )?;
        for rule in entry.unmentioned_rules() {
            write!(self.output, "  {WARNING}! {rule}{WARNING:#}")?;
        }
        writeln!(self.output)
    }

    fn display(&mut self, lit: &Lit, panel: &Panel, picture: &Picture) -> Result<()> {
        self.time(lit.at_ns)?;
        write!(self.output, "{BOLD}shows{BOLD:#}")?;
        if lit.is_off {
            return writeln!(self.output, " nothing: the display is off");
        }
        if !panel.digits.is_empty() {
            write!(
                self.output,
                " {BOLD}\"{}\"{BOLD:#}",
                picture.text().replace('\n', "\" over \"")
            )?;
        }
        for icon in picture.icons() {
            write!(self.output, " {icon}")?;
        }
        let leds = super::lit_leds(panel, picture);
        if !leds.is_empty() {
            write!(self.output, " LEDs {leds:?}")?;
        }
        if is_partial(lit, panel) {
            write!(self.output, " (not all of it has been written yet)")?;
        }
        writeln!(self.output)?;
        if !panel.matrix.is_empty() || !panel.bar.is_empty() {
            let drawing = plain_lines(&picture.to_string());
            drawing
                .lines()
                .try_for_each(|line| writeln!(self.output, "{:13}{line}", ""))?;
        }
        Ok(())
    }

    fn finish(&mut self, summary: &Summary, board: Option<&Board>, is_saved: bool) -> Result<()> {
        writeln!(self.output)?;
        self.field("Frames", &summary.frame_count.to_string())?;
        if !self.has_meanings {
            return Ok(());
        }
        if summary.key_reads > 0 {
            let held = summary
                .keys
                .iter()
                .map(|(key, reads)| format!("{key} in {reads}"));
            let held = Vec::from_iter(held).join(", ");
            let held = if held.is_empty() { "none held" } else { &held };
            self.field(
                "Keys",
                &format!("{}: {held}", count(summary.key_reads, "read")),
            )?;
        }
        if self.is_sampled {
            self.describe_timing(summary)?;
        }
        board.map_or(Ok(()), |board| self.describe_board(board, is_saved))
    }
}

fn count(number: u64, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
