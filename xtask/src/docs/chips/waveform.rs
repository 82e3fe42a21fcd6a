//! A picture of a recording, wrapped into rows.

use std::collections::BTreeMap;
use std::ops::Range;

use ledchip_model::reference::notation;

use super::recording::{Recording, Trace};
use super::svg::{Stroke, Svg, Text};

const LEFT: usize = 48;
const ROW_WIDTH: usize = 800;
/// The width of a bit, and the least distance at which two edges can be told apart.
const BIT: u64 = 12;
const CLOSEST: u64 = 2;
/// A pause of more bits than this is drawn as wide as its label.
const LONGEST_PAUSE: u64 = 12;
const PAUSE: usize = 64;
const MARGIN: usize = 12;
const SWING: usize = 14;
const LANE: usize = 22;
const LABELS: usize = 26;
const LEGEND: &str = "The first flush on simulated pins, with fixed timing. \
                      Long pauses are cut, and close edges are spread.";

/// Where each edge lies on one long row.
struct Axis {
    x: BTreeMap<u64, usize>,
    /// The middle of each pause that was cut, and its length.
    pauses: Vec<(usize, u64)>,
    end: usize,
}

impl Axis {
    fn new(recording: &Recording) -> Self {
        let edges = recording.traces.iter().flat_map(|trace| &trace.edges);
        let mut x: BTreeMap<_, _> = edges.map(|(time, _)| (*time, 0)).collect();
        let (mut pauses, mut before, mut at) = (Vec::new(), 0, MARGIN);
        for (time, x) in &mut x {
            let gap = time - before;
            if gap > LONGEST_PAUSE * recording.bit_ns {
                pauses.push((at + PAUSE / 2, gap));
                at += PAUSE;
            } else {
                at += ((gap * BIT + recording.bit_ns / 2) / recording.bit_ns).max(CLOSEST) as usize;
            }
            (*x, before) = (at, *time);
        }
        let end = at + 4 * MARGIN;
        Self { x, pauses, end }
    }
}

pub fn draw(recording: &Recording) -> String {
    let axis = Axis::new(recording);
    let starts = recording.bytes.iter().map(|(time, _)| axis.x[time]);
    let bytes: Vec<_> = starts.zip(&recording.bytes).collect();
    let rows = rows(bytes.iter().map(|(x, _)| *x), axis.end);
    let row_height = LABELS + recording.traces.len() * LANE;

    let mut svg = Svg::default();
    for (index, row) in rows.iter().enumerate() {
        let top = index * row_height + LABELS;
        let shown = |x: usize| LEFT + x - row.start;
        let mut borders = String::new();
        for (x, (_, byte)) in bytes.iter().filter(|(x, _)| row.contains(x)) {
            borders += &format!("M{} {}v12", shown(*x), top - 14);
            let middle = (shown(*x) + 4 * BIT as usize, top - 4);
            svg.text(middle, Text::Centered, &format!("{byte:02X}"));
        }
        svg.path(&borders, Stroke::Rule);
        for (x, ns) in axis.pauses.iter().filter(|(x, _)| row.contains(x)) {
            svg.text((shown(*x), top + SWING), Text::Note, &rounded(*ns));
        }
        for (lane, trace) in recording.traces.iter().enumerate() {
            let high = top + lane * LANE + 2;
            svg.text((LEFT - 6, high + SWING - 2), Text::EndingAt, trace.name);
            svg.path(&outline(trace, &axis, row, high), Stroke::Trace);
        }
    }
    let bottom = rows.len() * row_height;
    let legend = format!("{LEGEND} A bit takes {}.", rounded(recording.bit_ns));
    svg.text((MARGIN, bottom + 14), Text::NoteFrom, &legend);
    svg.finish("Start-up", (LEFT + ROW_WIDTH + MARGIN, bottom + 26))
}

/// Cuts the long row just before a byte, wherever the next one would not fit.
fn rows(byte_starts: impl Iterator<Item = usize>, end: usize) -> Vec<Range<usize>> {
    let (mut rows, mut start, mut last_cut) = (Vec::new(), 0, 0);
    for cut in byte_starts.map(|x| x - 1).chain([end]) {
        if cut - start > ROW_WIDTH {
            rows.push(start..last_cut);
            start = last_cut;
        }
        last_cut = cut;
    }
    rows.push(start..end);
    rows
}

fn outline(trace: &Trace, axis: &Axis, row: &Range<usize>, high: usize) -> String {
    let edges = trace
        .edges
        .iter()
        .map(|(time, is_high)| (axis.x[time], *is_high));
    let earlier = edges.clone().take_while(|(x, _)| *x < row.start).last();
    let starts_high = earlier.is_none_or(|(_, is_high)| is_high);
    let mut path = format!("M{LEFT} {}", if starts_high { high } else { high + SWING });
    let mut at = row.start;
    for (x, is_high) in edges.filter(|(x, _)| row.contains(x)) {
        path += &format!("h{}v{}{SWING}", x - at, if is_high { "-" } else { "" });
        at = x;
    }
    path + &format!("h{}", row.end - at)
}

/// To two digits.
fn rounded(ns: u64) -> String {
    let unit = 10_u64.pow(ns.max(1).ilog10().saturating_sub(1));
    notation::time(u32::try_from((ns + unit / 2) / unit * unit).unwrap_or(u32::MAX))
}
