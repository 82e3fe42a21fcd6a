//! Where a board's LEDs are in its picture.
//!
//! `ledchip_model::lower::panel` works these tables out. The macro prints them as a constant, and a
//! run-time panel loads them. Their methods are always inlined, so that for a constant the compiler
//! keeps only the board's own formula. An LED is its address times eight, plus its bit.

mod digits;
mod list;
mod turn;
mod wired;

pub use digits::DigitWiring;
pub use list::{Blocks, Entries, Grid, Groups, List};
pub use turn::Orientation;
pub use turn::turn;
pub use wired::Wired;

/// Where every part of a board is.
#[derive(Debug)]
pub struct Wiring {
    /// The digits.
    pub digits: DigitWiring,
    /// The pixels.
    pub matrix: MatrixWiring,
    /// The LEDs of the icons, which count from 0.
    pub icons: Groups,
    /// The numbered LEDs, in a list for each colour.
    pub leds: &'static [List],
    /// The LEDs of the bar, each with the lowest level that lights it. The highest comes last.
    pub bar: Groups,
}

/// The LEDs of a board's matrix.
#[derive(Debug)]
pub struct MatrixWiring {
    /// How many columns it has.
    pub width: usize,
    /// How many rows it has.
    pub height: usize,
    /// The pixels of each colour.
    pub planes: &'static [Grid],
}

impl MatrixWiring {
    /// The LED of a pixel as the viewer sees it, in one of the planes.
    #[inline(always)]
    fn led(&self, plane: &Grid, x: usize, y: usize, seen: Orientation) -> Option<usize> {
        match seen {
            _ if x >= self.width || y >= self.height => None,
            Orientation::Upright => plane.get(y, x),
            Orientation::UpsideDown => plane.get(self.height - 1 - y, self.width - 1 - x),
        }
    }

    /// A bit for each plane of a pixel that is lit.
    #[inline(always)]
    fn read(&self, picture: &[u8], x: usize, y: usize, seen: Orientation) -> u8 {
        let mut planes = 0;
        for plane in self.planes.iter().rev() {
            planes = planes << 1 | u8::from(is_lit(picture, self.led(plane, x, y, seen)));
        }
        planes
    }
}

fn is_lit(picture: &[u8], led: Option<usize>) -> bool {
    led.and_then(|led| Some(picture.get(led / 8)? >> (led % 8) & 1)) == Some(1)
}
