//! The output for programs: one JSON object, whose `events` are written one to a line.

use std::io::{Result, Write};

use ledchip_capture::{Capture, Entry, Fit, Identification, Lit, Summary, Wiring};
use ledchip_model::chip::BitOrder;
use ledchip_model::panel::Panel;
use ledchip_sim::view::Picture;
use serde_json::{Map, Value, json};

use super::{Board, Report, is_partial, lit_leds, seconds};
use crate::output::plain_json;

pub struct Json<W> {
    output: W,
    origin_ns: i64,
    /// Whether the chip's words apply to the frames.
    has_meanings: bool,
    has_events: bool,
}

impl<W: Write> Json<W> {
    pub fn new(output: W) -> Self {
        Self {
            output,
            origin_ns: 0,
            has_meanings: false,
            has_events: false,
        }
    }

    fn value(&mut self, before: &str, value: &Value) -> Result<()> {
        write!(self.output, "{before}{}", plain_json(&value.to_string()))
    }

    fn event(&mut self, event: &Value) -> Result<()> {
        let has_events = std::mem::replace(&mut self.has_events, true);
        self.value(if has_events { ",\n" } else { "\n" }, event)
    }

    fn time(&self, at_ns: Option<u64>) -> Option<f64> {
        at_ns.map(|at_ns| seconds(self.origin_ns, at_ns))
    }
}

impl<W: Write> Report for Json<W> {
    fn start(&mut self, capture: &Capture, found: &Identification) -> Result<()> {
        let waveform = capture.waveform();
        self.origin_ns = waveform.map_or(0, |it| it.origin_ns);
        self.has_meanings = found.has_meanings();
        let channels = waveform.iter().flat_map(|it| &it.channels);
        let names: Vec<&str> = channels.map(|channel| channel.name.as_str()).collect();
        let about = json!({
            "format": capture.format.to_string().to_lowercase(),
            "channels": names,
            "sample_rate": waveform.and_then(|it| it.rate).map(|rate| rate.hz()),
            "sample_rate_is_inferred": waveform.is_some_and(|it| it.is_rate_inferred),
            "cut_off": capture.is_cut_off,
        });
        self.value("{\"capture\":", &about)?;

        let wires = |wiring: Wiring| -> Map<_, _> {
            let named = |(wire, index): (&str, usize)| (wire.to_lowercase(), names[index].into());
            wiring.wires().map(named).collect()
        };
        let bus = found.wiring.map(|wiring| {
            json!({
                "kind": wiring.kind().to_string(),
                "bit_order": match found.bit_order() {
                    BitOrder::LsbFirst => "lsb-first",
                    BitOrder::MsbFirst => "msb-first",
                },
                "channels": wires(wiring),
                "other_channels": Vec::from_iter(found.other_wirings.iter().copied().map(wires)),
            })
        });
        self.value(",\n\"bus\":", &json!(bus))?;
        let (first, others) = found.fits.split_at(found.first_rank().len());
        self.value(",\n\"chips\":", &first.iter().map(fit).collect())?;
        self.value(",\n\"other_chips\":", &others.iter().map(fit).collect())?;
        write!(self.output, ",\n\"events\":[")
    }

    fn frame(&mut self, entry: &Entry<'_>) -> Result<()> {
        let mut event = json!({
            "kind": "frame",
            "time": self.time(entry.at_ns()),
            "hex": entry.hex(),
            "sent": entry.sent(),
            "reply": entry.reply(),
            "whole": entry.is_whole(),
        });
        if self.has_meanings {
            event["meaning"] = entry.meaning().into();
            event["keys"] = json!(entry.keys());
            let rules = entry.broken_rules();
            event["broken_rules"] = rules.iter().map(|rule| format!("{rule:?}")).collect();
        }
        self.event(&event)
    }

    fn display(&mut self, lit: &Lit, panel: &Panel, picture: &Picture) -> Result<()> {
        let pixels = panel.matrix.first().map(|matrix| {
            let pixel = |x, y| if picture.pixel(x, y) { '#' } else { '.' };
            let row = |y| String::from_iter((0..matrix.width()).map(|x| pixel(x, y)));
            Vec::from_iter((0..matrix.height()).map(row))
        });
        self.event(&json!({
            "kind": "display",
            "time": self.time(lit.at_ns),
            "text": picture.text(),
            "icons": picture.icons(),
            "leds": lit_leds(panel, picture),
            "level": (!panel.bar.is_empty()).then(|| picture.level()),
            "pixels": pixels,
            "off": lit.is_off,
            "partial": is_partial(lit, panel),
        }))
    }

    fn finish(&mut self, summary: &Summary, board: Option<&Board>, _: bool) -> Result<()> {
        self.value("\n],\n\"frames\":", &summary.frame_count.into())?;
        let keys = summary.keys.iter().filter(|_| self.has_meanings);
        let keys = keys.map(|(key, reads)| json!({"key": key, "reads": reads}));
        self.value(",\n\"keys\":", &keys.collect())?;

        let rules = summary.broken_rules.iter().filter(|_| self.has_meanings);
        let rules = rules.map(|broken| {
            json!({
                "rule": format!("{:?}", broken.rule),
                "text": broken.rule.to_string(),
                "count": broken.count,
                "first_time": self.time(Some(broken.first_at_ns)),
                "worst_ns": broken.worst.map(|it| it.measured.as_nanos() as u64),
                "limit_ns": broken.worst.map(|it| it.limit.as_nanos() as u64),
            })
        });
        self.value(",\n\"timing\":", &rules.collect())?;

        let lookalikes = board.iter().flat_map(|board| &board.lookalikes);
        let lookalikes = lookalikes.map(|it| json!({"name": it.name, "text": it.text}));
        self.value(",\n\"built_in_panels\":", &lookalikes.collect())?;
        let proposal = board.map(|board| match &board.proposal {
            Ok((proposal, yaml)) => {
                let guess = |(field, text): &(_, String)| json!({"field": field, "text": text});
                let guesses: Value = proposal.guesses.iter().map(guess).collect();
                json!({"yaml": yaml, "text": proposal.text, "guesses": guesses})
            }
            Err(error) => json!({"error": error.to_string()}),
        });
        self.value(",\n\"proposal\":", &json!(proposal))?;
        writeln!(self.output, "}}")
    }
}

fn fit(fit: &Fit) -> Value {
    json!({
        "name": fit.chip.name,
        "chain": fit.chip.chain,
        "valid_frames": fit.good_frames,
        "invalid_frames": fit.bad_frames,
        "foreign_frames": fit.foreign_frames,
        "evidence": fit.evidence(),
        "objection": fit.objection,
    })
}
