//! Typed `no_std` drivers for segment-display and key-scan chips, generated from YAML: the TM16xx
//! family and its clones, MAX7219, HT16K33, HT1621 and their relatives.
//!
//! If you are new here, start with the [`manual`]. It also has the formats of
//! [chip](manual::chip_format) and [panel](manual::panel_format) files.
//!
//! Make a [`bus`] from your pins, and give it to one of three layers:
//!
//! | you have | take | you call |
//! |---|---|---|
//! | a board | one of [`panels`], or [`panel!`] for your own | `set_text`, `set_int`, `set_icon` |
//! | a chip | one of [`chips`], or [`chip!`] for your own | `set_ram`, `set_led` on a [`Driver`] |
//! | a datasheet | that chip's [`cmd`] | one function per command |
//!
//! ```
//! use ledchip::bus::ThreeWire;
//! use ledchip::chips::sm1628c::{Address, Brightness, Key, Mode7x10, Sm1628c};
//!
//! # let sim = ledchip::sim::Sim::<ledchip::chips::sm1628c::Chip>::new();
//! # let (stb, clk, dio, delay) = (sim.stb(), sim.clk(), sim.dio(), sim.delay());
//! # let sent = |frames| assert_eq!(format!("{:#}", sim.take_frames()), frames);
//! let bus = ThreeWire::new(stb, clk, dio, delay);
//! let mut chip = Sm1628c::new(bus, Mode7x10);
//! chip.set_ram([0xFF; 14]);
//! chip.set_brightness(Brightness::MAX);
//! chip.flush()?; // 03 | 40 | C0 FF×14 | 8F
//! # sent("03 | 40 | C0 FF×14 | 8F");
//! chip.set_byte(Address::try_from(3)?, 0x02);
//! chip.flush()?; // 40 | C3 02
//! # sent("40 | C3 02");
//! chip.set_on(false);
//! chip.flush()?; // 87
//! # sent("87");
//! if chip.read_keys()?.contains(Key::Ks3K2) {
//!     // ...
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `sim` | the module `sim`: simulated chips for tests on a PC. It needs `std` |
//! | `std` | the module `dynamic`: drivers and panels from YAML that is read at run time |
//! | `ufmt` | `uwrite!` to a panel |
//! | `defmt` | `defmt::Format` for errors, keys and other values |
//! | `embedded-graphics` | matrix panels as draw targets |
#![no_std]
#![forbid(unsafe_code)]

#[cfg(any(feature = "sim", feature = "std"))]
extern crate std;

pub mod bus;
mod chip;
mod contract;
mod driver;
#[cfg(feature = "std")]
pub mod dynamic;
mod error;
mod generated;
pub mod panel;
#[cfg(feature = "sim")]
pub mod sim;

use ledchip_draw as draw;

pub use chip::keys::{Keys, KeysIter};
pub use chip::{Address, Brightness, Chip, Grid, HasDuties, HasKeys, Mode, Segment, Setting, cmd};
pub use driver::{Driver, finder};
pub use error::{Error, OutOfRange};
pub use generated::{chips, panels};

// The manual's examples are run by `tests/manual`, which gives them their pins.
#[cfg(all(doc, not(doctest)))]
ledchip_macros::manual!();

/// What generated code needs. None of it is part of the API.
#[doc(hidden)]
pub mod __private {
    pub use ledchip_macros::{chip, panel};

    pub use crate::bus::bit_bang::clock::Clock;
    pub use crate::bus::{BitOrder, Link, NinthClock};
    pub use crate::chip::hidden::*;
    pub use crate::contract::*;
    pub use crate::{__format_bits as format_bits, __format_by_name as format_by_name};
}
