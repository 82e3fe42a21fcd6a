//! The options and setters of a run of digits.

/// For a type with the lifetime `'a`, the fields `line`, `style` and `own_glyphs`, and the methods
/// `lettering` and `numerals`.
macro_rules! digit_methods {
    () => {
        /// Sets the alignment.
        #[inline(always)]
        pub fn align(mut self, align: Align) -> Self {
            self.style = self.style.aligned(align);
            self
        }

        /// Fills the digits before a number with zeros, after its sign: `-007`. A time gets two
        /// digits for its hours.
        #[inline(always)]
        pub fn zero_padded(mut self) -> Self {
            self.style = self.style.with(Flag::ZeroPadded, true);
            self
        }

        /// Gives characters of a text glyphs of your own. They come before the font.
        #[inline(always)]
        pub fn with_glyphs(mut self, glyphs: &'a [(char, Glyph)]) -> Self {
            self.own_glyphs = glyphs;
            self
        }

        /// With `false`, the digits go dark instead. Pass it a [`Blink`](super::Blink)'s state.
        #[inline(always)]
        pub fn visible(mut self, visible: bool) -> Self {
            self.style = self.style.with(Flag::Hidden, !visible);
            self
        }

        /// With `false`, colons stay dark, and so do the dots that stand in for them.
        #[inline(always)]
        pub fn colon_visible(mut self, visible: bool) -> Self {
            self.style = self.style.with(Flag::ColonHidden, !visible);
            self
        }

        /// Leaves lit dots and colons lit, even where the digits are not
        /// [`visible`](Self::visible). This is how one digit of `21.5` is edited or blinks.
        #[inline(always)]
        pub fn keep_marks(mut self) -> Self {
            self.style = self.style.with(Flag::KeepMarks, true);
            self
        }

        /// Lets a colon stand in for a dot that the board lacks. A number moves to where the
        /// colon is, so that a clock module shows −0.3 as `-0:3`.
        #[inline(always)]
        pub fn colon_as_dot(mut self) -> Self {
            self.style = self.style.with(Flag::ColonAsDot, true);
            self
        }

        /// Shows a text, as [`Panel::set_text`] does.
        #[inline(always)]
        pub fn set_text(&mut self, text: &str) -> Outcome {
            let lettering = self.lettering();
            draw::text(self.line, self.style, lettering, text)
        }

        /// Shows one glyph per digit, placed and cut like a text.
        #[inline(always)]
        pub fn set_glyphs(&mut self, glyphs: &[Glyph]) -> Outcome {
            draw::glyphs(self.line, self.style, glyphs)
        }

        /// Blanks these digits, with their dots and colons.
        #[inline(always)]
        pub fn clear(&mut self) {
            self.set_glyphs(&[]);
        }

        /// Shows an integer, as [`Panel::set_int`] does.
        #[inline(always)]
        pub fn set_int(&mut self, value: impl Integer) -> Outcome {
            let numerals = self.numerals();
            draw::fixed(self.line, self.style, numerals, value, 0)
        }

        /// Shows an integer in hexadecimal, as [`Panel::set_hex`] does.
        #[inline(always)]
        pub fn set_hex(&mut self, value: impl Integer) -> Outcome {
            let numerals = self.numerals();
            draw::hex(self.line, self.style, numerals, value)
        }

        /// Shows a fixed-point number, as [`Panel::set_fixed`] does.
        #[inline(always)]
        pub fn set_fixed(&mut self, value: impl Integer, decimals: u8) -> Outcome {
            let numerals = self.numerals();
            draw::fixed(self.line, self.style, numerals, value, decimals)
        }

        /// Shows a float, as [`Panel::set_float`] does.
        #[inline(always)]
        pub fn set_float(&mut self, value: impl Float, decimals: u8) -> Outcome {
            let numerals = self.numerals();
            draw::float(self.line, self.style, numerals, value, decimals)
        }

        /// Shows a fixed-point number and its unit, as [`Panel::set_fixed_with_unit`] does.
        #[inline(always)]
        pub fn set_fixed_with_unit(
            &mut self,
            value: impl Integer,
            decimals: u8,
            unit: &str,
        ) -> Outcome {
            self.with_unit(unit).fixed(value, decimals)
        }

        /// Shows a float and its unit, as [`Panel::set_float_with_unit`] does.
        #[inline(always)]
        pub fn set_float_with_unit(
            &mut self,
            value: impl Float,
            decimals: u8,
            unit: &str,
        ) -> Outcome {
            self.with_unit(unit).float(value, decimals)
        }

        /// Shows hours and minutes, as [`Panel::set_time`] does.
        #[inline(always)]
        pub fn set_time(&mut self, hours: u8, minutes: u8) -> Outcome {
            let numerals = self.numerals();
            draw::time(self.line, self.style, numerals, hours, minutes, None)
        }

        /// Shows hours, minutes and seconds, as [`Panel::set_time_with_seconds`] does.
        #[inline(always)]
        pub fn set_time_with_seconds(&mut self, hours: u8, minutes: u8, seconds: u8) -> Outcome {
            let numerals = self.numerals();
            draw::time(
                self.line,
                self.style,
                numerals,
                hours,
                minutes,
                Some(seconds),
            )
        }

        /// Shows a scrolling text in these digits, as [`Panel::scroll`] does.
        #[inline(always)]
        pub fn scroll(&mut self, scroll: &mut Scroll<impl AsRef<str>>, now_ms: u32) -> Outcome {
            let lettering = self.lettering();
            draw::scroll(self.line, self.style, lettering, scroll, now_ms)
        }

        #[inline(always)]
        fn with_unit<'b>(&'b mut self, unit: &'b str) -> draw::WithUnit<'b> {
            draw::WithUnit {
                style: self.style,
                numerals: self.numerals(),
                lettering: self.lettering(),
                line: self.line,
                unit,
            }
        }
    };
}

pub(in crate::panel) use digit_methods;
