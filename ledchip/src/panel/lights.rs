//! Icons, rows of LEDs, and bars.

use super::{Board, HasBar, HasColorLeds, HasIcons, HasLeds, Outcome, Panel};

/// # Icons, LEDs and bars
impl<P: Board, B> Panel<P, B> {
    /// Switches an icon.
    pub fn set_icon(&mut self, icon: P::Icon, lit: bool)
    where
        P: HasIcons,
    {
        for (index, led) in P::ICON_LEDS {
            if *index == P::icon_index(icon) {
                self.switch(*led, lit);
            }
        }
    }

    /// Switches one of the row of LEDs, which count from 0 at the left of the upright board.
    pub fn set_led(&mut self, index: usize, lit: bool) -> Outcome
    where
        P: HasLeds,
    {
        let Some(led) = P::LEDS.get(index) else {
            return Outcome::OVERFLOW;
        };
        self.switch(*led, lit);
        Outcome::OK
    }

    /// Switches the whole row of LEDs: bit 0 is LED 0.
    pub fn set_leds(&mut self, mut bits: u32) -> Outcome
    where
        P: HasLeds,
    {
        for led in P::LEDS {
            self.switch(*led, bits & 1 == 1);
            bits >>= 1;
        }
        Outcome::OVERFLOW.when(bits != 0)
    }

    /// Lights one of the row of LEDs in just these colours: `Some(Color::Red)`,
    /// `[Color::Red, Color::Green]`, or `None` for dark.
    pub fn set_led_color(
        &mut self,
        index: usize,
        colors: impl IntoIterator<Item = P::Color> + Clone,
    ) -> Outcome
    where
        P: HasColorLeds,
    {
        for (color, row) in P::LED_ROWS {
            let Some(led) = row.get(index) else {
                return Outcome::OVERFLOW;
            };
            self.switch(*led, colors.clone().into_iter().any(|lit| lit == *color));
        }
        Outcome::OK
    }

    /// Lights the first `level` steps of the bar. A level past its end fills it.
    pub fn set_level(&mut self, level: usize) -> Outcome
    where
        P: HasBar,
    {
        for (lowest, led) in P::BAR_LEDS {
            self.switch(*led, level >= usize::from(*lowest));
        }
        Outcome::OVERFLOW.when(level > self.max_level())
    }

    /// The level that fills the bar.
    pub fn max_level(&self) -> usize
    where
        P: HasBar,
    {
        P::BAR_LEDS.last().map_or(0, |(level, _)| (*level).into())
    }
}
