//! Pixels.

use super::wiring::{self, NO_LED};
use super::{Board, HasMatrix, Outcome, Panel};

/// # Pixels
impl<P: Board, B> Panel<P, B> {
    /// How many columns the board's matrix has.
    pub const WIDTH: usize = P::MATRIX_WIRING.width;
    /// How many rows the board's matrix has.
    pub const HEIGHT: usize = P::MATRIX_WIRING.height;

    /// Switches a pixel. They count from (0, 0) at the viewer's top left.
    pub fn set_pixel(&mut self, x: usize, y: usize, lit: bool) -> Outcome
    where
        P: HasMatrix,
    {
        let led = P::MATRIX_WIRING.led(x, y, self.orientation);
        self.switch(led, lit);
        Outcome::OVERFLOW.when(led == NO_LED)
    }

    /// Sets every pixel to what `is_lit` says for its x and y.
    pub fn set_pixels(&mut self, is_lit: impl FnMut(usize, usize) -> bool)
    where
        P: HasMatrix,
    {
        self.store_pixels(is_lit);
    }

    /// Whether a pixel is lit in the picture. One that does not exist is dark.
    pub fn pixel(&self, x: usize, y: usize) -> bool
    where
        P: HasMatrix,
    {
        let led = P::MATRIX_WIRING.led(x, y, self.orientation);
        wiring::is_lit(self.driver.ram().as_ref(), led)
    }

    pub(super) fn store_pixels(&mut self, mut is_lit: impl FnMut(usize, usize) -> bool) {
        for y in 0..Self::HEIGHT {
            for x in 0..Self::WIDTH {
                self.switch(P::MATRIX_WIRING.led(x, y, self.orientation), is_lit(x, y));
            }
        }
    }
}
