//! The passive decoder, fed with waveforms that are written here. Bytes and limits are those of
//! the datasheets.

mod damage;
mod meanings;
mod three_wire;
mod two_wire;
mod uart;
mod wave;

use std::path::Path;
use std::sync::LazyLock;

use ledchip_model::Library;
use ledchip_model::chip::Chip;
use ledchip_sim::decode::{Decoded, Decoder, Event};
use ledchip_sim::{Rule, Violation};

static CHIPS: LazyLock<Vec<Chip>> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../chips");
    Library::from_dir(&folder).unwrap().chips().unwrap()
});

fn chip(name: &str) -> Chip {
    CHIPS.iter().find(|chip| chip.name == name).unwrap().clone()
}

/// All that a decoder has reported.
struct Report {
    decoder: Decoder,
    frames: Vec<Decoded>,
    violations: Vec<Violation>,
}

impl Report {
    fn of(mut decoder: Decoder) -> Self {
        let (mut frames, mut violations) = (Vec::new(), Vec::new());
        while let Some(event) = decoder.next_event() {
            match event {
                Event::Frame(frame) => frames.push(frame),
                Event::Violation(violation) => violations.push(violation),
            }
        }
        Self {
            decoder,
            frames,
            violations,
        }
    }

    fn hex(&self) -> String {
        let frames = self.frames.iter().map(|decoded| decoded.frame.to_string());
        frames.collect::<Vec<_>>().join(" | ")
    }

    fn meanings(&self) -> Vec<String> {
        let frames = self.frames.iter();
        frames.map(|frame| self.decoder.meaning(frame)).collect()
    }

    /// The rules that were broken, each once.
    fn rules(&self) -> Vec<Rule> {
        let mut rules: Vec<_> = self.violations.iter().map(|it| it.rule).collect();
        rules.sort();
        rules.dedup();
        rules
    }

    fn lit_ram(&self) -> Vec<u8> {
        self.decoder.state().lit_ram(None)
    }
}
