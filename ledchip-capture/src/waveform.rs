//! The levels of a capture's channels over time. A capture is parsed once, and read many times.

use ledchip_sim::decode::Levels;

use crate::changes::Changes;
use crate::{Error, SampleRate, Wiring, limits};

/// How many edges of each channel are kept at hand, to find out which channel is which.
pub(crate) const FIRST_EDGES: usize = 8192;

/// One logic input of the analyser.
#[derive(Clone, Debug)]
pub struct Channel {
    /// Its name in the capture, with control characters escaped.
    pub name: String,
    /// Whether it is high at the start.
    pub(crate) starts_high: bool,
    /// How often it changes.
    pub(crate) edge_count: u64,
    /// The times of up to [`FIRST_EDGES`] edges.
    pub(crate) first_edges: Vec<u64>,
}

impl Channel {
    /// Whether the channel has edges after `first_edges`.
    pub(crate) fn has_more_edges(&self) -> bool {
        self.edge_count > self.first_edges.len() as u64
    }
}

/// What a logic analyser recorded.
pub struct Waveform {
    /// The channels, in the order of the file.
    pub channels: Vec<Channel>,
    /// The sample rate, if it is stated or can be told from the times.
    pub rate: Option<SampleRate>,
    /// Whether `rate` was told from the times.
    pub is_rate_inferred: bool,
    /// What the file calls the time of its first sample. Other times here count from that sample.
    pub origin_ns: i64,
    /// The time of the last change.
    pub(crate) last_change_ns: u64,
    changes: Changes,
    pub(crate) progress: Box<dyn FnMut(f64)>,
}

impl Waveform {
    /// Whether the clock or the strobe has a pulse of one sample near the start. Others may have
    /// fallen between two samples.
    pub fn may_lack_pulses(&self, wiring: Wiring) -> bool {
        let Some(rate) = self.rate else { return false };
        let channels = wiring.stb.into_iter().chain(wiring.clk);
        let mut pulses = channels.flat_map(|index| self.channels[index].first_edges.windows(2));
        pulses.any(|pulse| pulse[1] - pulse[0] <= rate.period_ns())
    }

    /// Calls `visit` with the time and the levels of a bus, at the start and after each change.
    pub(crate) fn replay<E: From<Error>>(
        &mut self,
        wiring: Wiring,
        mut visit: impl FnMut(u64, Levels) -> Result<(), E>,
    ) -> Result<(), E> {
        let (mut at, mut levels, mask) = (0, self.start_levels(), wiring.mask());
        visit(at, wiring.levels(levels))?;
        self.changes
            .for_each(&mut self.progress, |after_ns, changed| {
                at += after_ns;
                levels ^= changed;
                if changed & mask == 0 {
                    return Ok(());
                }
                visit(at, wiring.levels(levels))
            })
    }

    /// The levels of the first sample, a bit for each channel.
    pub(crate) fn start_levels(&self) -> u64 {
        let from_last = self.channels.iter().rev();
        from_last.fold(0, |all, channel| all << 1 | u64::from(channel.starts_high))
    }
}

/// Takes samples in order of time, and makes a [`Waveform`] of them.
pub(crate) struct Recorder {
    channels: Vec<Channel>,
    /// The time of the first sample.
    origin_ns: Option<i64>,
    levels: u64,
    last_change_ns: u64,
    change_count: u64,
    changes: Changes,
}

impl Recorder {
    pub fn new(names: Vec<String>) -> Result<Self, Error> {
        if names.len() > limits::CHANNELS {
            return Err(Error::new(format!(
                "it has {} channels, and the limit is {}; export only those of the bus",
                names.len(),
                limits::CHANNELS
            )));
        }
        let channel = |name| Channel {
            name,
            starts_high: false,
            edge_count: 0,
            first_edges: Vec::new(),
        };
        Ok(Self {
            channels: names.into_iter().map(channel).collect(),
            origin_ns: None,
            levels: 0,
            last_change_ns: 0,
            change_count: 0,
            changes: Changes::new(),
        })
    }

    /// The levels of the last sample.
    pub fn levels(&self) -> u64 {
        self.levels
    }

    /// Takes a sample, with a bit for each channel and no others.
    pub fn push(&mut self, time_ns: i64, levels: u64) -> Result<(), Error> {
        let Some(origin) = self.origin_ns else {
            for (index, channel) in self.channels.iter_mut().enumerate() {
                channel.starts_high = levels >> index & 1 == 1;
            }
            (self.origin_ns, self.levels) = (Some(time_ns), levels);
            return Ok(());
        };
        let changed = levels ^ self.levels;
        if changed == 0 {
            return Ok(());
        }
        let at = match u64::try_from(time_ns.saturating_sub(origin)) {
            Ok(at) if at > limits::DURATION_NS => {
                return Err(Error::new("the capture is longer than the limit of a year"));
            }
            Ok(at) if at >= self.last_change_ns => at,
            _ => return Err(Error::new("the time goes backwards")),
        };
        if self.change_count == limits::CHANGES {
            return Err(Error::new(format!(
                "the channels change more than {} million times, which is the limit; \
                 export a part, or only the channels of the bus",
                limits::CHANGES / 1_000_000
            )));
        }
        self.changes.push(at - self.last_change_ns, changed)?;
        self.count_edges(at, changed);
        (self.levels, self.last_change_ns) = (levels, at);
        self.change_count += 1;
        Ok(())
    }

    fn count_edges(&mut self, at: u64, mut changed: u64) {
        while changed != 0 {
            let channel = &mut self.channels[changed.trailing_zeros() as usize];
            channel.edge_count += 1;
            if channel.first_edges.len() < FIRST_EDGES {
                channel.first_edges.push(at);
            }
            changed &= changed - 1;
        }
    }

    pub fn finish(self, stated_rate: Option<SampleRate>) -> Result<Waveform, Error> {
        let origin_ns = self.origin_ns.ok_or(Error::new("it holds no samples"))?;
        let rate = stated_rate.or_else(|| {
            let edges = self.channels.iter().flat_map(|it| &it.first_edges);
            let mut times: Vec<u64> = edges.copied().collect();
            times.sort_unstable();
            SampleRate::infer(&times)
        });
        Ok(Waveform {
            channels: self.channels,
            rate,
            is_rate_inferred: rate != stated_rate,
            origin_ns,
            last_change_ns: self.last_change_ns,
            progress: Box::new(|_| {}),
            changes: self.changes,
        })
    }
}
