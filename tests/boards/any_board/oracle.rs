//! What digits should show, worked out on strings. It shares nothing with the library.

use ledchip::panel::Align;

/// The marks that a board has after one digit.
#[derive(Clone, Copy, Debug)]
pub struct Marks {
    pub dot: bool,
    pub colon: bool,
}

/// `value` with its last `decimals` digits after the point.
pub fn fixed(value: i64, decimals: u8) -> String {
    let digits = format!("{:01$}", value.abs(), usize::from(decimals) + 1);
    let (whole, fraction) = digits.split_at(digits.len() - usize::from(decimals));
    let sign = if value < 0 { "-" } else { "" };
    let point = if decimals > 0 { "." } else { "" };
    format!("{sign}{whole}{point}{fraction}")
}

/// How these digits show a number, unless it is too long or its point has no LED. A colon becomes
/// a dot where it must, and is left out where there is neither.
pub fn place(number: &str, digits: &[Marks], align: Align) -> Option<String> {
    let length = number.chars().filter(|next| !".:".contains(*next)).count();
    let spare = digits.len().checked_sub(length)?;
    let before = match align {
        Align::Left => 0,
        Align::Center => spare / 2,
        _ => spare,
    };
    let (mut shown, mut used) = (" ".repeat(before), before);
    for character in number.chars() {
        match character {
            ':' if digits[used - 1].colon => shown.push(':'),
            '.' | ':' if digits[used - 1].dot => shown.push('.'),
            '.' => return None,
            ':' => {}
            _ => {
                shown.push(character);
                used += 1;
            }
        }
    }
    Some(shown + &" ".repeat(spare - before))
}

/// `value` with `dropped` digits less, to the nearest, and on a tie to even.
pub fn rounded(value: i64, dropped: u8) -> i64 {
    (value as f64 / 10_f64.powi(dropped.into())).round_ties_even() as i64
}

/// Every way to write a temperature, the best first.
pub fn temperatures(value: i64, decimals: u8) -> impl Iterator<Item = String> {
    (0..=decimals).flat_map(move |dropped| {
        let number = fixed(rounded(value, dropped), decimals - dropped);
        [format!("{number}°C"), format!("{number}°")]
    })
}
