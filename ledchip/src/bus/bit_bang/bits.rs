//! The bits that are still to be sent.

use crate::bus::counter::Counter;

/// Levels for DIO, from bit 0 up.
#[derive(Clone, Copy)]
pub struct Bits {
    pub levels: Counter,
    /// The bits whose rise is checked against the measurement. Where the chip may be holding DIO
    /// low, the time of a rise says nothing.
    pub watched: Counter,
}

impl Bits {
    /// One bit, whose rise is not checked.
    #[inline(always)]
    pub fn one(level: bool) -> Self {
        Self {
            levels: level.into(),
            watched: 0,
        }
    }

    /// One bit, whose rise is checked.
    #[inline(always)]
    pub fn one_watched(level: bool) -> Self {
        Self {
            levels: level.into(),
            watched: 1,
        }
    }
}
