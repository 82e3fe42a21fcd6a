//! Which groups of LEDs are digits, and in what order.

use super::layout::Layout;
use super::segments::{DOT, Lines, Reading, Search, Seen, character, is_familiar, pattern};
use crate::Lit;

/// What the order of the digits rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Nothing: it is that of RAM.
    Assumed,
    /// The digit that counts is put on the right.
    Counting,
    /// What the user saw.
    Seen,
}

/// The digits that one layout finds.
pub struct Digits {
    pub layout: Layout,
    pub reading: Reading,
    /// The groups that are digits, from the left.
    pub groups: Vec<usize>,
    pub order: Order,
    /// The place in `groups` where the text that the user saw starts.
    pub text_start: usize,
    /// The pattern of each group in each picture.
    patterns: Vec<Vec<u8>>,
}

impl Digits {
    pub fn find(
        layout: Layout,
        pictures: &[&Lit],
        seen: &[Seen],
        common: &[Lines],
    ) -> Option<Self> {
        let values_of =
            |group| Vec::from_iter(pictures.iter().map(|it| layout.value(group, &it.ram)));
        let values: Vec<Vec<u32>> = (0..layout.groups.len()).map(values_of).collect();
        let reading = Search::new(&values, seen).run(layout.usable_lines(), common)?;
        let read = |values: &Vec<u32>| {
            values
                .iter()
                .map(|it| pattern(*it, &reading.lines))
                .collect()
        };
        let mut digits = Self {
            patterns: values.iter().map(read).collect(),
            layout,
            reading,
            groups: Vec::new(),
            order: Order::Assumed,
            text_start: 0,
        };
        digits.groups = digits.likely_groups()?;
        if let Some((groups, start)) = digits.groups_as_seen(seen) {
            (digits.groups, digits.text_start, digits.order) = (groups, start, Order::Seen);
        } else {
            digits.order_by_counting();
        }
        Some(digits)
    }

    /// For choosing among layouts: how many segments the digits explain, and how surely.
    pub fn merit(&self) -> (bool, u32) {
        let familiar = self.groups.iter().flat_map(|group| self.distinct(*group));
        let segments: u32 = familiar
            .filter(|it| is_familiar(*it))
            .map(u8::count_ones)
            .sum();
        let weight = if self.reading.is_common { 3 } else { 2 };
        (self.order == Order::Seen, segments * weight)
    }

    /// Whether a group ever lit any of these segments.
    pub fn has_lit(&self, group: usize, segments: u8) -> bool {
        self.patterns[group].iter().any(|it| it & segments != 0)
    }

    /// The different things that a group showed, blanks and dots apart.
    fn distinct(&self, group: usize) -> Vec<u8> {
        let mut patterns: Vec<u8> = self.patterns[group].iter().map(|it| it & 0x7F).collect();
        patterns.retain(|pattern| *pattern != 0);
        patterns.sort_unstable();
        patterns.dedup();
        patterns
    }

    /// The groups that mostly showed characters, and the dark ones between them.
    fn likely_groups(&self) -> Option<Vec<usize>> {
        let is_digit = |group: &usize| {
            let shown = self.distinct(*group);
            let familiar = shown.iter().filter(|it| is_familiar(**it)).count();
            familiar > 0 && familiar * 3 >= shown.len() * 2 && self.has_all_segments(*group)
        };
        let digits: Vec<usize> = (0..self.patterns.len()).filter(is_digit).collect();
        let (first, last) = (*digits.first()?, *digits.last()?);
        // Where digits take every other group, the dark ones between them are not digits.
        let is_spread = digits.len() > 2 && digits.iter().all(|it| (it - first) % 2 == 0);
        let is_dark = |group: &usize| !self.has_lit(*group, 0xFF) && self.has_all_segments(*group);
        let between = (first..=last).step_by(1 + usize::from(is_spread));
        Some(
            between
                .filter(|it| digits.contains(it) || is_dark(it))
                .collect(),
        )
    }

    fn has_all_segments(&self, group: usize) -> bool {
        let mut lines = self.reading.lines[..DOT].iter();
        lines.all(|line| self.layout.led(group, *line).is_some())
    }

    /// The groups that show the user's text at the end: a run in RAM, either way round, if there is
    /// one, and else wherever each character is. Also returns where the text starts among them.
    fn groups_as_seen(&self, seen: &[Seen]) -> Option<(Vec<usize>, usize)> {
        let last = |group: usize| self.patterns[group].last().copied().unwrap_or(0);
        let shows = |group: usize, seen: &Seen| {
            seen.is_shown_by(last(group)) && self.has_all_segments(group)
        };
        if seen.iter().all(|it| it.character == ' ') {
            return None;
        }
        let forward: Vec<usize> = (0..self.patterns.len()).collect();
        for all in [forward.clone(), forward.iter().rev().copied().collect()] {
            let is_text = |run: &[usize]| run.iter().zip(seen).all(|(group, it)| shows(*group, it));
            if let Some(start) = all.windows(seen.len()).position(is_text) {
                // Digits that are dark at the end lie on either side.
                let is_kept = |(index, group): &(usize, usize)| {
                    (start..start + seen.len()).contains(index)
                        || (self.groups.contains(group) && last(*group) == 0)
                };
                let kept = all.iter().copied().enumerate().filter(is_kept);
                let before = kept.clone().filter(|(index, _)| *index < start).count();
                return Some((kept.map(|(_, group)| group).collect(), before));
            }
        }
        let mut groups = Vec::new();
        for seen in seen {
            let mut free = self
                .groups
                .iter()
                .chain(&forward)
                .filter(|it| !groups.contains(*it));
            groups.push(*free.find(|group| shows(**group, seen))?);
        }
        Some((groups, 0))
    }

    /// The digit that most often goes up or down by one is taken for the rightmost.
    fn order_by_counting(&mut self) {
        let steps = |group: &usize| {
            let numeral = |pattern| character(pattern)?.to_digit(10);
            let pairs = self.patterns[*group].windows(2);
            let pairs = pairs.filter_map(|pair| numeral(pair[0]).zip(numeral(pair[1])));
            pairs
                .filter(|(a, b)| matches!(a.abs_diff(*b), 1 | 9))
                .count()
        };
        let steps: Vec<usize> = self.groups.iter().map(steps).collect();
        let leads = |steps: usize, others: &[usize]| others.iter().all(|it| steps > 2 * it);
        match &steps[..] {
            [_] => {}
            [first, others @ ..] if leads(*first, others) => {
                self.groups.reverse();
                self.order = Order::Counting;
            }
            [others @ .., last] if leads(*last, others) => self.order = Order::Counting,
            _ => {}
        }
    }
}
