//! Pixels across the seam.

use super::Joined;
use crate::draw::Pixels;
use crate::panel::matrix::Matrix;
use crate::panel::methods::pixel_methods;
use crate::panel::{Outcome, Scroll};

/// # Pixels
impl<L, R> Joined<L, R> {
    pixel_methods!(where [L: Matrix, R: Matrix]);
}

/// # The size of the matrix
impl<L: Matrix, R: Matrix> Joined<L, R> {
    /// How many columns the two matrices have together.
    pub fn width(&self) -> usize {
        self.matrix_size().0
    }

    /// How many rows the higher matrix has.
    pub fn height(&self) -> usize {
        self.matrix_size().1
    }
}

impl<L: Matrix, R: Matrix> Matrix for Joined<L, R> {}

impl<L: Matrix, R: Matrix> Pixels for Joined<L, R> {
    fn matrix_size(&self) -> (usize, usize) {
        let (left, right) = (self.left.matrix_size(), self.right.matrix_size());
        (left.0 + right.0, left.1.max(right.1))
    }

    fn store_pixel(&mut self, x: usize, y: usize, planes: u8) -> bool {
        match x.checked_sub(self.left.matrix_size().0) {
            Some(x) => self.right.store_pixel(x, y, planes),
            None => self.left.store_pixel(x, y, planes),
        }
    }

    fn stored_pixel(&self, x: usize, y: usize) -> u8 {
        match x.checked_sub(self.left.matrix_size().0) {
            Some(x) => self.right.stored_pixel(x, y),
            None => self.left.stored_pixel(x, y),
        }
    }
}
