//! Icons, rows of LEDs, and bars.

use super::{Board, HasBar, HasColorLeds, HasIcons, HasLeds, Outcome, Panel};
use crate::draw::overflow_if;
use crate::draw::wiring::Wired;

/// # Icons, LEDs and bars
impl<P: Board, B> Panel<P, B> {
    /// Switches an icon.
    pub fn set_icon(&mut self, icon: P::Icon, lit: bool)
    where
        P: HasIcons,
    {
        self.store_icon(P::icon_index(icon), lit);
    }

    /// Switches one of the row of LEDs, which count from 0 at the left of the upright board.
    pub fn set_led(&mut self, index: usize, lit: bool) -> Outcome
    where
        P: HasLeds,
    {
        self.store_led(index, |_| lit)
    }

    /// Switches the whole row of LEDs: bit 0 is LED 0.
    pub fn set_leds(&mut self, mut bits: u32) -> Outcome
    where
        P: HasLeds,
    {
        for index in 0..self.led_total() {
            self.set_led(index, bits & 1 == 1);
            bits >>= 1;
        }
        overflow_if(bits != 0)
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
        self.store_led(index, |row| {
            let mut colors = colors.clone().into_iter();
            colors.any(|color| P::lights_row(color, row))
        })
    }

    /// Lights the first `level` steps of the bar. A level past its end fills it.
    pub fn set_level(&mut self, level: usize) -> Outcome
    where
        P: HasBar,
    {
        self.store_level(level)
    }

    /// The level that fills the bar.
    pub fn max_level(&self) -> usize
    where
        P: HasBar,
    {
        self.full_level()
    }
}
