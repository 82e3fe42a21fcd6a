//! The simulator behind `ledchip::sim`, built from a description alone. It has no stable API.

pub mod view;
