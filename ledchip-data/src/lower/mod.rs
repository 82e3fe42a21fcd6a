//! Turns a checked description into plain tables, which the macro prints and the run-time driver
//! loads.

pub mod chip;
pub mod panel;
