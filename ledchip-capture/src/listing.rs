//! Goes through a capture frame by frame, as one chip takes it.

use std::collections::BTreeMap;

use ledchip_sim::{Rule, Timing, Violation};

use crate::listener::{Heard, Listener};
use crate::watcher::Watcher;
use crate::{Capture, Content, Entry, Error, Identification, Lit};

/// How many different pictures are kept for proposing a panel, and how many bytes of them.
const MOST_PICTURES: usize = 1024;
const MOST_PICTURE_BYTES: usize = 1 << 20;

/// One step of a listing.
pub enum Item<'a> {
    /// A frame has ended.
    Frame(Entry<'a>),
    /// The frames so far have finished a new picture.
    Lit(&'a Lit),
}

/// A rule of timing that a capture breaks.
#[derive(Clone, Copy, Debug)]
pub struct BrokenRule {
    /// Which one.
    pub rule: Rule,
    /// How often.
    pub count: u64,
    /// When it was first broken.
    pub first_at_ns: u64,
    /// The time that missed its limit by the most.
    pub worst: Option<Timing>,
}

/// What a whole listing comes to.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    /// How many frames it has.
    pub frame_count: u64,
    /// The keys that were held, in the order that they first were, with how many reads had each.
    pub keys: Vec<(String, u64)>,
    /// How many times keys were read.
    pub key_reads: u64,
    /// The rules of timing that were broken by more than a sample.
    pub broken_rules: Vec<BrokenRule>,
    /// The index of the last mode that was set.
    pub mode: Option<usize>,
    /// What was lit, in order. In a long capture, only the first pictures and the last.
    pub pictures: Vec<Lit>,
}

fn miss_ns(timing: Timing) -> u64 {
    timing.measured.abs_diff(timing.limit).as_nanos() as u64
}

/// Hands `visit` each frame as the best chip takes it, and each picture that the frames make.
/// `mode` is the index of the chip's mode, for as long as the capture has not set one.
pub fn list<E: From<Error>>(
    capture: &mut Capture,
    identification: &Identification,
    mode: Option<usize>,
    visit: impl FnMut(Item<'_>) -> Result<(), E>,
) -> Result<Summary, E> {
    let chip = &identification.best().chip;
    let mut listener = Listener::new(chip, identification.address);
    let mut lister = Lister {
        visit,
        summary: Summary::default(),
        rules: BTreeMap::new(),
        watcher: Watcher::new(chip, mode),
    };
    match (&mut capture.content, identification.wiring) {
        (Content::Frames(frames), _) => listener.typed(frames, &mut |heard| lister.take(heard))?,
        (Content::Waveform(waveform), Some(wiring)) => {
            listener.allow_for(waveform.rate);
            let mut take = |heard: Heard<'_>| lister.take(heard);
            waveform.replay(wiring, |at, levels| listener.sample(at, levels, &mut take))?;
            listener.finish(waveform.last_change_ns, &mut take)?;
        }
        (Content::Waveform(_), None) => Err(Error::new("the channels are not known"))?,
    }
    lister.show_picture()?;
    let mode = listener.decoder().state().mode();
    Ok(Summary {
        broken_rules: lister.rules.into_values().collect(),
        mode: chip.modes.iter().position(|known| Some(known) == mode),
        ..lister.summary
    })
}

struct Lister<V> {
    visit: V,
    summary: Summary,
    rules: BTreeMap<Rule, BrokenRule>,
    watcher: Watcher,
}

impl<E, V: FnMut(Item<'_>) -> Result<(), E>> Lister<V> {
    fn take(&mut self, heard: Heard<'_>) -> Result<(), E> {
        let entry = Entry { heard };
        if self.watcher.starts_picture(&entry.heard) {
            self.show_picture()?;
        }
        self.watcher.follow(&entry.heard);
        self.summary.frame_count += 1;
        self.count_keys(&entry);
        for violation in entry
            .heard
            .violations
            .iter()
            .filter(|it| it.rule.is_timing())
        {
            self.count_violation(violation);
        }
        (self.visit)(Item::Frame(entry))
    }

    fn count_keys(&mut self, entry: &Entry<'_>) {
        let Some(held) = entry.keys() else { return };
        self.summary.key_reads += 1;
        for key in held {
            match self.summary.keys.iter_mut().find(|(known, _)| known == key) {
                Some((_, count)) => *count += 1,
                None => self.summary.keys.push((key.clone(), 1)),
            }
        }
    }

    fn count_violation(&mut self, violation: &Violation) {
        let broken = self.rules.entry(violation.rule).or_insert(BrokenRule {
            rule: violation.rule,
            count: 0,
            first_at_ns: violation.at.as_nanos() as u64,
            worst: None,
        });
        broken.count += 1;
        if violation.timing.map(miss_ns) > broken.worst.map(miss_ns) {
            broken.worst = violation.timing;
        }
    }

    fn show_picture(&mut self) -> Result<(), E> {
        let pictures = &mut self.summary.pictures;
        let Some(lit) = self.watcher.take_picture() else {
            return Ok(());
        };
        let looks_the_same = |last: &Lit| (&last.ram, last.is_off) == (&lit.ram, lit.is_off);
        if !pictures.last().is_some_and(looks_the_same) {
            (self.visit)(Item::Lit(&lit))?;
            let is_full = pictures.len() * lit.ram.len() > MOST_PICTURE_BYTES;
            if pictures.len() < MOST_PICTURES && !is_full {
                pictures.push(lit);
                return Ok(());
            }
        }
        pictures.pop();
        pictures.push(lit);
        Ok(())
    }
}
