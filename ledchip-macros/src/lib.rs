//! The macros behind `ledchip`.
