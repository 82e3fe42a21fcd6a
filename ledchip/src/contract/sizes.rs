//! The room that a driver needs for a chip, as types, so that a small chip pays for no more.

use core::fmt::Debug;
use core::marker::PhantomData;
use core::ops::{BitAnd, BitOr};
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::Register;

/// Data that takes no auto trait away from a driver.
pub trait Plain: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {}

impl<T: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static> Plain for T {}

/// An array of bytes.
pub trait Ram: Copy + Eq + Debug + AsRef<[u8]> + AsMut<[u8]> {
    /// All zeros.
    const BLANK: Self;

    /// The coercion to a slice, which only a known array type allows.
    fn forget_size<Head>(whole: &mut WithRam<Head, Self>) -> &mut WithRam<Head, [u8]>;
}

impl<const N: usize> Ram for [u8; N] {
    const BLANK: Self = [0; N];

    #[inline(always)]
    fn forget_size<Head>(whole: &mut WithRam<Head, Self>) -> &mut WithRam<Head, [u8]> {
        whole
    }
}

/// Something, and a picture behind it. One pointer to both serves chips of any size.
///
/// The picture lies on a word boundary, so a few stores blank it, where a call to `memset` would
/// cost 200 bytes. AVR has no words to gain by.
#[derive(Debug)]
#[cfg_attr(not(target_arch = "avr"), repr(C))]
pub struct WithRam<Head, R: ?Sized> {
    pub(crate) head: Head,
    _alignment: [usize; 0],
    pub(crate) ram: R,
}

impl<Head, R> WithRam<Head, R> {
    pub(crate) const fn new(head: Head, ram: R) -> Self {
        Self {
            head,
            _alignment: [],
            ram,
        }
    }
}

/// The sizes of a driver's parts. Chips that agree in them share the driver's code.
pub trait Sizes: Plain {
    /// Has a bit for each address of one chip.
    type AddressSet: AddressSet;
    /// The registers besides the control byte.
    type Registers: Plain + AsRef<[Register]> + AsMut<[Register]>;
    /// Where a chain's frame is put together.
    type FrameBuffer: Ram + Plain;

    /// Whether there is room for a chain's frame.
    const MAY_BE_CHAIN: bool = size_of::<Self::FrameBuffer>() > 0;
}

/// The only implementer of [`Sizes`].
#[derive(Clone, Copy, Debug)]
pub struct SizesOf<A, const REGISTERS: usize, const FRAME_BYTES: usize>(PhantomData<A>);

impl<A: AddressSet, const REGISTERS: usize, const FRAME_BYTES: usize> Sizes
    for SizesOf<A, REGISTERS, FRAME_BYTES>
{
    type AddressSet = A;
    type Registers = [Register; REGISTERS];
    type FrameBuffer = [u8; FRAME_BYTES];
}

/// An integer, as a set of addresses: bit n stands for address n.
pub trait AddressSet: Plain + Eq + BitOr<Output = Self> + BitAnd<Output = Self> {
    /// The same set in an integer that the MCU need not mask after each step.
    type Word: AddressSet + From<Self>;

    /// How many addresses it can hold.
    const CAPACITY: usize;
    /// No address.
    const EMPTY: Self;

    /// One address.
    fn only(address: usize) -> Self;

    /// The addresses below `end`, which is from 1 to `CAPACITY`.
    fn below(end: usize) -> Self;

    /// The same, with each address one lower.
    fn shifted_down(self) -> Self;

    /// The same, with each address one higher. One that passes the last is lost.
    fn shifted_up(self) -> Self;

    /// The bits of addresses 0 to 7.
    fn low_byte(self) -> u8;
}

macro_rules! address_sets {
    ($($integer:ty => $word:ty),*) => {$(
        impl AddressSet for $integer {
            type Word = $word;

            const CAPACITY: usize = Self::BITS as usize;
            const EMPTY: Self = 0;

            #[inline(always)]
            fn only(address: usize) -> Self {
                Self::wrapping_shl(1, address as u32)
            }

            #[inline(always)]
            fn below(end: usize) -> Self {
                Self::MAX.wrapping_shr(Self::BITS.wrapping_sub(end as u32))
            }

            #[inline(always)]
            fn shifted_down(self) -> Self {
                self >> 1
            }

            #[inline(always)]
            fn shifted_up(self) -> Self {
                self << 1
            }

            #[inline(always)]
            fn low_byte(self) -> u8 {
                self as u8
            }
        }
    )*};
}

address_sets!(u16 => usize, usize => usize, u64 => u64, u128 => u128);
