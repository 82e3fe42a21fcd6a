//! Methods that several types have alike, each written and documented once.
//!
//! They are inherent methods, not those of a trait, so that they need no import, take any integer
//! type, and are linked only where they are called.

mod brightness;
mod digits;
mod pixels;
mod whole_display;

pub(crate) use brightness::brightness_methods;
pub(super) use digits::digit_methods;
pub(crate) use pixels::pixel_methods;
pub(crate) use whole_display::whole_display_methods;
