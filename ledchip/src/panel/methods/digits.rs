//! The options and setters of a run of digits.

/// For a type with the lifetime `'a`, the field `style`, and the methods `pen` and `font`.
macro_rules! digit_methods {
    () => {
        /// Sets the alignment.
        #[inline(always)]
        pub fn align(mut self, align: Align) -> Self {
            self.style.align = Some(align);
            self
        }

        /// Fills the digits before a number with zeros, after its sign: `-007`. A time gets two
        /// digits for its hours.
        #[inline(always)]
        pub fn zero_padded(mut self) -> Self {
            self.style.zero_padded = true;
            self
        }

        /// Gives characters of a text glyphs of your own. They come before the font.
        #[inline(always)]
        pub fn with_glyphs(mut self, glyphs: &'a [(char, Glyph)]) -> Self {
            self.style.glyphs = glyphs;
            self
        }

        /// With `false`, the digits go dark instead. Pass it a [`Blink`](super::Blink)'s state.
        #[inline(always)]
        pub fn visible(mut self, visible: bool) -> Self {
            self.style.visible = visible;
            self
        }

        /// With `false`, colons stay dark, and so do the dots that stand in for them.
        #[inline(always)]
        pub fn colon_visible(mut self, visible: bool) -> Self {
            self.style.colon_visible = visible;
            self
        }

        /// Leaves lit dots and colons lit, even where the digits are not
        /// [`visible`](Self::visible). This is how one digit of `21.5` is edited or blinks.
        #[inline(always)]
        pub fn keep_marks(mut self) -> Self {
            self.style.keep_marks = true;
            self
        }

        /// Lets a colon stand in for a dot that the board lacks. A number moves to where the
        /// colon is, so that a clock module shows −0.3 as `-0:3`.
        #[inline(always)]
        pub fn colon_as_dot(mut self) -> Self {
            self.style.colon_as_dot = true;
            self
        }

        /// Shows a text, as [`Panel::set_text`] does.
        pub fn set_text(&mut self, text: &str) -> Outcome {
            let font = self.font();
            self.pen().text(font, text)
        }

        /// Shows one glyph per digit, placed and cut like a text.
        pub fn set_glyphs(&mut self, glyphs: &[Glyph]) -> Outcome {
            self.pen().glyphs(glyphs)
        }

        /// Blanks these digits, with their dots and colons.
        pub fn clear(&mut self) {
            self.set_glyphs(&[]);
        }

        /// Shows an integer, as [`Panel::set_int`] does.
        pub fn set_int(&mut self, value: impl Integer) -> Outcome {
            self.pen().fixed(value, 0)
        }

        /// Shows an integer in hexadecimal, as [`Panel::set_hex`] does.
        pub fn set_hex(&mut self, value: impl Integer) -> Outcome {
            self.pen().hex(value)
        }

        /// Shows a fixed-point number, as [`Panel::set_fixed`] does.
        pub fn set_fixed(&mut self, value: impl Integer, decimals: u8) -> Outcome {
            self.pen().fixed(value, decimals)
        }

        /// Shows a float, as [`Panel::set_float`] does.
        pub fn set_float(&mut self, value: impl Float, decimals: u8) -> Outcome {
            self.pen().float(value, decimals)
        }

        /// Shows a fixed-point number and its unit, as [`Panel::set_fixed_with_unit`] does.
        pub fn set_fixed_with_unit(
            &mut self,
            value: impl Integer,
            decimals: u8,
            unit: &str,
        ) -> Outcome {
            let font = self.font();
            self.pen().fixed_with_unit(font, value, decimals, unit)
        }

        /// Shows a float and its unit, as [`Panel::set_float_with_unit`] does.
        pub fn set_float_with_unit(
            &mut self,
            value: impl Float,
            decimals: u8,
            unit: &str,
        ) -> Outcome {
            let font = self.font();
            self.pen().float_with_unit(font, value, decimals, unit)
        }

        /// Shows hours and minutes, as [`Panel::set_time`] does.
        pub fn set_time(&mut self, hours: u8, minutes: u8) -> Outcome {
            self.pen().time(hours, minutes, None)
        }

        /// Shows hours, minutes and seconds, as [`Panel::set_time_with_seconds`] does.
        pub fn set_time_with_seconds(&mut self, hours: u8, minutes: u8, seconds: u8) -> Outcome {
            self.pen().time(hours, minutes, Some(seconds))
        }

        /// Shows a scrolling text in these digits, as [`Panel::scroll`] does.
        pub fn scroll(&mut self, scroll: &mut Scroll<impl AsRef<str>>, now_ms: u32) -> Outcome {
            let font = self.font();
            self.pen().scroll(font, scroll, now_ms)
        }
    };
}

pub(in crate::panel) use digit_methods;
