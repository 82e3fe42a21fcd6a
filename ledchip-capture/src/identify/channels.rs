//! Which channels could be a bus, by the look of their edges alone. The tests are generous, and
//! only save trying every chip on every choice of channels.

use super::Hints;
use crate::{Channel, Wiring};

/// How many choices of channels are tried with chips.
const MOST_WIRINGS: usize = 24;
/// A UART of 230,400 baud has no shorter pulse.
const SHORTEST_BIT_NS: u64 = 4_000;

/// The wirings that `hints` allow, the likeliest first.
pub fn candidates(channels: &[Channel], hints: &Hints) -> Vec<Wiring> {
    let choices = |given: Option<usize>| -> Vec<usize> {
        let active = (0..channels.len()).filter(|index| channels[*index].edge_count >= 2);
        given.map_or_else(|| active.collect(), |index| vec![index])
    };
    let (strobes, clocks, data) = (choices(hints.stb), choices(hints.clk), choices(hints.dio));

    let mut rated = Vec::new();
    let mut rate = |stb, clk, dio, rating: f64| rated.push((Wiring { stb, clk, dio }, rating));
    for &clk in &clocks {
        let rises = rising_edges(&channels[clk]);
        let strobes = strobes
            .iter()
            .map(|&stb| (stb, as_strobe(&channels[stb], &rises)));
        let strobes: Vec<_> = strobes.collect();
        for &dio in &data {
            let as_data = as_data(&channels[dio], &rises);
            for &(stb, as_strobe) in &strobes {
                rate(Some(stb), Some(clk), dio, as_data * as_strobe);
            }
            let as_two_wire = as_two_wire(&channels[clk], &channels[dio], &rises);
            rate(None, Some(clk), dio, as_two_wire);
        }
    }
    for &dio in &data {
        rate(None, None, dio, as_uart(&channels[dio]));
    }

    rated.retain(|(wiring, _)| {
        let is_distinct = wiring.mask().count_ones() as usize == wiring.wires().count();
        let has_given = |given: Option<usize>, wire| given.is_none() || given == wire;
        is_distinct
            && has_given(hints.stb, wiring.stb)
            && has_given(hints.clk, wiring.clk)
            && hints.bus.is_none_or(|kind| kind == wiring.kind())
    });
    rated.sort_by(|a, b| b.1.total_cmp(&a.1));
    let likely = rated.iter().take_while(|(_, rating)| *rating > 0.2).count();
    // What the user says is tried, however it looks.
    let is_told = hints.dio.or(hints.clk).or(hints.stb).is_some() || hints.bus.is_some();
    let count = if likely == 0 && is_told {
        rated.len()
    } else {
        likely
    };
    (rated.iter().take(count.min(MOST_WIRINGS)))
        .map(|(wiring, _)| *wiring)
        .collect()
}

fn rising_edges(channel: &Channel) -> Vec<u64> {
    let from_rise = channel.first_edges.iter().skip(channel.starts_high.into());
    from_rise.step_by(2).copied().collect()
}

/// How many of `times` lie in each span. Spans are in order, and include their ends.
fn counts(spans: impl Iterator<Item = (u64, u64)>, times: &[u64]) -> impl Iterator<Item = usize> {
    let mut rest = times;
    spans.map(move |(start, end)| {
        rest = &rest[rest.iter().take_while(|at| **at < start).count()..];
        rest.iter().take_while(|at| **at <= end).count()
    })
}

fn share(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}

/// How many of the frames with a clock in them have a whole byte. Clocks outside them count
/// against it a little, since they may be for another chip.
fn as_frames(clocks_per_frame: impl Iterator<Item = usize>, clocks: usize) -> f64 {
    let (mut frames, mut whole, mut inside) = (0, 0, 0);
    for count in clocks_per_frame.filter(|count| *count > 1) {
        frames += 1;
        if count >= 8 {
            whole += 1;
            inside += count;
        }
    }
    share(whole, frames) * (0.5 + 0.5 * share(inside, clocks))
}

fn as_strobe(stb: &Channel, rises: &[u64]) -> f64 {
    let from_fall = stb.first_edges.get(usize::from(!stb.starts_high)..);
    let lows = from_fall.unwrap_or_default().chunks_exact(2);
    as_frames(counts(lows.map(|low| (low[0], low[1])), rises), rises.len())
}

/// Data changes once between two clocks, or not at all. It may also return to rest after a byte.
fn as_data(dio: &Channel, rises: &[u64]) -> f64 {
    let periods = rises.windows(2).map(|pair| (pair[0] + 1, pair[1]));
    let (mut changes, mut single) = (0, 0);
    for count in counts(periods, &dio.first_edges) {
        changes += count;
        single += count.min(1);
    }
    // A line that hardly moves while the clock runs is more likely something else.
    let activity = (share(single, rises.len()) * 20.0).min(1.0);
    share(single, changes).sqrt() * (0.6 + 0.4 * activity)
}

/// A frame runs from one start condition, a fall of data under a high clock, to the next.
fn as_two_wire(clk: &Channel, dio: &Channel, rises: &[u64]) -> f64 {
    let falls = dio
        .first_edges
        .iter()
        .skip((!dio.starts_high).into())
        .step_by(2);
    let is_start = |at: &u64| {
        let edges = clk.first_edges.partition_point(|edge| edge < at);
        let is_known = edges < clk.first_edges.len() && clk.first_edges[edges] != *at;
        is_known && (edges % 2 == 0) == clk.starts_high
    };
    let starts: Vec<u64> = falls.copied().filter(is_start).chain([u64::MAX]).collect();
    let frames = starts.windows(2).map(|pair| (pair[0], pair[1]));
    // Traffic with a strobe can look like this too, and then the strobe is the better reading.
    0.7 * as_frames(counts(frames, rises), rises.len()) * as_data(dio, rises)
}

fn as_uart(dio: &Channel) -> f64 {
    let pulses = dio.first_edges.windows(2).map(|pair| pair[1] - pair[0]);
    let long = pulses.filter(|ns| *ns >= SHORTEST_BIT_NS).count();
    0.3 * share(long, dio.first_edges.len())
}
