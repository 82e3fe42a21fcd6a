//! A small part of a waveform that stands for all of it, so that every chip can be tried on it.
//!
//! The opening is kept whole. Of the later frames, one of each form is kept, with a count. So a key
//! read that first comes after a minute still tells two chips apart.

use std::collections::HashMap;
use std::sync::Arc;

use ledchip_model::chip::Chip;
use ledchip_sim::decode::{Action, Decoded, Extent, Levels};

use crate::listener::{Heard, Listener};
use crate::{Error, Waveform, Wiring};

const MOST_FORMS: usize = 512;
/// Enough for the longest frame: two bytes for each of 255 chips.
const LONGEST_PIECE: usize = 16_384;
/// The samples in all later pieces together.
const MOST_SAMPLES: usize = 200_000;

/// A stretch of a bus, to be decoded with no knowledge of what came before.
pub struct Piece {
    /// The levels at its start, and after each change.
    pub samples: Vec<(u64, Levels)>,
    /// How many like it the capture has.
    pub count: u64,
}

/// The start of a waveform, as far as the first edges of its channels reach.
pub fn opening(waveform: &Waveform, wiring: Wiring) -> Piece {
    let channels = wiring
        .wires()
        .map(|(_, index)| (index, &waveform.channels[index]));
    let (mut edges, mut end) = (Vec::new(), u64::MAX);
    for (index, channel) in channels {
        edges.extend(channel.first_edges.iter().map(|at| (*at, index)));
        if channel.has_more_edges() {
            end = end.min(*channel.first_edges.last().unwrap_or(&end));
        }
    }
    edges.retain(|(at, _)| *at < end);
    edges.sort_unstable();

    let mut levels = waveform.start_levels();
    let mut samples = vec![(0, wiring.levels(levels))];
    for moment in edges.chunk_by(|a, b| a.0 == b.0) {
        levels = moment
            .iter()
            .fold(levels, |all, (_, index)| all ^ 1 << index);
        samples.push((moment[0].0, wiring.levels(levels)));
    }
    Piece { samples, count: 1 }
}

/// A piece for each form of frame that ends after `opening`, as `chip` splits the frames.
pub fn later_pieces(
    waveform: &mut Waveform,
    wiring: Wiring,
    chip: &Arc<Chip>,
    opening: &Piece,
) -> Result<Vec<Piece>, Error> {
    let mut collector = Collector {
        after: opening.samples.last().map_or(0, |(at, _)| *at),
        ..Collector::default()
    };
    let mut listener = Listener::new(chip, None);
    listener.allow_for(waveform.rate);
    waveform.replay(wiring, |at, levels| {
        if collector.recent.len() == 2 * LONGEST_PIECE {
            collector.recent.drain(..LONGEST_PIECE);
        }
        collector.recent.push((at, levels));
        listener.sample(at, levels, &mut |heard| collector.take(&heard))
    })?;
    listener.finish(waveform.last_change_ns, &mut |heard| collector.take(&heard))?;
    Ok(collector.pieces)
}

/// All of a frame that may decide whether a chip takes it: everything but the values put in RAM.
#[derive(PartialEq, Eq, Hash)]
struct Form {
    start: [u8; 2],
    length: usize,
    reply: Vec<u8>,
    is_cut_short: bool,
    i2c_address: Option<u8>,
}

impl Form {
    fn of(decoded: &Decoded) -> Self {
        let (frame, action) = (&decoded.frame, decoded.actions.last());
        let byte = |index| frame.sent.get(index).copied().unwrap_or(0);
        let is_write = matches!(action, Some(Action::Write { .. }));
        Self {
            start: [byte(0), if is_write { 0 } else { byte(1) }],
            length: frame.sent.len(),
            reply: frame.reply.clone(),
            is_cut_short: frame.cut_short,
            i2c_address: decoded.i2c_address,
        }
    }
}

#[derive(Default)]
struct Collector {
    after: u64,
    /// The samples from the last one of the frame before.
    recent: Vec<(u64, Levels)>,
    indices: HashMap<Form, usize>,
    pieces: Vec<Piece>,
    sample_count: usize,
}

impl Collector {
    fn take(&mut self, heard: &Heard<'_>) -> Result<(), Error> {
        let frame = &heard.decoded.frame;
        let [start, end] = [frame.start, frame.end].map(|time| time.as_nanos() as u64);
        let before = self.recent.partition_point(|(at, _)| *at < start);
        let through = self.recent.partition_point(|(at, _)| *at <= end);
        if end > self.after && heard.decoded.extent == Extent::Whole {
            let form = Form::of(heard.decoded);
            if let Some(index) = self.indices.get(&form) {
                self.pieces[*index].count += 1;
            } else if self.pieces.len() < MOST_FORMS && self.sample_count < MOST_SAMPLES {
                let samples = self.recent[before.min(through).saturating_sub(1)..through].to_vec();
                self.sample_count += samples.len();
                self.indices.insert(form, self.pieces.len());
                self.pieces.push(Piece { samples, count: 1 });
            }
        }
        self.recent.drain(..through.saturating_sub(1));
        Ok(())
    }
}
