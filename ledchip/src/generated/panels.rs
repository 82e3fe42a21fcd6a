//! The built-in boards: a module for each file in `panels/`, with its wiring.
//!
//! Their methods are those of [`Panel`](crate::panel::Panel). For a board that is not here, see
//! [`panel!`](crate::panel!).

ledchip_macros::built_in_panels!();
