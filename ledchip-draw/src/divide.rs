//! Division, in far less flash than the library routine takes on a core with no instruction for it.

/// An unsigned integer.
pub trait Divide: Copy + Eq + From<u8> {
    /// The quotient and the remainder. Dividing by zero gives the largest quotient.
    fn divide(self, divisor: Self) -> (Self, Self);

    /// Removes and returns the last digit in the base `radix`.
    fn pop_digit(&mut self, radix: u8) -> u8;

    /// Drops the last `digits` decimal digits, and rounds to the nearest, or on a tie to even.
    fn round_off(self, digits: u8) -> Self;
}

macro_rules! long_division {
    ($($type:ty),*) => {$(
        impl Divide for $type {
            fn divide(self, divisor: Self) -> (Self, Self) {
                // The dividend leaves at the top of `bits` as the quotient comes in at the bottom.
                let (mut bits, mut rest) = (self, 0);
                for _ in 0..Self::BITS as u8 {
                    rest = rest << 1 | bits >> (Self::BITS - 1);
                    bits <<= 1;
                    if rest >= divisor {
                        rest -= divisor;
                        bits |= 1;
                    }
                }
                (bits, rest)
            }

            #[inline(always)]
            fn pop_digit(&mut self, radix: u8) -> u8 {
                let digit;
                (*self, digit) = self.divide(radix.into());
                digit as u8
            }

            fn round_off(mut self, digits: u8) -> Self {
                let (mut first_dropped, mut more) = (0, false);
                for _ in 0..digits {
                    more |= first_dropped != 0;
                    first_dropped = self.pop_digit(10);
                }
                let up = first_dropped > 5 || (first_dropped == 5 && (more || self & 1 == 1));
                self + Self::from(up)
            }
        }
    )*};
}

long_division!(u32, u64);

#[cfg(test)]
mod tests {
    use super::Divide;

    #[test]
    fn divides_as_the_operators_do() {
        let mut random = fastrand::Rng::with_seed(32);
        let mut number = || random.u64(..) >> random.u32(..64);
        for _ in 0..20_000 {
            let (a, b) = (number(), number().max(1));
            assert_eq!(a.divide(b), (a / b, a % b));
            let (a, b) = (a as u32, (b as u32).max(1));
            assert_eq!(a.divide(b), (a / b, a % b));
        }
        assert_eq!(u32::MAX.divide(u32::MAX - 1), (1, 1));
    }
}
