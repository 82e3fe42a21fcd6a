//! `defmt::Format` for generated types, if *this* crate has the feature.

#[cfg(feature = "defmt")]
pub use defmt;

/// Formats a generated enum by the name of its variant.
#[cfg(feature = "defmt")]
pub fn format_name(formatter: defmt::Formatter<'_>, name: &str) {
    defmt::write!(formatter, "{=str}", name);
}

/// Implements `defmt::Format` for a generated enum.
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

/// Formats a generated port by its bits.
#[cfg(feature = "defmt")]
pub fn format_port(formatter: defmt::Formatter<'_>, name: &str, bits: u8) {
    defmt::write!(formatter, "{=str}({=u8:#b})", name, bits);
}

/// Implements `defmt::Format` for a generated port.
#[cfg(feature = "defmt")]
#[doc(hidden)]
#[macro_export]
macro_rules! __format_bits {
    ($type:ty) => {
        impl $crate::__private::defmt::Format for $type {
            fn format(&self, formatter: $crate::__private::defmt::Formatter<'_>) {
                $crate::__private::format_port(formatter, stringify!($type), self.0);
            }
        }
    };
}

#[cfg(not(feature = "defmt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __format_bits {
    ($type:ty) => {};
}
