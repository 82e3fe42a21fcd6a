//! What a description says of a chip, as traits. Only the macros implement them.

use core::fmt::Debug;

use super::hidden::ModeSuchAsMode7x10;
use crate::bus::Link;
use crate::contract::{Encoding, Field, KeyMemory, KeyScan, Ram, Sizes, Startup};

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

    #[doc(hidden)]
    type Sizes: Sizes;
    #[doc(hidden)]
    type KeyMemory: KeyMemory;
    /// The names and texts of the YAML files, for the simulator.
    #[doc(hidden)]
    const FILES: &'static [(&'static str, &'static str)];
    /// How many chips are daisy-chained, for the simulator.
    #[doc(hidden)]
    const CHAIN: u8;
    #[doc(hidden)]
    const LINK: Link;
    #[doc(hidden)]
    const ENCODING: &'static Encoding;
    /// The registers of a new driver, besides the control byte.
    #[doc(hidden)]
    const REGISTERS: <Self::Sizes as Sizes>::Registers;
    /// Where the brightness lies.
    #[doc(hidden)]
    const LEVEL_FIELD: Field;
    /// Each level's bits there, from the dimmest. An LCD has none.
    #[doc(hidden)]
    const LEVELS: &'static [u8];
}

/// A display mode of the chip `C`, such as `Mode7x10`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a mode of `{C}`",
    label = "the chip has no such mode",
    note = "take the mode from the chip's own module, whose documentation lists them"
)]
pub trait Mode<C>: ModeSuchAsMode7x10 {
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
    const SCAN: &'static KeyScan;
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

/// A choice that the driver of the chip `C` remembers, such as a drive current, blinking, or the
/// LEDs of a port.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an option of `{C}`")]
pub trait Setting<C>: Copy {
    #[doc(hidden)]
    const FIELD: Field;
    #[doc(hidden)]
    fn bits(self) -> u8;
}
