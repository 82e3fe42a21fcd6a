//! The cheapest type for a small counter.

/// Holds a byte. A wider MCU would mask a `u8` after every step, and an 8-bit one would take two
/// instructions for each step on a `usize`.
#[cfg(target_arch = "avr")]
pub type Counter = u8;
#[cfg(not(target_arch = "avr"))]
pub type Counter = usize;

#[inline(always)]
#[allow(
    clippy::useless_conversion,
    reason = "it is not useless on every target"
)]
pub fn to_index(counter: Counter) -> usize {
    counter.into()
}
