//! Integers of any type, as a sign and a magnitude.

/// An integer that a panel can show: any primitive one of up to 64 bits.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an integer that a panel can show",
    note = "use an integer of up to 64 bits, or `set_float` for `f32` and `f64`"
)]
pub trait Integer: sealed::Split {}

mod sealed {
    pub trait Split: Copy {
        /// Wide enough for the type, and no wider, so that only 64-bit numbers pay for 64 bits.
        type Magnitude: crate::Divide;

        /// Whether it is negative, and its absolute value.
        fn split(self) -> (bool, Self::Magnitude);
    }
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
