//! Places in the picture: addresses, grids and segments.

use crate::chip::checked_number::checked_number;
use crate::chip::{Chip, ModeSuchAsMode7x10};

checked_number! {
    /// An address in the RAM of the chip `C`, from 0.
    ///
    /// A daisy chain has its chips' RAMs in a row, from the chip at the MCU.
    ///
    /// Write `Address::new::<3>()`, or `Address::try_from(number)` at run time.
    Address<C: Chip>, Address, HasAddress,
    |address| usize::from(address) < size_of::<C::Ram>()
}

checked_number! {
    /// A grid that has a pin in the mode `M`, from 1.
    ///
    /// Write `Grid::new::<1>()`, or `Grid::try_from(number)` at run time.
    Grid<M: ModeSuchAsMode7x10>, Grid, HasGrid,
    |grid| M::has_grid(grid)
}

checked_number! {
    /// A segment that has a pin in the mode `M`, by the number of that pin, from 1.
    ///
    /// Write `Segment::new::<8>()`, or `Segment::try_from(number)` at run time.
    Segment<M: ModeSuchAsMode7x10>, Segment, HasSegment,
    |segment| bit_of::<M>(segment).is_some()
}

fn bit_of<M: ModeSuchAsMode7x10>(segment: u8) -> Option<u8> {
    let found = M::SEGMENTS.iter().find(|(number, _)| *number == segment);
    found.map(|(_, bit)| *bit)
}

/// The address and the bit of an LED.
pub(crate) fn locate<M: ModeSuchAsMode7x10>(grid: Grid<M>, segment: Segment<M>) -> (usize, u8) {
    let first = usize::from(grid.0.wrapping_sub(1)) * usize::from(M::BITS_PER_GRID);
    let index = first + usize::from(bit_of::<M>(segment.0).unwrap_or(0));
    (index / 8, (index % 8) as u8)
}
