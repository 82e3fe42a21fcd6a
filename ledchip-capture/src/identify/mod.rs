//! Finds the bus in a capture, and the chips that fit its traffic.
//!
//! The kind of bus and the bit order are not guessed apart: each chip reads the wires in its own
//! way, and the reading that explains the most clocks wins.

mod channels;
mod excerpt;
mod fit;
mod hints;

use std::cmp::Reverse;
use std::sync::Arc;

use ledchip_model::chip::{BitOrder, Bus, Chip};
use ledchip_model::limits::CHAIN;

pub use fit::Fit;
pub use hints::Hints;

use crate::{BusKind, Capture, Content, Error, TypedFrame, Waveform, Wiring};
use fit::Traffic;

/// What a capture is most likely of.
#[derive(Clone, Debug)]
pub struct Identification {
    /// Which channel is which. Typed frames have none.
    pub wiring: Option<Wiring>,
    /// Other channels with traffic that some chip explains, as when two chips share a clock.
    pub other_wirings: Vec<Wiring>,
    /// Every chip that was tried on that wiring, the best first. There is at least one.
    pub fits: Vec<Fit>,
    /// The I²C address that the user picked.
    pub(crate) address: Option<u8>,
}

impl Identification {
    /// The chip that the frames are listed for: the likeliest, or if none fits, the nearest.
    pub fn best(&self) -> &Fit {
        &self.fits[0]
    }

    /// The chips that explain the capture best, and so cannot be told apart. Empty if none fits.
    pub fn first_rank(&self) -> &[Fit] {
        let is_first = |fit: &&Fit| fit.is_good() && fit.score() == self.best().score();
        &self.fits[..self.fits.iter().take_while(is_first).count()]
    }

    /// Whether frames should be put in the best chip's words: it fits, or it is the only one tried.
    pub fn has_meanings(&self) -> bool {
        self.best().is_good() || self.fits.len() == 1
    }

    /// Which end of a byte goes first, as the best chip has it.
    pub fn bit_order(&self) -> BitOrder {
        bit_order(&self.best().chip)
    }
}

/// Ranks `chips` by how well they explain a capture. It fails only where there is nothing to rank.
pub fn identify(
    capture: &mut Capture,
    chips: Vec<Chip>,
    hints: &Hints,
) -> Result<Identification, Error> {
    let allowed = chips.into_iter().filter(|chip| hints.allow(chip));
    let chips: Vec<Arc<Chip>> = allowed.map(Arc::new).collect();
    if chips.is_empty() {
        return Err(Error::new(
            "no chip goes with the options given; leave out one of them",
        ));
    }
    match &mut capture.content {
        Content::Frames(frames) => identify_typed(frames, &chips, hints),
        Content::Waveform(waveform) => identify_sampled(waveform, &chips, hints),
    }
}

fn identify_typed(
    frames: &[TypedFrame],
    chips: &[Arc<Chip>],
    hints: &Hints,
) -> Result<Identification, Error> {
    let has_headers = frames.iter().any(|frame| frame.header.is_some());
    let is_two_wire = frames.iter().any(|frame| frame.is_two_wire);
    let chips = chips.iter().filter(|chip| {
        chip.framing.headers.is_some() == has_headers
            && (!is_two_wire || BusKind::of(&chip.bus) == BusKind::TwoWire)
    });
    let fits = rank(chips, hints, &Traffic::Typed(frames));
    if fits.is_empty() {
        return Err(Error::new(if has_headers || is_two_wire {
            "the frames are written for another kind of bus than the options name"
        } else {
            "this chip's frames start with an ID in round brackets, as in `(100) 01`"
        }));
    }
    Ok(Identification {
        wiring: None,
        other_wirings: Vec::new(),
        fits,
        address: hints.address,
    })
}

fn identify_sampled(
    waveform: &mut Waveform,
    chips: &[Arc<Chip>],
    hints: &Hints,
) -> Result<Identification, Error> {
    let chips_on = |wiring: Wiring| {
        let kind = wiring.kind();
        chips
            .iter()
            .filter(move |chip| BusKind::of(&chip.bus) == kind)
    };
    let mut trials = Vec::new();
    for wiring in channels::candidates(&waveform.channels, hints) {
        let traffic = Traffic::Sampled(
            wiring,
            waveform.rate,
            vec![excerpt::opening(waveform, wiring)],
        );
        let fits = rank(chips_on(wiring), hints, &traffic);
        if !fits.is_empty() {
            trials.push((wiring, fits));
        }
    }
    // The sort is stable, so where nothing fits, the wiring that looked best stays first.
    trials.sort_by_key(|(_, fits)| Reverse(fits[0].is_good().then(|| fits[0].score())));
    let mut trials = trials.into_iter();
    let (wiring, mut fits) = trials.next().ok_or_else(|| no_bus(waveform))?;
    let is_apart =
        |other: Wiring| other.kind() == wiring.kind() || other.mask() & wiring.mask() == 0;
    let others = trials.filter(|(other, fits)| {
        fits[0].is_good() && fits[0].bad_frames == 0 && fits[0].good_frames > 1 && is_apart(*other)
    });
    let other_wirings = others.map(|(other, _)| other).collect();

    if wiring
        .wires()
        .any(|(_, index)| waveform.channels[index].has_more_edges())
    {
        let opening = excerpt::opening(waveform, wiring);
        let mut pieces = excerpt::later_pieces(waveform, wiring, &fits[0].chip, &opening)?;
        pieces.insert(0, opening);
        fits = rank(
            chips_on(wiring),
            hints,
            &Traffic::Sampled(wiring, waveform.rate, pieces),
        );
    }
    Ok(Identification {
        wiring: Some(wiring),
        other_wirings,
        fits,
        address: hints.address,
    })
}

fn rank<'a>(
    chips: impl Iterator<Item = &'a Arc<Chip>>,
    hints: &Hints,
    traffic: &Traffic<'_>,
) -> Vec<Fit> {
    let mut fits: Vec<Fit> = chips.map(|chip| fit_chain(chip, hints, traffic)).collect();
    let ancestors: Vec<String> = fits
        .iter()
        .flat_map(|fit| fit.chip.lineage.clone())
        .collect();
    fits.sort_by_cached_key(|fit| {
        // Of chips that do not fit, one that splits the bytes rightly gives the most useful listing.
        let misframed = if fit.is_good() { 0 } else { fit.cut_frames() };
        let merit = (
            fit.is_good(),
            Reverse(misframed),
            fit.score(),
            fit.exact_matches(),
        );
        // Of equals, the chip that has the most clones is the best known.
        let clones = ancestors
            .iter()
            .filter(|name| **name == fit.chip.name)
            .count();
        (
            Reverse((merit, clones)),
            fit.chip.lineage.len(),
            fit.chip.name.clone(),
        )
    });
    fits
}

/// A chain is as long as most of its frames say, at two bytes a chip.
fn fit_chain(chip: &Arc<Chip>, hints: &Hints, traffic: &Traffic<'_>) -> Fit {
    let fit = Fit::of(chip.clone(), hints.address, traffic);
    let usual = || u8::try_from(fit.usual_length(2)? / 2).ok();
    match hints.chain.or_else(usual) {
        Some(chain @ 1..=CHAIN) if chip.framing.chain_filler.is_some() && chain != chip.chain => {
            let chained = Chip {
                chain,
                ..Chip::clone(chip)
            };
            Fit::of(Arc::new(chained), hints.address, traffic)
        }
        _ => fit,
    }
}

fn bit_order(chip: &Chip) -> BitOrder {
    match chip.bus {
        Bus::ThreeWire { bit_order, .. } | Bus::TwoWire { bit_order, .. } => bit_order,
        Bus::Uart { .. } => BitOrder::LsbFirst,
    }
}

fn no_bus(waveform: &Waveform) -> Error {
    let active = waveform.channels.iter().filter(|it| it.edge_count > 0);
    let active = Vec::from_iter(active.map(|it| format!("{} has {}", it.name, it.edge_count)));
    Error::new(if active.is_empty() {
        "nothing fits: no channel ever changes; check the probes and their ground".into()
    } else {
        format!(
            "nothing fits: no channels look like the bus of a chip that was tried (edges: {}); \
             sample faster, or name them with `--clk`, `--dio` and `--stb`",
            active.join(", ")
        )
    })
}
