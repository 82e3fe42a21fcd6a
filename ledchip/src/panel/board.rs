//! What a board has. The macro implements these traits; firmware names them only in bounds.

use core::fmt::Debug;

use super::Glyph;
use super::wiring::{DigitWiring, Led, MatrixWiring};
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
    const DIGIT_WIRING: DigitWiring;
    #[doc(hidden)]
    const MATRIX_WIRING: MatrixWiring;
}

/// A board with 7- or 14-segment digits.
#[diagnostic::on_unimplemented(
    message = "this panel has no digits",
    label = "needs `digits` in the panel's description"
)]
pub trait HasDigits: Board {
    #[doc(hidden)]
    type Line: AsRef<[Glyph]> + AsMut<[Glyph]>;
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

    /// Each LED, after the index of its icon.
    #[doc(hidden)]
    const ICON_LEDS: &'static [(u8, Led)];
    #[doc(hidden)]
    fn icon_index(icon: Self::Icon) -> u8;
}

/// A board with a row of LEDs of one colour.
#[diagnostic::on_unimplemented(
    message = "this panel has no row of single-colour LEDs",
    label = "needs `leds` in the panel's description",
    note = "LEDs with colours are set by `set_led_color`"
)]
pub trait HasLeds: Board {
    #[doc(hidden)]
    const LEDS: &'static [Led];
}

/// A board with a row of LEDs that have named colours.
#[diagnostic::on_unimplemented(
    message = "this panel has no LEDs with colours",
    label = "needs `leds` with colours in the panel's description",
    note = "single-colour LEDs are set by `set_led`"
)]
pub trait HasColorLeds: Board {
    /// The board's `Color` enum.
    type Color: Copy + Eq + Debug + 'static;

    #[doc(hidden)]
    const LED_ROWS: &'static [(Self::Color, &'static [Led])];
}

/// A board with a bar that shows a level.
#[diagnostic::on_unimplemented(
    message = "this panel has no bar",
    label = "needs `bar` in the panel's description"
)]
pub trait HasBar: Board {
    /// Each LED, after the lowest level that lights it. The highest level comes last.
    #[doc(hidden)]
    const BAR_LEDS: &'static [(u8, Led)];
}

/// A board with a matrix of pixels.
#[diagnostic::on_unimplemented(
    message = "this panel has no matrix",
    label = "needs `matrix` in the panel's description"
)]
pub trait HasMatrix: Board {}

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
