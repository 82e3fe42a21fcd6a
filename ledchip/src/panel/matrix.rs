//! Pixels, plain or in colours.

use core::fmt;

use super::methods::pixel_methods;
use super::{Board, HasColorMatrix, HasMatrix, Outcome, Panel, Scroll};
use crate::draw::{Pixels, fill_pixels, scroll_pixels, set_pixel};

/// A display with a matrix: a panel, or several that are joined. Users cannot name it.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a display with a matrix")]
pub trait Matrix: Pixels {}

impl<P: HasMatrix, B> Matrix for Panel<P, B> {}

/// # Pixels
///
/// On a matrix with colours, the methods that name none light the first.
impl<P: Board, B> Panel<P, B> {
    /// How many columns the board's matrix has.
    pub const WIDTH: usize = P::WIRING.matrix.width;
    /// How many rows the board's matrix has.
    pub const HEIGHT: usize = P::WIRING.matrix.height;

    pixel_methods!(where [P: HasMatrix]);

    /// Lights a pixel in just these colours: `Some(Color::Red)`, `[Color::Red, Color::Green]`, or
    /// `None` for dark.
    pub fn set_pixel_color(
        &mut self,
        x: usize,
        y: usize,
        colors: impl IntoIterator<Item = P::PixelColor>,
    ) -> Outcome
    where
        P: HasColorMatrix,
    {
        set_pixel(self, (x, y), planes_of::<P>(colors), true)
    }

    /// The matrix as a plain one, whose lit pixels have this colour.
    pub fn in_color(&mut self, color: P::PixelColor) -> InColor<'_>
    where
        P: HasColorMatrix,
    {
        InColor::new(self, planes_of::<P>([color]))
    }
}

/// A bit for each plane that any of `colors` lights.
pub(super) fn planes_of<P: HasColorMatrix>(colors: impl IntoIterator<Item = P::PixelColor>) -> u8 {
    let mut planes = 0;
    for color in colors {
        for plane in 0..P::WIRING.matrix.planes.len().min(u8::BITS as usize) {
            planes |= u8::from(P::lights_plane(color, plane)) << plane;
        }
    }
    planes
}

/// A matrix with colours, to be drawn on in one of them. It comes from [`Panel::in_color`].
///
/// With the feature `embedded-graphics`, it is a draw target whose `BinaryColor::On` is that colour.
#[must_use = "nothing is shown until a setter such as `set_pixel` is called"]
pub struct InColor<'a> {
    pub(super) pixels: &'a mut dyn Pixels,
    pub(super) planes: u8,
}

impl<'a> InColor<'a> {
    pub(crate) fn new(pixels: &'a mut dyn Pixels, planes: u8) -> Self {
        Self { pixels, planes }
    }

    /// Gives a pixel this colour, or darkens it.
    pub fn set_pixel(&mut self, x: usize, y: usize, lit: bool) -> Outcome {
        set_pixel(self.pixels, (x, y), self.planes, lit)
    }

    /// Gives this colour to each pixel for whose x and y `is_lit` says so, and darkens the others.
    pub fn set_pixels(&mut self, mut is_lit: impl FnMut(usize, usize) -> bool) {
        fill_pixels(self.pixels, |x, y| self.planes * u8::from(is_lit(x, y)));
    }

    /// Shows a scrolling text in this colour, as [`Panel::scroll_text`] does.
    pub fn scroll_text(&mut self, scroll: &mut Scroll<impl AsRef<str>>, now_ms: u32) -> Outcome {
        scroll_pixels(self.pixels, self.planes, scroll, now_ms)
    }
}

impl fmt::Debug for InColor<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("InColor").finish_non_exhaustive()
    }
}
