//! Typed `no_std` drivers for TM16xx-style LED and key-scan chips, generated from YAML.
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
//! | `defmt` | `defmt::Format` for errors, keys and other values |
//! | `embedded-graphics` | matrix panels as draw targets |
#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "sim")]
extern crate std;

mod brightness;
pub mod bus;
mod chip;
pub mod chips;
pub mod cmd;
mod driver;
mod error;
pub mod finder;
mod key_set;
mod keys;
mod macros;
#[cfg(doctest)]
mod manual;
mod number;
pub mod panel;
pub mod panels;
mod place;
mod power_on;
mod register;
mod spec;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

#[cfg(feature = "sim")]
pub mod sim;

pub use brightness::Brightness;
pub use chip::{Chip, HasDuties, HasKeys, Mode, Setting};
pub use driver::Driver;
pub use error::{Error, OutOfRange};
pub use keys::{Keys, KeysIter};
pub use place::{Address, Grid, Segment};
