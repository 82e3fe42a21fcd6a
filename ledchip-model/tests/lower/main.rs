//! Lowering: from a description to the tables that a driver runs on.

mod chip;
mod panel;
