//! Matrices as embedded-graphics draw targets.

use core::convert::Infallible;
use core::fmt;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};

use super::wiring::{self, Led};
use super::{Board, HasMatrix, Orientation, Panel};
use crate::chip::{Chip, Ram};

/// A frame that is being drawn, off the panel's picture. It comes from [`Panel::draw`].
pub struct Canvas<P: Board> {
    ram: <P::Chip as Chip>::Ram,
    orientation: Orientation,
}

impl<P: HasMatrix> Canvas<P> {
    fn led(&self, x: usize, y: usize) -> Led {
        P::MATRIX_WIRING.led(x, y, self.orientation)
    }
}

impl<P: Board> fmt::Debug for Canvas<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Canvas")
            .field("ram", &self.ram)
            .finish_non_exhaustive()
    }
}

/// # Drawing
impl<P: Board, B> Panel<P, B> {
    /// Draws a whole frame on a blank canvas, and then stores it.
    ///
    /// Clearing the panel and drawing on it gives the same picture, but makes every lit byte due.
    /// This way, a flush sends only what differs from the last frame.
    pub fn draw<R>(&mut self, draw: impl FnOnce(&mut Canvas<P>) -> R) -> R
    where
        P: HasMatrix,
    {
        let mut canvas = Canvas {
            ram: Ram::BLANK,
            orientation: self.orientation,
        };
        let result = draw(&mut canvas);
        self.set_pixels(|x, y| wiring::is_lit(canvas.ram.as_ref(), canvas.led(x, y)));
        result
    }
}

/// The pixels that are not left of or above the matrix, as x, y and whether they are lit.
fn places(
    pixels: impl IntoIterator<Item = Pixel<BinaryColor>>,
) -> impl Iterator<Item = (usize, usize, bool)> {
    pixels.into_iter().filter_map(|Pixel(point, color)| {
        Some((
            point.x.try_into().ok()?,
            point.y.try_into().ok()?,
            color.is_on(),
        ))
    })
}

fn size<P: HasMatrix>() -> Size {
    Size::new(
        P::MATRIX_WIRING.width as u32,
        P::MATRIX_WIRING.height as u32,
    )
}

impl<P: HasMatrix, B> OriginDimensions for Panel<P, B> {
    fn size(&self) -> Size {
        size::<P>()
    }
}

impl<P: HasMatrix, B> DrawTarget for Panel<P, B> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for (x, y, lit) in places(pixels) {
            self.set_pixel(x, y, lit);
        }
        Ok(())
    }
}

impl<P: HasMatrix> OriginDimensions for Canvas<P> {
    fn size(&self) -> Size {
        size::<P>()
    }
}

impl<P: HasMatrix> DrawTarget for Canvas<P> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for (x, y, lit) in places(pixels) {
            let led = self.led(x, y);
            if let Some(byte) = self.ram.as_mut().get_mut(usize::from(led / 8)) {
                *byte = *byte & !(1 << (led % 8)) | u8::from(lit) << (led % 8);
            }
        }
        Ok(())
    }
}
