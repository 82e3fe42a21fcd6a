//! A list of numbers, as a formula where it has one. A formula takes no table, and so no RAM on AVR.

use crate::panel::Led;

/// Numbers by index. An index may have none.
#[derive(Clone, Debug, PartialEq)]
pub struct List {
    /// The first index that has a number.
    pub start: usize,
    /// How many indices there are from `start` to the last that has a number.
    pub count: usize,
    /// The numbers from `start` on: all of them, or those of the first block.
    pub entries: Entries,
    /// How the entries repeat, as they do from chip to chip in a chain.
    pub blocks: Option<Blocks>,
}

/// Numbers. In a table, the largest value of its type stands for none.
#[derive(Clone, Debug, PartialEq)]
pub enum Entries {
    /// `first + index * step`.
    Even {
        /// The number at index 0.
        first: usize,
        /// The distance from one to the next.
        step: isize,
    },
    /// A table of small numbers.
    Bytes(Vec<u8>),
    /// A table for a picture of more than 31 bytes.
    Words(Vec<u16>),
    /// A table for a picture of more than 8,191 bytes.
    Longs(Vec<u32>),
}

/// Each block of a list is the one before it, plus `step`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blocks {
    /// A block has 2 to the power of this many entries, so that finding one takes no division.
    pub length_log2: u32,
    /// What each block adds.
    pub step: isize,
}

/// About what the code for blocks takes, in bytes. A table that is smaller than this stays.
const COST_OF_BLOCKS: usize = 12;

impl List {
    /// The smallest form of `numbers`.
    pub fn new(numbers: &[Option<usize>]) -> Self {
        let start = numbers.iter().position(Option::is_some).unwrap_or(0);
        let last = numbers.iter().rposition(Option::is_some);
        let numbers = &numbers[start..last.map_or(0, |last| last + 1)];
        let list = |entries, blocks| Self {
            start,
            count: numbers.len(),
            entries,
            blocks,
        };
        let lengths_log2 = (1..usize::BITS).take_while(|log2| 1 << log2 < numbers.len());
        let in_blocks = lengths_log2.filter_map(|length_log2| {
            let step = common_step(numbers, 1 << length_log2)?;
            let entries = Entries::new(&numbers[..1 << length_log2]);
            Some(list(entries, Some(Blocks { length_log2, step })))
        });
        in_blocks.fold(list(Entries::new(numbers), None), |best, other| {
            if other.cost() < best.cost() {
                other
            } else {
                best
            }
        })
    }

    pub(super) fn of_leds(leds: impl IntoIterator<Item = Option<Led>>) -> Self {
        let numbers = leds.into_iter().map(|led| led.map(super::number));
        Self::new(&numbers.collect::<Vec<_>>())
    }

    /// The size of its table, in bytes.
    fn table_bytes(&self) -> usize {
        match &self.entries {
            Entries::Even { .. } => 0,
            Entries::Bytes(table) => size_of_val(&table[..]),
            Entries::Words(table) => size_of_val(&table[..]),
            Entries::Longs(table) => size_of_val(&table[..]),
        }
    }

    fn cost(&self) -> usize {
        self.table_bytes() + self.blocks.map_or(0, |_| COST_OF_BLOCKS)
    }
}

impl Entries {
    fn new(numbers: &[Option<usize>]) -> Self {
        if let Some(step) = common_step(numbers, 1) {
            let first = numbers.first().copied().flatten().unwrap_or(0);
            return Self::Even { first, step };
        }
        table(numbers, u8::MAX)
            .map(Self::Bytes)
            .or_else(|| table(numbers, u16::MAX).map(Self::Words))
            .or_else(|| table(numbers, u32::MAX).map(Self::Longs))
            .expect("a picture has at most 2^19 LEDs")
    }
}

/// The table, if every number fits below `none`.
fn table<T>(numbers: &[Option<usize>], none: T) -> Option<Vec<T>>
where
    T: TryFrom<usize> + Copy + Eq,
{
    let entry = |number: &Option<usize>| match number {
        Some(number) => T::try_from(*number).ok().filter(|entry| *entry != none),
        None => Some(none),
    };
    numbers.iter().map(entry).collect()
}

/// What every number adds to the one that is `distance` before it, if that is always the same.
fn common_step(numbers: &[Option<usize>], distance: usize) -> Option<isize> {
    let pairs = numbers.iter().zip(numbers.iter().skip(distance));
    let mut steps = pairs
        .filter(|(earlier, later)| earlier.is_some() || later.is_some())
        .map(|(earlier, later)| Some((*later)? as isize - (*earlier)? as isize));
    let step = steps.next().unwrap_or(Some(0))?;
    steps.all(|other| other == Some(step)).then_some(step)
}
