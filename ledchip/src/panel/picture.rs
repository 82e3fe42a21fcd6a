//! What drawing sees of a panel: its board's wiring, and its driver's picture.

use super::{Board, Orientation, Outcome, Panel};
use crate::Chip;
use crate::draw::wiring::{Wired, Wiring, turn};
use crate::draw::{Controls, Share};

impl<P: Board, B> Wired for Panel<P, B> {
    #[inline(always)]
    fn wiring(&self) -> &'static Wiring {
        P::WIRING
    }

    #[inline(always)]
    fn seen(&self) -> Orientation {
        self.orientation
    }

    fn picture(&self) -> &[u8] {
        self.driver.ram().as_ref()
    }

    #[inline(always)]
    fn store_bits(&mut self, address: usize, mask: u8, bits: u8) {
        self.driver.set_bits(address, mask, bits);
    }
}

impl<P: Board, B> Controls for Panel<P, B> {
    fn brightness_share(&self) -> Share {
        Share::of_levels(self.driver.level().unwrap_or(0), P::Chip::LEVELS.len())
    }

    fn set_brightness_share(&mut self, share: Share) {
        self.driver
            .set_level(share.nearest_level(P::Chip::LEVELS.len()));
    }

    fn is_switched_on(&self) -> bool {
        self.driver.is_on()
    }

    fn switch_display(&mut self, on: bool) {
        self.driver.set_on(on);
    }

    fn blank_picture(&mut self) {
        self.driver.clear();
    }
}

/// # Mounting
impl<P: Board, B> Panel<P, B> {
    /// Which way up the board is mounted.
    pub fn orientation(&self) -> Orientation {
        self.orientation
    }

    /// Says which way up the board is mounted, and turns the digits and pixels that it shows.
    /// Icons, LEDs, bars and keys stay as they are.
    ///
    /// Upside down, a dot or colon lights between the same two digits as upright, so the last
    /// digit of a row has none. What the digits showed becomes dashes if a segment, or a dot
    /// between two digits, has no LED once it is turned, or if the rows change their lengths.
    pub fn set_orientation(&mut self, orientation: Orientation) -> Outcome {
        if orientation == self.orientation {
            return Outcome::default();
        }
        let picture = *self.driver.ram();
        turn(self, picture.as_ref(), |panel| {
            panel.orientation = orientation
        })
    }
}
