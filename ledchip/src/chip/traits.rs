//! What a description says of a chip, as traits. Only the macros implement them.

use core::fmt::Debug;

use crate::bus::Link;
use crate::contract::{Encoding, KeyLayout, Startup};
use crate::driver::Engine;

/// A kind of chip. Each chip's module has a marker type `Chip` that implements it.
///
/// Use it as a bound, for code that serves any chip. To add a chip, write YAML: the hidden items
/// of this trait and its relatives may change in any release.
pub trait Chip: Copy + Debug + 'static {
    /// The name as the maker prints it.
    const NAME: &'static str;
    /// The display memory: an array of bytes.
    type Ram: Ram;
    /// One of the types in [`bus::protocol`](crate::bus::protocol).
    type Protocol;

    /// The names and texts of the YAML files, for the simulator.
    #[doc(hidden)]
    const FILES: &'static [(&'static str, &'static str)];
    #[doc(hidden)]
    const LINK: Link;
    #[doc(hidden)]
    const ENCODING: &'static Encoding;
    #[doc(hidden)]
    const BYTES_PER_GRID: u8;
    /// The bits of the control byte that hold the level.
    #[doc(hidden)]
    const LEVEL_MASK: u8;
    /// Each level's bits in the control byte, from the dimmest.
    #[doc(hidden)]
    const LEVELS: &'static [u8];
}

/// A display mode of the chip `C`, such as `Mode7x10`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a mode of `{C}`",
    label = "the chip has no such mode",
    note = "take the mode from the chip's own module, whose documentation lists them"
)]
pub trait Mode<C>: Geometry {
    /// The code for the `mode` field.
    #[doc(hidden)]
    fn code(self) -> u8;
    /// The control byte of a new driver.
    #[doc(hidden)]
    const CONTROL: u8;
    #[doc(hidden)]
    const STARTUP: &'static Startup;
}

/// A chip that scans keys, and whose key layout is known.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no keys to read",
    label = "this chip scans no keys, or their layout is unknown"
)]
pub trait HasKeys: Chip {
    /// The enum `Key` of the chip's module.
    type Key: Copy + Eq + Debug + 'static;
    /// Every key.
    const KEYS: &'static [Self::Key];

    /// The name of `key`, as YAML spells it.
    fn key_name(key: Self::Key) -> &'static str;

    /// The key's bit in a [`Keys`](crate::Keys).
    #[doc(hidden)]
    fn slot(key: Self::Key) -> u8;
    /// An array with an element for each of `KEYS`.
    #[doc(hidden)]
    type PerKey<T: Copy>: Copy + AsRef<[T]> + AsMut<[T]>;
    #[doc(hidden)]
    fn per_key<T: Copy>(value: T) -> Self::PerKey<T>;
    #[doc(hidden)]
    type Reply: Ram;
    #[doc(hidden)]
    const READ_LINK: Link;
    #[doc(hidden)]
    const READ_OPCODE: u8;
    #[doc(hidden)]
    const LAYOUT: KeyLayout;
}

/// A chip whose source gives the duty of each brightness level.
#[diagnostic::on_unimplemented(
    message = "the duties of `{Self}` are unknown",
    note = "choose a level instead: `Brightness::new::<2>()`, `Brightness::MIN` or `Brightness::MAX`"
)]
pub trait HasDuties: Chip {
    /// Numerator and denominator, from the dimmest level.
    #[doc(hidden)]
    const DUTIES: &'static [(u8, u8)];
}

/// A choice that the control command of the chip `C` carries, such as a drive current.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an option of `{C}`")]
pub trait Setting<C>: Copy {
    /// The bits of the control byte that hold it.
    #[doc(hidden)]
    const MASK: u8;
    #[doc(hidden)]
    fn bits(self) -> u8;
}

/// An array of bytes.
pub trait Ram: Copy + Eq + Debug + AsRef<[u8]> + AsMut<[u8]> {
    /// All zeros.
    const BLANK: Self;

    /// The coercion to a slice, which only a known array type allows.
    fn forget_size<B>(engine: &mut Engine<B, Self>) -> &mut Engine<B>;
}

impl<const N: usize> Ram for [u8; N] {
    const BLANK: Self = [0; N];

    #[inline(always)]
    fn forget_size<B>(engine: &mut Engine<B, Self>) -> &mut Engine<B> {
        engine
    }
}

/// The pins that a mode has.
pub trait Geometry: Copy + Debug + Default + 'static {
    /// How many grids.
    const GRIDS: u8;
    /// Each segment's number, and its bit in a grid.
    const SEGMENTS: &'static [(u8, u8)];
}

/// A chip whose RAM has the address `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no RAM address {N}",
    label = "past the end of RAM",
    note = "addresses count from 0"
)]
pub trait HasAddress<const N: u8> {}

/// A chip that has the brightness level `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no brightness level {N}",
    label = "brighter than `Brightness::MAX`",
    note = "levels count from 0, which is the dimmest"
)]
pub trait HasLevel<const N: u8> {}

/// A mode that has the grid `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no grid {N}",
    label = "no pin drives this grid in this mode",
    note = "grids count from 1"
)]
pub trait HasGrid<const N: u8> {}

/// A mode that has the segment `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no segment {N}",
    label = "no pin drives this segment in this mode",
    note = "segments count from 1, and a mode may skip some: see the table in the chip's module"
)]
pub trait HasSegment<const N: u8> {}

/// A chip whose pins can give it the I²C address `N`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot have the I²C address {N}",
    label = "no wiring of the chip's address pins gives this",
    note = "the chip's page lists its addresses, which have 7 bits"
)]
pub trait HasI2cAddress<const N: u8> {}
