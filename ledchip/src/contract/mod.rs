//! The contract between the macro and the runtime. None of it is part of the API.

mod framing;
pub(crate) mod limits;
mod panel;
mod tables;

pub use ledchip_macros::{chip, panel};

pub use crate::__format_by_name as format_by_name;
pub use crate::bus::bit_bang::clock::Clock;
pub use crate::chip::{Geometry, HasAddress, HasGrid, HasI2cAddress, HasLevel, HasSegment, Ram};
pub use framing::{Framing, Header};
pub use panel::*;
pub use tables::{Addresses, Encoding, Extra, Frame, KeyLayout, Startup};

#[cfg(feature = "defmt")]
pub use defmt;

/// Formats a generated enum by the name of its variant.
#[cfg(feature = "defmt")]
pub fn format_name(formatter: defmt::Formatter<'_>, name: &str) {
    defmt::write!(formatter, "{=str}", name);
}

/// Implements `defmt::Format` for a generated enum, if *this* crate has the feature.
#[cfg(feature = "defmt")]
#[doc(hidden)]
#[macro_export]
macro_rules! __format_by_name {
    ($type:ty, $name_of:expr) => {
        impl $crate::__private::defmt::Format for $type {
            fn format(&self, formatter: $crate::__private::defmt::Formatter<'_>) {
                $crate::__private::format_name(formatter, $name_of(*self));
            }
        }
    };
}

#[cfg(not(feature = "defmt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __format_by_name {
    ($type:ty, $name_of:expr) => {};
}
