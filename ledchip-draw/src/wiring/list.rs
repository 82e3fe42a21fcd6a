//! Lists and rectangles of numbers, as formulas or tables.

/// Numbers by index. An index may have none.
#[derive(Debug)]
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
#[derive(Debug)]
pub enum Entries {
    /// `first + index * step`.
    Even {
        /// The number at index 0.
        first: usize,
        /// The distance from one to the next.
        step: isize,
    },
    /// A table of small numbers.
    Bytes(&'static [u8]),
    /// A table for a picture of more than 31 bytes.
    Words(&'static [u16]),
    /// A table for a picture of more than 8,191 bytes.
    Longs(&'static [u32]),
}

/// Each block of a list is the one before it, plus `step`.
#[derive(Clone, Copy, Debug)]
pub struct Blocks {
    /// A block has 2 to the power of this many entries.
    pub length_log2: u32,
    /// What each block adds.
    pub step: isize,
}

impl List {
    #[inline(always)]
    pub(crate) fn get(&self, index: usize) -> Option<usize> {
        let index = index.wrapping_sub(self.start);
        if index >= self.count {
            return None;
        }
        let Some(Blocks { length_log2, step }) = self.blocks else {
            return self.entries.get(index);
        };
        let block = index >> length_log2;
        let in_first_block = self.entries.get(index - (block << length_log2))?;
        Some(advance(in_first_block, block, step))
    }
}

impl Entries {
    #[inline(always)]
    fn get(&self, index: usize) -> Option<usize> {
        let (entry, none) = match *self {
            Self::Even { first, step } => return Some(advance(first, index, step)),
            Self::Bytes(table) => (usize::from(*table.get(index)?), u8::MAX.into()),
            Self::Words(table) => (usize::from(*table.get(index)?), u16::MAX.into()),
            Self::Longs(table) => (*table.get(index)? as usize, u32::MAX as usize),
        };
        (entry != none).then_some(entry)
    }
}

#[inline(always)]
fn advance(first: usize, steps: usize, step: isize) -> usize {
    first.wrapping_add(steps.wrapping_mul(step as usize))
}

/// A rectangle of LEDs.
#[derive(Debug)]
pub enum Grid {
    /// Each LED is its row's number plus its column's. None is missing.
    Sum {
        /// What each row adds.
        rows: List,
        /// What each column adds.
        columns: List,
    },
    /// Any other wiring.
    Listed {
        /// How many columns there are.
        width: usize,
        /// Row by row.
        leds: List,
    },
}

impl Grid {
    /// The LED at a place inside the rectangle.
    #[inline(always)]
    pub(super) fn get(&self, row: usize, column: usize) -> Option<usize> {
        match self {
            Self::Sum { rows, columns } => Some(rows.get(row)? + columns.get(column)?),
            Self::Listed { width, leds } => leds.get(row * width + column),
        }
    }
}

/// LEDs that each belong to a numbered group. The two lists have one length.
#[derive(Debug)]
pub struct Groups {
    /// The group of each LED.
    pub numbers: List,
    /// The LEDs.
    pub leds: List,
}
