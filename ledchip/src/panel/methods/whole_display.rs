//! Setters for a whole display. On a board with several rows of digits, that is the top row.

/// For a type with the method `top_row`. Each method gets the bounds in brackets.
macro_rules! whole_display_methods {
    (where [$($bounds:tt)*]) => {
        /// Shows a text from the left, and blanks the digits after it.
        ///
        /// A `.` or `:` lights the mark after the digit before it, and takes no digit of its own.
        /// A dot stands in for a missing colon. A text that is too long is cut, and a character
        /// with no glyph is a blank digit.
        #[inline(always)]
        pub fn set_text(&mut self, text: &str) -> Outcome where $($bounds)* {
            self.top_row().set_text(text)
        }

        /// Shows one glyph per digit, from the left, and blanks the other digits.
        #[inline(always)]
        pub fn set_glyphs(&mut self, glyphs: &[Glyph]) -> Outcome where $($bounds)* {
            self.top_row().set_glyphs(glyphs)
        }

        /// Shows a glyph on one digit.
        #[inline(always)]
        pub fn set_glyph(&mut self, digit: usize, glyph: Glyph) -> Outcome where $($bounds)* {
            self.digits(digit..=digit).set_glyphs(&[glyph])
        }

        /// Shows an integer that ends at the right. One that does not fit shows as dashes.
        #[inline(always)]
        pub fn set_int(&mut self, value: impl Integer) -> Outcome where $($bounds)* {
            self.top_row().set_int(value)
        }

        /// Shows an integer in hexadecimal, or dashes. A negative one has a minus, as in `-1F`.
        #[inline(always)]
        pub fn set_hex(&mut self, value: impl Integer) -> Outcome where $($bounds)* {
            self.top_row().set_hex(value)
        }

        /// Shows `value` with its last `decimals` digits after the point: `(-5, 2)` is `-0.05`.
        ///
        /// It shows as dashes if it does not fit, or if the board has no dot at that place.
        #[inline(always)]
        pub fn set_fixed(&mut self, value: impl Integer, decimals: u8) -> Outcome
        where $($bounds)* {
            self.top_row().set_fixed(value, decimals)
        }

        /// Shows a float with `decimals` digits after the point, rounded as `format!` rounds it.
        ///
        /// What rounds to zero has no minus. It shows as dashes if it is not finite, if it does not
        /// fit, or if the board has no dot at that place.
        #[inline(always)]
        pub fn set_float(&mut self, value: impl Float, decimals: u8) -> Outcome
        where $($bounds)* {
            self.top_row().set_float(value, decimals)
        }

        /// Shows a fixed-point number and its unit, in the most exact form that fits.
        ///
        /// To make room, the unit is cut down to its first character, and then decimals are
        /// rounded off, a tie to even. On four digits, `(215, 1, "°C")` is `21.5°`, and
        /// `(-127, 1, "°C")` is `-13°`. Decimals also go where the board has no dot for them.
        ///
        /// If no character of the unit fits, the outcome is an overflow, and the whole number
        /// shows alone, or dashes do.
        #[inline(always)]
        pub fn set_fixed_with_unit(&mut self, value: impl Integer, decimals: u8, unit: &str) -> Outcome
        where $($bounds)* {
            self.top_row().set_fixed_with_unit(value, decimals, unit)
        }

        /// Shows a float with at most `decimals` decimals, and its unit, by the rules of
        /// [`set_fixed_with_unit`](Self::set_fixed_with_unit).
        #[inline(always)]
        pub fn set_float_with_unit(&mut self, value: impl Float, decimals: u8, unit: &str) -> Outcome
        where $($bounds)* {
            self.top_row().set_float_with_unit(value, decimals, unit)
        }

        /// Shows a time that ends at the right, as `9:05`. It serves for minutes and seconds too.
        ///
        /// Where the board has no colon, the outcome says so, and the dot stands in if there is
        /// one. A time that does not fit, or has more than 59 minutes, shows as dashes.
        #[inline(always)]
        pub fn set_time(&mut self, hours: u8, minutes: u8) -> Outcome where $($bounds)* {
            self.top_row().set_time(hours, minutes)
        }

        /// Shows a time as `9:05:00`, by the rules of [`set_time`](Self::set_time).
        #[inline(always)]
        pub fn set_time_with_seconds(&mut self, hours: u8, minutes: u8, seconds: u8) -> Outcome
        where $($bounds)* {
            self.top_row().set_time_with_seconds(hours, minutes, seconds)
        }

        /// Shows a scrolling text as it stands at `now_ms`, and returns at once.
        ///
        /// The counter may wrap, but never goes back. Call it as often as you like: between steps
        /// the picture stays the same, so a flush sends nothing. A mark that the digits cannot
        /// show all the way takes a digit of its own: a dot as `_`, and a colon as `=`. A half
        /// digit at either end stays dark.
        #[inline(always)]
        pub fn scroll(&mut self, scroll: &mut Scroll<impl AsRef<str>>, now_ms: u32) -> Outcome
        where $($bounds)* {
            self.top_row().scroll(scroll, now_ms)
        }

        /// Makes `write!(panel, "{}°C", degrees)` work. Each `write!` replaces the whole text.
        ///
        /// It is set like a text. But it may hold a number, so it is never cut: if it is too long,
        /// or a dot or segment has no LED, it shows as dashes.
        #[inline(always)]
        pub fn write_fmt(&mut self, arguments: core::fmt::Arguments<'_>) -> Outcome
        where $($bounds)* {
            self.top_row().write_fmt(arguments)
        }
    };
}

pub(crate) use whole_display_methods;
