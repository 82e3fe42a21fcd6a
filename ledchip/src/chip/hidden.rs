//! Traits that only generated code names. They turn a wrong number into a compile error.

use core::fmt::Debug;

/// The pins that a mode has.
///
/// When the compiler cannot infer a mode it prints only this trait's name, so the name is the hint.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a mode",
    note = "name the chip's mode, as in `Segment::<Mode7x10>::try_from(5)` or `Grid::<Mode7x10>::new::<1>()`"
)]
pub trait ModeSuchAsMode7x10: Copy + Debug + Default + 'static {
    /// How much RAM each grid takes.
    const BITS_PER_GRID: u8;
    /// Each segment's number, and its bit in a grid.
    const SEGMENTS: &'static [(u8, u8)];

    /// Whether the grid of this number has a pin.
    fn has_grid(grid: u8) -> bool;
}

/// A chip whose RAM has the address `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no RAM address {N}",
    label = "not known to be within this chip's RAM",
    note = "addresses count from 0",
    note = "in code that is generic over the chip, write `Address::try_from({N})`"
)]
pub trait HasAddress<const N: u8> {}

/// A chip that has the brightness level `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no brightness level {N}",
    label = "not known to be a level of this chip",
    note = "levels count from 0, which is the dimmest, up to `Brightness::MAX`; an LCD has none",
    note = "in code that is generic over the chip, write `Brightness::try_from({N})`, `Brightness::MIN` or `Brightness::MAX`"
)]
pub trait HasLevel<const N: u8> {}

/// A mode that has the grid `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no grid {N}",
    label = "no pin drives this grid in this mode",
    note = "grids count from 1",
    note = "in code that is generic over the mode, write `Grid::try_from({N})`"
)]
pub trait HasGrid<const N: u8> {}

/// A mode that has the segment `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no segment {N}",
    label = "no pin drives this segment in this mode",
    note = "segments count from 1, and a mode may skip some: see the table in the chip's module",
    note = "in code that is generic over the mode, write `Segment::try_from({N})`"
)]
pub trait HasSegment<const N: u8> {}

/// A chip whose pins can give it the I²C address `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot have the I²C address {N}",
    label = "no wiring of the chip's address pins gives this",
    note = "the chip's page lists its addresses, which have 7 bits"
)]
pub trait HasI2cAddress<const N: u8> {}

/// A chip whose ACK is not to be relied on. It runs on I²C, and on a pin that cannot be read.
pub trait HasOptionalAck {}
