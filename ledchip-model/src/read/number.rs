//! Numbers, times and frequencies, as datasheets print them.

use std::ops::RangeInclusive;

use super::{Checked, Value};
use crate::yaml::quoted;

const TIME_UNITS: &[(&str, u64)] = &[
    ("ns", 1),
    ("us", 1_000),
    // The micro sign, and the Greek letter that looks the same.
    ("\u{B5}s", 1_000),
    ("\u{3BC}s", 1_000),
    ("ms", 1_000_000),
    ("s", 1_000_000_000),
];
const FREQUENCY_UNITS: &[(&str, u64)] = &[("Hz", 1), ("kHz", 1_000), ("MHz", 1_000_000)];

impl Value<'_> {
    /// A count: decimal, unless it has a radix mark.
    pub fn number<T: Copy + Into<u64> + TryFrom<u64>>(
        self,
        range: RangeInclusive<T>,
    ) -> Checked<T> {
        let hint = "write it in decimal with no leading zero, or mark hex as in `0x0D` or `0DH`";
        let number = self.parse("a whole number", hint, count)?;
        self.within(number, range, |limit| limit.to_string())
    }

    /// An opcode or a mask. Without a radix mark, `40` could be hex or decimal, so it is refused.
    pub fn bits<T: Copy + Into<u64> + TryFrom<u64>>(self, range: RangeInclusive<T>) -> Checked<T> {
        let text = self.as_text().unwrap_or_default().trim();
        if marked(text).is_none() && text.len() <= 20 && digits(text, 16).is_some() {
            let binary = if text.len() > 1 && digits(text, 2).is_some() {
                format!(", or `0b{text}` for binary")
            } else {
                String::new()
            };
            let message = format!("{} has no radix mark, so it is ambiguous", quoted(text));
            return self
                .error(message)
                .hint(format!("write `0x{text}` or `{text}H` for hex{binary}"))
                .fail();
        }
        let number = self.parse(
            "a number in hex or binary",
            "write it like `0x42`, `42H` or `0b0100_0010`",
            marked,
        )?;
        self.within(number, range, |limit| format!("0x{limit:02X}"))
    }

    /// A whole byte, such as an opcode. In binary, a digit is easily lost or doubled.
    pub fn byte(self) -> Checked<u8> {
        let byte = self.bits(0..=u8::MAX)?;
        let text = self.text()?.trim().to_ascii_lowercase().replace('_', "");
        let binary = text.strip_prefix("0b").or(text.strip_suffix('b'));
        let written = binary
            .filter(|bits| digits(bits, 2).is_some())
            .map_or(8, str::len);
        if written != 8 && byte != 0 {
            let message =
                format!("this byte has {written} binary digits, and is read as 0x{byte:02X}");
            self.error(message).hint("write all eight").warn();
        }
        Ok(byte)
    }

    /// Codes, as one range or a list of them: `[0x70-0x73, 0x77]`. They come out sorted.
    pub fn code_ranges(self) -> Checked<Vec<u8>> {
        self.ranges(
            "write codes with a radix mark, as in `[0x70-0x73, 0x77]`",
            code,
        )
    }

    /// The same for counts: `[1-6, 14]`.
    pub fn number_ranges(self) -> Checked<Vec<u8>> {
        self.ranges("write numbers up to 255, as in `[1-6, 14]`", count)
    }

    fn ranges(self, hint: &str, parse: fn(&str) -> Option<u64>) -> Checked<Vec<u8>> {
        let items = if self.is_list() {
            self.items()?
        } else {
            vec![self]
        };
        let mut numbers = Vec::new();
        for item in items {
            let range = item.parse("a number or a rising range", hint, |text| {
                let (first, last) = text.split_once(['-', '–', '~']).unwrap_or((text, text));
                let end = |text: &str| u8::try_from(parse(text.trim())?).ok();
                Some(end(first)?..=end(last)?).filter(|range| !range.is_empty())
            })?;
            if numbers.iter().any(|known| range.contains(known)) {
                return item
                    .error("this overlaps what stands before it")
                    .hint("give each once")
                    .fail();
            }
            numbers.extend(range);
        }
        if numbers.is_empty() {
            return self.error("this list is empty").hint(hint).fail();
        }
        numbers.sort_unstable();
        Ok(numbers)
    }

    /// What a bit field holds. One digit is the same in decimal and in hex, so it needs no mark.
    pub fn code(self) -> Checked<u8> {
        match self.as_text().map(str::as_bytes) {
            Some([digit @ b'0'..=b'9']) => Ok(digit - b'0'),
            _ => self.bits(0..=u8::MAX),
        }
    }

    /// A time in nanoseconds.
    pub fn time(self, range: RangeInclusive<u32>) -> Checked<u32> {
        self.quantity("time", "`400 ns`, `1 us` or `4.7 ms`", TIME_UNITS, range)
    }

    /// A frequency in hertz.
    pub fn frequency(self, range: RangeInclusive<u32>) -> Checked<u32> {
        self.quantity("frequency", "`250 kHz` or `1 MHz`", FREQUENCY_UNITS, range)
    }

    fn quantity(
        self,
        what: &str,
        examples: &str,
        units: &[(&str, u64)],
        range: RangeInclusive<u32>,
    ) -> Checked<u32> {
        if let Some(text) = self
            .as_text()
            .filter(|text| scaled(text.trim(), 1_000_000).is_some())
        {
            let message = format!("the {what} {} has no unit", quoted(text));
            return self
                .error(message)
                .hint(format!("add the datasheet's unit, as in {examples}"))
                .fail();
        }
        let amount = self.parse(
            &format!("a {what}"),
            &format!("write it like {examples}"),
            |text| {
                let (number, unit) = text.split_at(text.find(char::is_alphabetic)?);
                let (_, scale) = units
                    .iter()
                    .find(|(name, _)| name.eq_ignore_ascii_case(unit))?;
                scaled(number.trim_end(), *scale)
            },
        )?;
        self.within(amount, range, |limit| {
            let whole = |(name, scale): &&(&str, u64)| {
                name.is_ascii() && limit >= *scale && limit % scale == 0
            };
            let (unit, scale) = units.iter().rfind(whole).unwrap_or(&units[0]);
            format!("{} {unit}", limit / scale)
        })
    }

    fn within<T: Copy + Into<u64> + TryFrom<u64>>(
        self,
        number: u64,
        range: RangeInclusive<T>,
        show: impl Fn(u64) -> String,
    ) -> Checked<T> {
        let (least, most) = ((*range.start()).into(), (*range.end()).into());
        match T::try_from(number) {
            Ok(fitting) if (least..=most).contains(&number) => Ok(fitting),
            _ => {
                let (name, text) = (
                    quoted(self.name()),
                    quoted(self.as_text().unwrap_or_default()),
                );
                let hint = format!("it goes from {} to {}", show(least), show(most));
                self.error(format!("{text} is out of range for {name}"))
                    .hint(hint)
                    .fail()
            }
        }
    }
}

/// Decimal with no leading zero, or anything with a radix mark.
fn count(text: &str) -> Option<u64> {
    marked(text).or_else(|| digits(text, 10).filter(|_| text == "0" || !text.starts_with('0')))
}

/// One digit, or anything with a radix mark.
pub(crate) fn code(text: &str) -> Option<u64> {
    marked(text).or_else(|| digits(text, 10).filter(|_| text.len() == 1))
}

/// `0x42`, `0X42`, `42H`, `0b0100_0010` or `0100_0010B`.
pub(crate) fn marked(text: &str) -> Option<u64> {
    let text = text.to_ascii_lowercase();
    // `1B` and `10B` may be hex with no mark, so a final B counts from four binary digits on.
    let suffixed_binary = || digits(text.strip_suffix('b').filter(|bits| bits.len() >= 4)?, 2);
    (text.strip_suffix('h').and_then(|hex| digits(hex, 16)))
        .or_else(|| digits(text.strip_prefix("0x")?, 16))
        .or_else(|| digits(text.strip_prefix("0b")?, 2))
        .or_else(suffixed_binary)
}

/// Digits, with underscores between them. A number too large for any field comes out as the largest.
fn digits(text: &str, radix: u32) -> Option<u64> {
    let mut digits = text.chars().filter(|letter| *letter != '_').peekable();
    digits.peek()?;
    digits.try_fold(0_u64, |number, digit| {
        let digit = digit.to_digit(radix)?;
        Some(
            number
                .saturating_mul(radix.into())
                .saturating_add(digit.into()),
        )
    })
}

/// A decimal fraction times `scale`, rounded up.
fn scaled(text: &str, scale: u64) -> Option<u64> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, "0"));
    let divisor = 10_u64.pow(
        u32::try_from(fraction.len())
            .ok()
            .filter(|places| *places <= 9)?,
    );
    let part = (fraction.parse::<u64>().ok().and(digits(fraction, 10))? * scale).div_ceil(divisor);
    Some(
        digits(whole, 10)?
            .saturating_mul(scale)
            .saturating_add(part),
    )
}
