//! LEDs by row and column: pixels by y and x, or segments by digit and name.

use super::{List, number};
use crate::panel::Led;

/// A rectangle of LEDs.
#[derive(Clone, Debug, PartialEq)]
pub enum Grid {
    /// Each LED is its row's number plus its column's, as on nearly every board. None is missing.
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
    /// The smallest form of `rows`, which have one length.
    pub(super) fn new(rows: &[Vec<Option<Led>>]) -> Self {
        Self::as_sum(rows).unwrap_or_else(|| Self::Listed {
            width: rows.first().map_or(0, Vec::len),
            leds: List::of_leds(rows.iter().flatten().copied()),
        })
    }

    fn as_sum(rows: &[Vec<Option<Led>>]) -> Option<Self> {
        let mut lowest_leds = Vec::new();
        let mut columns = None;
        for row in rows {
            let leds = row.iter().map(|led| led.map(number));
            let leds = leds.collect::<Option<Vec<_>>>()?;
            let lowest = *leds.iter().min()?;
            let offsets: Vec<_> = leds.iter().map(|led| Some(led - lowest)).collect();
            if *columns.get_or_insert_with(|| offsets.clone()) != offsets {
                return None;
            }
            lowest_leds.push(Some(lowest));
        }
        Some(Self::Sum {
            rows: List::new(&lowest_leds),
            columns: List::new(&columns.unwrap_or_default()),
        })
    }
}
