//! One board's parts, to and from its picture.

use super::{Groups, Orientation, Wiring};
use crate::{DigitDisplay, Glyph, Line, Outcome, Pixels, Shape};

/// A picture with a wiring. Generated and run-time panels differ only in the first four methods.
pub trait Wired: Sized {
    /// Its tables.
    fn wiring(&self) -> &'static Wiring;

    /// Which way up the viewer sees it.
    fn seen(&self) -> Orientation;

    /// The picture.
    fn picture(&self) -> &[u8];

    /// Replaces the bits of `mask` at an address of the picture.
    fn store_bits(&mut self, address: usize, mask: u8, bits: u8);

    /// Switches an LED, if there is one.
    #[inline(always)]
    fn switch(&mut self, led: Option<usize>, lit: bool) {
        if let Some(led) = led {
            self.store_bits(led / 8, 1 << (led % 8), if lit { u8::MAX } else { 0 });
        }
    }

    /// Switches the LEDs of each group for which `state` has an answer.
    #[inline(always)]
    fn switch_groups(&mut self, groups: &Groups, state: impl Fn(usize) -> Option<bool>) {
        for index in 0..groups.leds.count {
            if let Some(lit) = groups.numbers.get(index).and_then(&state) {
                self.switch(groups.leds.get(index), lit);
            }
        }
    }

    /// Switches the icon of this index.
    fn store_icon(&mut self, icon: usize, lit: bool) {
        self.switch_groups(&self.wiring().icons, |group| (group == icon).then_some(lit));
    }

    /// Switches a numbered LED in each colour, to what `is_lit` says for the colour's index.
    fn store_led(&mut self, index: usize, is_lit: impl Fn(usize) -> bool) -> Outcome {
        for (color, row) in self.wiring().leds.iter().enumerate() {
            self.switch(row.get(index), is_lit(color));
        }
        Outcome::OVERFLOW.when(index >= self.led_total())
    }

    /// How many numbered LEDs there are.
    fn led_total(&self) -> usize {
        self.wiring().leds.first().map_or(0, |row| row.count)
    }

    /// Lights the first `level` steps of the bar.
    fn store_level(&mut self, level: usize) -> Outcome {
        self.switch_groups(&self.wiring().bar, |lowest| Some(level >= lowest));
        Outcome::OVERFLOW.when(level > self.full_level())
    }

    /// The level that fills the bar.
    fn full_level(&self) -> usize {
        let levels = &self.wiring().bar.numbers;
        levels.get(levels.count.wrapping_sub(1)).unwrap_or(0)
    }

    /// Switches a dot or a colon, and nothing else.
    #[inline(always)]
    fn store_mark(&mut self, digit: usize, mark: Glyph, lit: bool) -> Outcome {
        let digit = digit.min(self.wiring().digits.count);
        let exists = self.reach_led(digit, mark.first_slot(), Some(lit));
        Outcome::lacking(mark.when(lit && !exists))
    }
}

impl<T: Wired> Line for T {
    fn shape_at(&self, _: usize) -> Shape {
        self.wiring().digits.shape
    }

    fn reach_led(&mut self, digit: usize, slot: usize, lit: Option<bool>) -> bool {
        let digits = &self.wiring().digits;
        let Some(led) = digits.led(digit, slot, self.seen()) else {
            return false;
        };
        if let Some(lit) = lit {
            self.switch(Some(led), lit);
            self.switch_groups(&digits.ties, |leader| (leader == led).then_some(lit));
        }
        true
    }
}

impl<T: Wired> DigitDisplay for T {
    fn as_line(&mut self) -> &mut dyn Line {
        self
    }

    #[inline(always)]
    fn line_length(&self) -> usize {
        self.wiring().digits.row(0, self.seen()).end
    }

    #[inline(always)]
    fn only_shape(&self) -> Option<Shape> {
        Some(self.wiring().digits.shape)
    }

    fn stored_at(&self, digit: usize) -> Glyph {
        let digits = &self.wiring().digits;
        let glyph = digits.read(self.picture(), digit, self.seen());
        match digits.shape {
            Shape::Seven => glyph.with_whole_bar(),
            Shape::Fourteen => glyph,
        }
    }
}

impl<T: Wired> Pixels for T {
    fn matrix_size(&self) -> (usize, usize) {
        let matrix = &self.wiring().matrix;
        (matrix.width, matrix.height)
    }

    fn store_pixel(&mut self, x: usize, y: usize, mut planes: u8) -> bool {
        let matrix = &self.wiring().matrix;
        let mut exists = false;
        for plane in matrix.planes {
            let led = matrix.led(plane, x, y, self.seen());
            self.switch(led, planes & 1 == 1);
            exists |= led.is_some();
            planes >>= 1;
        }
        exists
    }

    fn stored_pixel(&self, x: usize, y: usize) -> u8 {
        self.wiring().matrix.read(self.picture(), x, y, self.seen())
    }
}
