//! The built-in chips: a module for each file in `chips/`, with its tables.
//!
//! For one that is not here, see [`chip!`](crate::chip!).

ledchip_macros::built_in_chips!();
