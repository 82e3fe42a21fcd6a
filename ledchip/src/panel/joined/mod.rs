//! Two displays as one.

mod digits;
mod flush;
mod pixels;

pub use flush::JoinedError;

use super::methods::brightness_methods;
use crate::draw::{Controls, Share};

/// Two displays side by side, as one. Their chips and buses may differ.
///
/// Two that have digits are a [`Screen`](super::Screen), and text, numbers, times and scrolling
/// cross the seam. Two matrices are one wider matrix, with their top rows in line. For more than
/// two, join joined ones.
///
/// ```
/// use ledchip::panel::{Glyph, Joined, NoBus};
/// use ledchip::panels::Tm1637Decimal;
///
/// let mut wide = Joined::new(Tm1637Decimal::new(NoBus), Tm1637Decimal::new(NoBus));
/// wide.set_int(12_345_678);
/// assert_eq!(wide.right().glyph(0), Glyph::from_char('5').unwrap());
/// ```
///
/// Icons, LEDs, keys and orientation stay each board's own: see [`left_mut`](Self::left_mut).
#[derive(Debug)]
pub struct Joined<L, R> {
    left: L,
    right: R,
}

/// # The two parts
impl<L, R> Joined<L, R> {
    /// Takes the displays, as the viewer sees them. It does no I/O.
    pub const fn new(left: L, right: R) -> Self {
        Self { left, right }
    }

    /// Gives the displays back.
    pub fn release(self) -> (L, R) {
        (self.left, self.right)
    }

    /// The display at the left.
    pub fn left(&self) -> &L {
        &self.left
    }

    /// The display at the right.
    pub fn right(&self) -> &R {
        &self.right
    }

    /// The display at the left, for what it alone has, such as icons and keys.
    pub fn left_mut(&mut self) -> &mut L {
        &mut self.left
    }

    /// The display at the right, for what it alone has, such as icons and keys.
    pub fn right_mut(&mut self) -> &mut R {
        &mut self.right
    }
}

/// # The display as a whole
///
/// Its brightness has the levels of the chip that has more. The other takes its nearest.
impl<L: Controls, R: Controls> Joined<L, R> {
    /// Blanks everything: digits, icons, LEDs and pixels.
    pub fn clear(&mut self) {
        self.blank_picture();
    }

    /// Whether either display is on.
    pub fn is_on(&self) -> bool {
        self.is_switched_on()
    }

    /// Switches both displays on or off. The picture is kept, and can be edited meanwhile.
    pub fn set_on(&mut self, on: bool) {
        self.switch_display(on);
    }

    brightness_methods!(check: ());
}

impl<L: Controls, R: Controls> Controls for Joined<L, R> {
    fn brightness_share(&self) -> Share {
        let (left, right) = (self.left.brightness_share(), self.right.brightness_share());
        if right.top > left.top { right } else { left }
    }

    fn set_brightness_share(&mut self, share: Share) {
        self.left.set_brightness_share(share);
        self.right.set_brightness_share(share);
    }

    fn is_switched_on(&self) -> bool {
        self.left.is_switched_on() || self.right.is_switched_on()
    }

    fn switch_display(&mut self, on: bool) {
        self.left.switch_display(on);
        self.right.switch_display(on);
    }

    fn blank_picture(&mut self) {
        self.left.blank_picture();
        self.right.blank_picture();
    }
}
