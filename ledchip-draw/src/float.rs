//! Floats, rounded exactly and with integers alone, so that no software float routine is linked.

/// `f32` or `f64`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a float",
    note = "use `set_int` for an integer, or `set_fixed` for one that counts tenths or hundredths"
)]
pub trait Float: sealed::Decode {}

impl Float for f32 {}
impl Float for f64 {}

mod sealed {
    /// A finite float: `mantissa` × 2^`exponent`.
    #[derive(Debug)]
    pub struct Binary {
        pub negative: bool,
        pub mantissa: u64,
        pub exponent: i16,
    }

    pub trait Decode: Copy {
        fn decode(self) -> Option<Binary>;
    }
}

macro_rules! floats {
    ($($type:ty),*) => {$(
        impl sealed::Decode for $type {
            fn decode(self) -> Option<sealed::Binary> {
                const FRACTION_BITS: u32 = <$type>::MANTISSA_DIGITS - 1;
                const NOT_FINITE: i16 = 2 * <$type>::MAX_EXP as i16 - 1;
                let fraction = u64::from(self.to_bits()) & ((1 << FRACTION_BITS) - 1);
                let biased = (self.to_bits() >> FRACTION_BITS) as i16 & NOT_FINITE;
                (biased != NOT_FINITE).then(|| sealed::Binary {
                    negative: self.is_sign_negative(),
                    mantissa: fraction | u64::from(biased != 0) << FRACTION_BITS,
                    exponent: biased.max(1) - NOT_FINITE / 2 - FRACTION_BITS as i16,
                })
            }
        }
    )*};
}

floats!(f32, f64);

/// The sign and size of `value` × 10^`decimals`, rounded to the nearest integer, and to the even
/// one on a tie. `None` if it is not finite, or past what this arithmetic holds exactly.
pub(super) fn to_fixed(value: impl Float, decimals: u8) -> Option<(bool, u64)> {
    let binary = value.decode()?;
    let magnitude = scale(binary.mantissa, binary.exponent, decimals)?;
    Some((binary.negative && magnitude != 0, magnitude))
}

fn scale(mantissa: u64, exponent: i16, decimals: u8) -> Option<u64> {
    let mut value = u128::from(mantissa);
    let mut exponent = exponent + i16::from(decimals);
    // Ten is five times two, and the twos went into the exponent.
    for _ in 0..decimals {
        if value >> 125 != 0 {
            return None;
        }
        value += value << 2;
    }
    // Shifts go bit by bit, as a variable shift of 128 bits is a library routine.
    while exponent > 0 {
        u64::try_from(value).ok()?;
        value <<= 1;
        exponent -= 1;
    }
    let (mut half, mut more) = (false, false);
    while exponent < 0 && (value != 0 || half) {
        more |= half;
        half = value & 1 == 1;
        value >>= 1;
        exponent += 1;
    }
    let up = half && (more || value & 1 == 1);
    u64::try_from(value).ok()?.checked_add(up.into())
}
