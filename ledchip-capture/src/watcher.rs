//! Tells the pictures that a person would see from the states that RAM passes through.
//!
//! A picture is over when the bus pauses, or when something is written for the second time.

use std::sync::Arc;

use ledchip_model::chip::Chip;
use ledchip_sim::decode::{Action, State};

use crate::listener::Heard;

/// A pause after which a person would have seen what is lit.
const SETTLE_NS: u64 = 20_000_000;

/// What the LEDs showed from some moment on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lit {
    /// The end of the frame that last changed it.
    pub at_ns: Option<u64>,
    /// The bits of RAM that give light. RAM that the capture has not written is dark.
    pub ram: Vec<u8>,
    /// Whether each byte of RAM has been written.
    pub known: Vec<bool>,
    /// Whether the capture has switched the display off.
    pub is_off: bool,
}

/// What a frame changes. One picture changes each at most once.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    Ram { chip: u8, address: u8 },
    OnOrOff,
}

pub struct Watcher {
    /// The modes that the chip may be in until the capture sets one. What any of them would light is lit.
    modes: Vec<usize>,
    touched: Vec<Target>,
    last_end_ns: Option<u64>,
    is_off: bool,
    latest: Option<Lit>,
    is_latest_taken: bool,
}

impl Watcher {
    pub fn new(chip: &Arc<Chip>, mode: Option<usize>) -> Self {
        Self {
            modes: mode.map_or_else(|| Vec::from_iter(0..chip.modes.len()), |mode| vec![mode]),
            touched: Vec::new(),
            last_end_ns: None,
            is_off: false,
            latest: None,
            is_latest_taken: false,
        }
    }

    /// Whether the picture before this frame is over. Ask it before [`follow`](Self::follow).
    pub fn starts_picture(&self, heard: &Heard<'_>) -> bool {
        let pause = heard.span_ns().zip(self.last_end_ns);
        // The time in a log may start again.
        pause.is_some_and(|((start, _), end)| start.abs_diff(end) >= SETTLE_NS)
            || targets(heard, self.is_off).any(|it| self.touched.contains(&it))
    }

    pub fn follow(&mut self, heard: &Heard<'_>) {
        let state = heard.decoder.state();
        self.touched.extend(targets(heard, self.is_off));
        self.last_end_ns = heard.span_ns().map(|(_, end)| end);
        self.is_off = is_off(state);

        let lit = Lit {
            at_ns: self.latest.as_ref().and_then(|latest| latest.at_ns),
            ram: self.lit_ram(state),
            known: state.ram().iter().map(Option::is_some).collect(),
            is_off: self.is_off,
        };
        let says_something = lit.known.contains(&true) || lit.ram.iter().any(|byte| *byte != 0);
        if (says_something || lit.is_off) && self.latest.as_ref() != Some(&lit) {
            let at_ns = self.last_end_ns;
            (self.latest, self.is_latest_taken) = (Some(Lit { at_ns, ..lit }), false);
        }
    }

    /// Ends a picture, and returns it if anything has changed.
    pub fn take_picture(&mut self) -> Option<Lit> {
        self.touched.clear();
        let is_taken = std::mem::replace(&mut self.is_latest_taken, true);
        self.latest.as_ref().filter(|_| !is_taken).cloned()
    }

    fn lit_ram(&self, state: &State) -> Vec<u8> {
        let mut lit = state.lit_ram(self.modes.first().copied());
        if state.mode().is_none() {
            for mode in self.modes.iter().skip(1) {
                let more = state.lit_ram(Some(*mode));
                lit.iter_mut()
                    .zip(more)
                    .for_each(|(byte, more)| *byte |= more);
            }
        }
        lit
    }
}

fn is_off(state: &State) -> bool {
    state.is_on() == Some(false)
}

fn targets<'a>(heard: &Heard<'a>, was_off: bool) -> impl Iterator<Item = Target> + use<'a> {
    let writes = heard
        .decoded
        .actions
        .iter()
        .filter_map(|action| match *action {
            Action::Write { chip, address, .. } => Some(Target::Ram { chip, address }),
            _ => None,
        });
    let is_switched = is_off(heard.decoder.state()) != was_off;
    writes.chain(is_switched.then_some(Target::OnOrOff))
}
