//! What a panel's generated module needs.

pub use crate::panel::font::Shape;
pub use crate::panel::wiring::{DigitWiring, MatrixWiring};
