//! Places in the picture: addresses, grids and segments.

use crate::chip::checked_number::checked_number;
use crate::chip::{Chip, Geometry};

checked_number! {
    /// An address in the RAM of the chip `C`, from 0.
    ///
    /// Write `Address::new::<3>()`, or `Address::try_from(number)` at run time.
    Address<C: Chip>, Address, HasAddress,
    |address| usize::from(address) < size_of::<C::Ram>()
}

checked_number! {
    /// A grid that has a pin in the mode `M`, from 1.
    ///
    /// Write `Grid::new::<1>()`, or `Grid::try_from(number)` at run time.
    Grid<M: Geometry>, Grid, HasGrid,
    |grid| (1..=M::GRIDS).contains(&grid)
}

checked_number! {
    /// A segment that has a pin in the mode `M`, by the number of that pin, from 1.
    ///
    /// Write `Segment::new::<8>()`, or `Segment::try_from(number)` at run time.
    Segment<M: Geometry>, Segment, HasSegment,
    |segment| bit_of::<M>(segment).is_some()
}

fn bit_of<M: Geometry>(segment: u8) -> Option<u8> {
    let found = M::SEGMENTS.iter().find(|(number, _)| *number == segment);
    found.map(|(_, bit)| *bit)
}

/// The address and the bit of an LED.
pub(crate) fn locate<C: Chip, M: Geometry>(grid: Grid<M>, segment: Segment<M>) -> (Address<C>, u8) {
    let bit = bit_of::<M>(segment.0).unwrap_or(0);
    let address = (grid.0 - 1) * C::BYTES_PER_GRID + bit / 8;
    (Address::unchecked(address), bit % 8)
}
