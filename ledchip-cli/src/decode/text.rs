//! The output for people.

use std::io::{Result, Write};
use std::path::Path;

use ledchip_capture::{
    Capture, Entry, Fit, Identification, Lit, Lookalike, SampleRate, Summary, Wiring,
};
use ledchip_model::chip::BitOrder;
use ledchip_model::panel::Panel;
use ledchip_sim::view::Picture;

use super::{Args, Board, Report, is_partial, seconds};
use crate::output::{BOLD, WARNING, plain, plain_lines};

const LABEL_WIDTH: usize = 10;
const LINE_WIDTH: usize = 100;
/// How many groups of chips are named after the first rank.
const RUNNERS_UP: usize = 3;
const NAMES_IN_GROUP: usize = 4;

pub struct Text<'a, W> {
    output: W,
    args: &'a Args,
    origin_ns: i64,
    rate: Option<SampleRate>,
    is_sampled: bool,
    /// Whether the chip's words apply to the frames.
    has_meanings: bool,
    has_listed: bool,
}

impl<'a, W: Write> Text<'a, W> {
    pub fn new(output: W, args: &'a Args) -> Self {
        Self {
            output,
            args,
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

    fn describe_file(&mut self, capture: &Capture) -> Result<()> {
        let mut text = capture.format.to_string();
        if let Some(waveform) = capture.waveform() {
            text += &format!(", {}", count(waveform.channels.len() as u64, "channel"));
            match waveform.rate {
                Some(rate) if waveform.is_rate_inferred => {
                    text += &format!(", at {rate} by the look of its times");
                }
                Some(rate) => text += &format!(", at {rate}"),
                None => {}
            }
        }
        if capture.is_cut_off {
            text += ", cut off";
        }
        self.field("Capture", &text)
    }

    fn describe_bus(&mut self, capture: &Capture, found: &Identification) -> Result<()> {
        let (Some(waveform), Some(wiring)) = (capture.waveform(), found.wiring) else {
            return Ok(());
        };
        let wires = |wiring: Wiring| {
            let name =
                |(wire, index): (_, usize)| format!("{wire} = {}", waveform.channels[index].name);
            Vec::from_iter(wiring.wires().map(name)).join(", ")
        };
        let order = match found.bit_order() {
            BitOrder::LsbFirst => "lsb-first",
            BitOrder::MsbFirst => "msb-first",
        };
        let doubt = if self.has_meanings { "" } else { "perhaps " };
        self.field(
            "Bus",
            &format!("{doubt}{}, {order}: {}", wiring.kind(), wires(wiring)),
        )?;
        let other = |wiring: &Wiring| format!("a chip also fits {}", wires(*wiring));
        self.fields("", found.other_wirings.iter().map(other))
    }

    fn describe_chips(&mut self, found: &Identification) -> Result<()> {
        let first = found.first_rank();
        if let [best, others @ ..] = first {
            let chain = match best.chip.chain {
                1 => String::new(),
                length => format!(", {length} in a chain"),
            };
            self.field("Chip", &format!("{}{chain}", best.chip.name))?;
            if !others.is_empty() {
                self.field(
                    "",
                    &format!(
                        "these fit as well, and cannot be told apart: {}",
                        names(others)
                    ),
                )?;
            }
            let objection = best
                .objection
                .iter()
                .map(|it| format!("the first that is not: {it}"));
            let mut evidence = best.evidence();
            evidence.splice(1..1, objection);
            self.fields("Evidence", evidence)?;
        } else if let [only] = &found.fits[..] {
            self.field("Chip", &format!("{} does not fit", only.chip.name))?;
        } else {
            self.field("Chip", "nothing fits")?;
        }

        let mut groups: Vec<Vec<&Fit>> = Vec::new();
        let is_worth_naming = |fit: &&Fit| match first {
            [] => fit.good_frames > 0 || found.fits.len() == 1,
            _ => fit.is_near(),
        };
        for fit in found.fits[first.len()..].iter().filter(is_worth_naming) {
            match groups
                .iter_mut()
                .find(|group| shortfall(group[0]) == shortfall(fit))
            {
                Some(group) => group.push(fit),
                None => groups.push(vec![fit]),
            }
        }
        let line = |group: &Vec<&Fit>| {
            let (named, more) = group.split_at(group.len().min(NAMES_IN_GROUP));
            let more = match more.len() {
                0 => String::new(),
                count => format!(" and {count} more"),
            };
            format!(
                "{}{more}: {}",
                names(named.iter().copied()),
                shortfall(group[0])
            )
        };
        let label = if first.is_empty() { "Nearest" } else { "Next" };
        self.fields(label, groups.iter().take(RUNNERS_UP).map(line))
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

    fn describe_timing(&mut self, summary: &Summary) -> Result<()> {
        let allowance = self.rate.map_or(String::new(), |rate| {
            format!(" by more than a sample of {} ns", rate.period_ns())
        });
        if summary.broken_rules.is_empty() {
            return self.field("Timing", &format!("no rule is broken{allowance}"));
        }
        self.field("Timing", &format!("these rules are broken{allowance}:"))?;
        for broken in &summary.broken_rules {
            let first = seconds(self.origin_ns, broken.first_at_ns);
            let worst = broken.worst.map_or(String::new(), |worst| {
                format!(
                    "; at worst {:?}, and the limit is {:?}",
                    worst.measured, worst.limit
                )
            });
            let times = count(broken.count, "time");
            self.field(
                "",
                &format!("{}: {times}, first at {first:.6}{worst}", broken.rule),
            )?;
        }
        Ok(())
    }

    fn describe_board(&mut self, board: &Board) -> Result<()> {
        let lookalikes = board.lookalikes.iter();
        let line = |it: &Lookalike| format!("{} would end with {:?}", it.name, it.text);
        self.fields("Built in", lookalikes.map(line))?;
        match (
            &board.proposal,
            self.args.output.as_deref().map(Path::display),
        ) {
            (Err(error), _) => self.field("Panel", &format!("none is proposed: {error}")),
            (Ok((_, yaml)), path) => {
                let place = path.map_or("-o FILE saves it".into(), |it| format!("saved as {it}"));
                self.field("Panel", &format!("proposed from the traffic; {place}"))?;
                write!(self.output, "\n{}", plain_lines(yaml))
            }
        }
    }
}

impl<W: Write> Report for Text<'_, W> {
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

    fn finish(&mut self, summary: &Summary, board: Option<&Board>) -> Result<()> {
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
        board.map_or(Ok(()), |board| self.describe_board(board))
    }
}

fn names<'a>(fits: impl IntoIterator<Item = &'a Fit>) -> String {
    Vec::from_iter(fits.into_iter().map(|fit| fit.chip.name.as_str())).join(", ")
}

/// Why a chip does not rank first.
fn shortfall(fit: &Fit) -> String {
    let all = fit.good_frames + fit.bad_frames + fit.foreign_frames;
    let valid = format!("{} of {} valid", fit.good_frames, count(all, "frame"));
    match &fit.objection {
        Some(objection) => format!("{valid}; not {objection}"),
        None => valid,
    }
}

fn count(number: u64, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
