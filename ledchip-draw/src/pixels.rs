//! A matrix as drawing sees it, and text that scrolls across one.

use core::iter;

use super::font::{SPACE, index_of, matrix};
use super::typesetter::takes_no_room;
use super::{Outcome, Scroll, overflow_if};

/// Among a pixel's planes, the only one of a plain matrix, or the first colour of another.
pub const FIRST_PLANE: u8 = 1;

/// Pixels that count from (0, 0) at the viewer's top left. Each has a bit for each plane of the
/// matrix, and a plane holds the LEDs of one colour.
pub trait Pixels {
    /// The width and the height.
    fn matrix_size(&self) -> (usize, usize);

    /// Lights just these planes of a pixel, and tells whether the pixel exists.
    fn store_pixel(&mut self, x: usize, y: usize, planes: u8) -> bool;

    /// The planes of a pixel that are lit in the picture.
    fn stored_pixel(&self, x: usize, y: usize) -> u8;
}

/// Lights a pixel in these planes, or switches it off.
pub fn set_pixel(
    pixels: &mut (impl Pixels + ?Sized),
    (x, y): (usize, usize),
    planes: u8,
    lit: bool,
) -> Outcome {
    let exists = pixels.store_pixel(x, y, if lit { planes } else { 0 });
    overflow_if(!exists)
}

/// Sets every pixel to the planes that `planes_at` gives for its x and y.
pub fn fill_pixels(
    pixels: &mut (impl Pixels + ?Sized),
    mut planes_at: impl FnMut(usize, usize) -> u8,
) {
    let (width, height) = pixels.matrix_size();
    for y in 0..height {
        for x in 0..width {
            pixels.store_pixel(x, y, planes_at(x, y));
        }
    }
}

/// Shows a scrolling text in these planes. A matrix that is too low for the font goes dark, as the
/// top of one numeral can pass for another.
pub fn scroll_pixels(
    pixels: &mut dyn Pixels,
    planes: u8,
    scroll: &mut Scroll<impl AsRef<str>>,
    now_ms: u32,
) -> Outcome {
    let (width, height) = pixels.matrix_size();
    let length = columns(scroll.text()).count();
    let window = scroll.advance(now_ms, length, width);
    let mut columns = columns(scroll.text()).skip(window.skipped);
    let top = height.checked_sub(matrix::HEIGHT).map(|spare| spare / 2);
    for x in 0..width {
        let column = if x < window.blanks {
            None
        } else {
            columns.next()
        };
        for y in 0..height {
            let row = top.and_then(|top| y.checked_sub(top));
            let lit = column
                .zip(row)
                .is_some_and(|(column, row)| row < matrix::HEIGHT && column >> row & 1 == 1);
            set_pixel(pixels, (x, y), planes, lit);
        }
    }
    let lacking = scroll.text().chars().map(|character| {
        takes_no_room(character).unwrap_or(Outcome::NO_GLYPH.when(index_of(character).is_none()))
    });
    lacking.fold(Outcome::OVERFLOW.when(top.is_none()), Outcome::and)
}

/// The columns of a text, with a dark one between each two characters.
fn columns(text: &str) -> impl Iterator<Item = u8> {
    let mut characters = text.chars().filter(|next| takes_no_room(*next).is_none());
    let columns_of = |character| matrix::columns(index_of(character).unwrap_or(SPACE));
    let mut columns = characters.next().map(columns_of);
    iter::from_fn(move || {
        columns.as_mut()?.next().or_else(|| {
            columns = Some(columns_of(characters.next()?));
            Some(0)
        })
    })
}
