//! What a board has. The macro implements these traits; firmware names them only in bounds.

use core::fmt::Debug;

use crate::draw::Symbols;
use crate::draw::wiring::Wiring;
use crate::{Chip, HasKeys, Mode};

/// The wiring of a board. Each panel's module has a type `Board` that implements it.
///
/// Only [`panel!`](crate::panel!) may implement this trait and the `Has…` ones beside it.
pub trait Board: Sized + 'static {
    /// The chip on the board.
    type Chip: Chip;
    /// The mode that the chip runs in.
    type Mode: Mode<Self::Chip>;
    /// The name in the description.
    const NAME: &'static str;

    #[doc(hidden)]
    const FILES: &'static [(&'static str, &'static str)];
    #[doc(hidden)]
    const MODE: Self::Mode;
    #[doc(hidden)]
    const WIRING: &'static Wiring;
}

/// A board with 7-, 14- or 16-segment digits.
#[diagnostic::on_unimplemented(
    message = "this panel has no digits",
    label = "needs `digits` in the panel's description"
)]
pub trait HasDigits: Board {
    #[doc(hidden)]
    type Line: Symbols;
    #[doc(hidden)]
    const BLANK_LINE: Self::Line;
}

/// A board with a decimal point after at least one digit.
#[diagnostic::on_unimplemented(
    message = "this panel has no decimal points",
    label = "needs a digit with a dot in the panel's description"
)]
pub trait HasDots: Board {}

/// A board with a colon after at least one digit.
#[diagnostic::on_unimplemented(
    message = "this panel has no colon",
    label = "needs a colon in the panel's description"
)]
pub trait HasColon: Board {}

/// A board with named symbols.
#[diagnostic::on_unimplemented(
    message = "this panel has no icons",
    label = "needs `icons` in the panel's description"
)]
pub trait HasIcons: Board {
    /// The board's `Icon` enum.
    type Icon: Copy + Eq + Debug + 'static;
    /// Every icon.
    const ICONS: &'static [Self::Icon];

    #[doc(hidden)]
    fn icon_index(icon: Self::Icon) -> usize;
}

/// A board with a row of LEDs of one colour.
#[diagnostic::on_unimplemented(
    message = "this panel has no row of single-colour LEDs",
    label = "needs `leds` in the panel's description",
    note = "LEDs with colours are set by `set_led_color`"
)]
pub trait HasLeds: Board {}

/// A board with a row of LEDs that have named colours.
#[diagnostic::on_unimplemented(
    message = "this panel has no LEDs with colours",
    label = "needs `leds` with colours in the panel's description",
    note = "single-colour LEDs are set by `set_led`"
)]
pub trait HasColorLeds: Board {
    /// The board's `Color` enum.
    type Color: Copy + Eq + Debug + 'static;
    /// Every colour: those that have LEDs of their own, and then the mixed ones.
    const COLORS: &'static [Self::Color];

    #[doc(hidden)]
    fn lights_row(color: Self::Color, row: usize) -> bool;
}

/// A board with a bar that shows a level.
#[diagnostic::on_unimplemented(
    message = "this panel has no bar",
    label = "needs `bar` in the panel's description"
)]
pub trait HasBar: Board {}

/// A board with a matrix of pixels.
#[diagnostic::on_unimplemented(
    message = "this panel has no matrix",
    label = "needs `matrix` in the panel's description"
)]
pub trait HasMatrix: Board {}

/// A board with a matrix whose pixels have named colours.
#[diagnostic::on_unimplemented(
    message = "this panel has no matrix with colours",
    label = "needs a `matrix` with `colors` in the panel's description",
    note = "single-colour pixels are set by `set_pixel`"
)]
pub trait HasColorMatrix: HasMatrix {
    /// The board's `Color` enum.
    type PixelColor: Copy + Eq + Debug + 'static;
    /// Every colour: those that have LEDs of their own, and then the mixed ones.
    const PIXEL_COLORS: &'static [Self::PixelColor];

    #[doc(hidden)]
    fn lights_plane(color: Self::PixelColor, plane: usize) -> bool;
}

/// A board with keys.
#[diagnostic::on_unimplemented(
    message = "this panel has no keys",
    label = "needs `keys` in the panel's description"
)]
pub trait HasButtons: Board<Chip: HasKeys> {
    /// The board's `Key` enum.
    type Key: Copy + Eq + Debug + 'static;
    /// Every key, in the order of the description.
    const KEYS: &'static [Self::Key];

    /// The name of a key's variant.
    fn key_name(key: Self::Key) -> &'static str;

    /// The key of the chip that a key is wired to.
    fn chip_key(key: Self::Key) -> <Self::Chip as HasKeys>::Key;

    #[doc(hidden)]
    type PerKey<T: Copy>: Copy + AsRef<[T]> + AsMut<[T]>;
    #[doc(hidden)]
    fn per_key<T: Copy>(value: T) -> Self::PerKey<T>;
}

/// Lists and numbers the keys of a board. Each panel's `Key` enum implements it.
///
/// ```
/// use ledchip::panel::BoardKey;
/// use ledchip::panels::led_and_key::Key;
///
/// assert_eq!(Key::ALL.len(), 8);
/// assert_eq!((Key::S3.index(), Key::S3.name()), (2, "S3"));
/// assert_eq!(Key::from_index(7), Some(Key::S8));
/// ```
///
/// Only [`panel!`](crate::panel!) may implement it.
pub trait BoardKey: Copy + Eq + Debug + 'static {
    /// Every key, in the order of the description.
    const ALL: &'static [Self];

    /// Its place in [`ALL`](Self::ALL), from 0.
    fn index(self) -> usize;

    /// The key at a place in [`ALL`](Self::ALL).
    fn from_index(index: usize) -> Option<Self> {
        Self::ALL.get(index).copied()
    }

    /// The name of its variant.
    fn name(self) -> &'static str;
}
