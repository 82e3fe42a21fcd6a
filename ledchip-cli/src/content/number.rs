//! Tells a number from a text.

use ledchip::panel::{Outcome, ScreenDigits};

/// Draws `text` if it is a number as a program prints one. `007` and `1.2.3` are not.
pub fn draw_number(digits: &mut ScreenDigits<'_>, text: &str) -> Option<Outcome> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
    let is_numerals = |part: &str| !part.is_empty() && part.bytes().all(|it| it.is_ascii_digit());
    if !is_numerals(whole) || !is_numerals(fraction) || whole.len() > 1 && whole.starts_with('0') {
        return None;
    }
    let decimals = text.split_once('.').map_or(0, |(_, it)| it.len());
    let decimals = u8::try_from(decimals).ok();
    // With a unit, even an empty one, decimals are rounded off until the number fits.
    Some(match (text.replace('.', "").parse::<i64>(), decimals) {
        (Ok(value), Some(decimals)) => digits.set_fixed_with_unit(value, decimals, ""),
        _ => digits.set_float_with_unit(text.parse::<f64>().ok()?, decimals.unwrap_or(u8::MAX), ""),
    })
}
