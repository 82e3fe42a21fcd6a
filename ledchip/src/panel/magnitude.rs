//! Integers as a sign and digits, with no division: small cores have no instruction for it.

/// An integer that a panel can show: any primitive one of up to 64 bits.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer that a panel can show",
    note = "use an integer of up to 64 bits, or `set_float` for `f32` and `f64`"
)]
pub trait Integer: sealed::Split {}

pub(super) mod sealed {
    pub trait Split: Copy {
        /// Wide enough for the type, and no wider, so that only 64-bit numbers pay for 64 bits.
        type Magnitude: Magnitude;

        /// Whether it is negative, and its absolute value.
        fn split(self) -> (bool, Self::Magnitude);
    }

    pub trait Magnitude: Copy + Default + Eq {
        /// Removes and returns the last decimal digit.
        fn pop_decimal(&mut self) -> u8;

        /// Removes and returns the last hexadecimal digit.
        fn pop_hex(&mut self) -> u8;
    }
}

macro_rules! magnitudes {
    ($($type:ty: $($shift:literal)*;)*) => {$(
        impl sealed::Magnitude for $type {
            fn pop_decimal(&mut self) -> u8 {
                // 0.8 is 0.110011… in binary. The shifts lose less than one from the tenth.
                let mut tenth = (*self >> 1) + (*self >> 2);
                $(tenth += tenth >> $shift;)*
                tenth >>= 3;
                let rest = (*self as u8).wrapping_sub((tenth as u8).wrapping_mul(10));
                let short = rest > 9;
                *self = tenth + Self::from(short);
                if short { rest - 10 } else { rest }
            }

            fn pop_hex(&mut self) -> u8 {
                let digit = *self as u8 & 0xF;
                *self >>= 4;
                digit
            }
        }
    )*};
}

magnitudes! {
    u32: 4 8 16;
    u64: 4 8 16 32;
}

macro_rules! integers {
    ($($signed:ty, $unsigned:ty => $magnitude:ty;)*) => {$(
        impl Integer for $signed {}
        impl sealed::Split for $signed {
            type Magnitude = $magnitude;

            fn split(self) -> (bool, $magnitude) {
                (self < 0, self.unsigned_abs() as $magnitude)
            }
        }

        impl Integer for $unsigned {}
        impl sealed::Split for $unsigned {
            type Magnitude = $magnitude;

            fn split(self) -> (bool, $magnitude) {
                (false, self as $magnitude)
            }
        }
    )*};
}

integers! {
    i8, u8 => u32;
    i16, u16 => u32;
    i32, u32 => u32;
    i64, u64 => u64;
}
#[cfg(target_pointer_width = "64")]
integers! { isize, usize => u64; }
#[cfg(not(target_pointer_width = "64"))]
integers! { isize, usize => u32; }

#[cfg(test)]
mod tests {
    use super::sealed::Magnitude;

    #[test]
    fn popping_a_digit_is_dividing_by_ten() {
        let mut random = fastrand::Rng::with_seed(10);
        let edges = (0..2000).chain(u64::MAX - 2000..=u64::MAX);
        let others = (0..200_000).map(|_| random.u64(..) >> random.u32(..64));
        for value in edges.chain(others) {
            let mut wide = value;
            assert_eq!((wide.pop_decimal(), wide), ((value % 10) as u8, value / 10));
            let value = value as u32;
            let mut narrow = value;
            assert_eq!(
                (narrow.pop_decimal(), narrow),
                ((value % 10) as u8, value / 10)
            );
        }
    }
}
