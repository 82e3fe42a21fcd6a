//! Symbols that are as large as a driver is, less its chip's RAM.
#![no_std]
#![no_main]

use ledchip::bus::{ThreeWire, TwoWire};
use ledchip::chips::{fd6551::Fd6551, gs1651::Gs1651, sm1628c, tm1638::Tm1638};
use ledchip_bench::{Delay, Pin};

type Two = TwoWire<Pin<1>, Pin<2>, Delay>;
type Three = ThreeWire<Pin<4>, Pin<1>, Pin<2>, Delay>;

macro_rules! overheads {
    ($($name:ident: $driver:ty, $ram:literal;)*) => {
        $(
            #[unsafe(no_mangle)]
            static $name: [u8; size_of::<$driver>() - $ram] = [1; size_of::<$driver>() - $ram];
        )*

        #[unsafe(no_mangle)]
        extern "C" fn main() {
            $(core::hint::black_box(&$name);)*
        }
    };
}

overheads! {
    OVERHEAD_GS1651: Gs1651<Two>, 4;
    OVERHEAD_FD6551: Fd6551<Two>, 5;
    OVERHEAD_SM1628C: sm1628c::Sm1628c<Three, sm1628c::Mode7x10>, 14;
    OVERHEAD_TM1638: Tm1638<Three>, 16;
}
