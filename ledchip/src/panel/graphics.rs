//! Matrices as embedded-graphics draw targets.

use core::convert::Infallible;
use core::fmt;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};

use super::matrix::{Matrix, planes_of};
use super::{Board, HasColorMatrix, HasMatrix, InColor, Joined, Orientation, Panel};
use crate::chip::Chip;
use crate::contract::Ram;
use crate::draw::wiring::{Wired, Wiring};
use crate::draw::{FIRST_PLANE, Pixels, fill_pixels};

/// A frame that is being drawn, off the panel's picture. It comes from [`Panel::draw`].
pub struct Canvas<P: Board> {
    ram: <P::Chip as Chip>::Ram,
    orientation: Orientation,
}

impl<P: HasColorMatrix> Canvas<P> {
    /// The canvas as a draw target whose `BinaryColor::On` is this colour.
    pub fn in_color(&mut self, color: P::PixelColor) -> InColor<'_> {
        InColor::new(self, planes_of::<P>([color]))
    }
}

impl<P: Board> Wired for Canvas<P> {
    #[inline(always)]
    fn wiring(&self) -> &'static Wiring {
        P::WIRING
    }

    fn seen(&self) -> Orientation {
        self.orientation
    }

    fn picture(&self) -> &[u8] {
        self.ram.as_ref()
    }

    fn store_bits(&mut self, address: usize, mask: u8, bits: u8) {
        if let Some(byte) = self.ram.as_mut().get_mut(address) {
            *byte = *byte & !mask | bits & mask;
        }
    }
}

impl<P: HasMatrix> Matrix for Canvas<P> {}

impl<P: Board> fmt::Debug for Canvas<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Canvas")
            .field("ram", &self.ram)
            .finish_non_exhaustive()
    }
}

/// A matrix that has a canvas of its own shape. Users cannot name it.
pub trait HasCanvas: Matrix {
    /// A [`Canvas`], or several that are joined.
    type Canvas: Matrix;

    /// A canvas on which nothing is lit.
    fn blank_canvas(&self) -> Self::Canvas;
}

impl<P: HasMatrix, B> HasCanvas for Panel<P, B> {
    type Canvas = Canvas<P>;

    fn blank_canvas(&self) -> Canvas<P> {
        Canvas {
            ram: Ram::BLANK,
            orientation: self.orientation,
        }
    }
}

impl<L: HasCanvas, R: HasCanvas> HasCanvas for Joined<L, R> {
    type Canvas = Joined<L::Canvas, R::Canvas>;

    fn blank_canvas(&self) -> Self::Canvas {
        Joined::new(self.left().blank_canvas(), self.right().blank_canvas())
    }
}

fn draw_frame<M: HasCanvas, R>(matrix: &mut M, draw: impl FnOnce(&mut M::Canvas) -> R) -> R {
    let mut canvas = matrix.blank_canvas();
    let result = draw(&mut canvas);
    fill_pixels(matrix, |x, y| canvas.stored_pixel(x, y));
    result
}

/// # Drawing
impl<P: Board, B> Panel<P, B> {
    /// Draws a whole frame on a blank canvas, and then stores it.
    ///
    /// After clearing the panel and drawing on it, a flush would send every lit byte again. This
    /// way, it sends only what differs from the last frame.
    pub fn draw<R>(&mut self, draw: impl FnOnce(&mut Canvas<P>) -> R) -> R
    where
        P: HasMatrix,
    {
        draw_frame(self, draw)
    }
}

/// # Drawing
impl<L: HasCanvas, R: HasCanvas> Joined<L, R> {
    /// Draws a whole frame on a blank canvas, and then stores it, as [`Panel::draw`] does.
    pub fn draw<T>(&mut self, draw: impl FnOnce(&mut Joined<L::Canvas, R::Canvas>) -> T) -> T {
        draw_frame(self, draw)
    }
}

/// Each line gives a type, how to reach its [`Pixels`], and the planes that `BinaryColor::On` lights.
macro_rules! draw_targets {
    ($([$($generics:tt)*] $target:ty: |$this:ident| $pixels:expr, $planes:expr;)*) => {$(
        impl<$($generics)*> OriginDimensions for $target {
            fn size(&self) -> Size {
                let $this = self;
                let (width, height) = $pixels.matrix_size();
                Size::new(width as u32, height as u32)
            }
        }

        impl<$($generics)*> DrawTarget for $target {
            type Color = BinaryColor;
            type Error = Infallible;

            fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
            where
                I: IntoIterator<Item = Pixel<BinaryColor>>,
            {
                let $this = self;
                for Pixel(point, color) in pixels {
                    if let (Ok(x), Ok(y)) = (point.x.try_into(), point.y.try_into()) {
                        $pixels.store_pixel(x, y, if color.is_on() { $planes } else { 0 });
                    }
                }
                Ok(())
            }
        }
    )*};
}

draw_targets! {
    [P: HasMatrix, B] Panel<P, B>: |panel| panel, FIRST_PLANE;
    [P: HasMatrix] Canvas<P>: |canvas| canvas, FIRST_PLANE;
    [L: Matrix, R: Matrix] Joined<L, R>: |joined| joined, FIRST_PLANE;
    [] InColor<'_>: |in_color| in_color.pixels, in_color.planes;
}
