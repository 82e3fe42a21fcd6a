//! What comes before the frames: the file, the bus and the chips.

use std::io::{Result, Write};

use ledchip_capture::{Capture, Fit, Identification, Wiring};
use ledchip_model::chip::BitOrder;

use super::{Text, count};

/// How many groups of chips are named after the first rank.
const RUNNERS_UP: usize = 3;
const NAMES_IN_GROUP: usize = 4;

impl<W: Write> Text<W> {
    pub(super) fn describe_file(&mut self, capture: &Capture) -> Result<()> {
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

    pub(super) fn describe_bus(&mut self, capture: &Capture, found: &Identification) -> Result<()> {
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

    pub(super) fn describe_chips(&mut self, found: &Identification) -> Result<()> {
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
