//! What a panel's generated module needs.

pub use crate::draw::Symbol;

/// The types of a board's tables.
pub mod wiring {
    pub use crate::draw::Shape;
    pub use crate::draw::wiring::{
        Blocks, DigitWiring, Entries, Grid, Groups, List, MatrixWiring, Wiring,
    };
}
