//! A firmware that can panic, to show that the search for panics finds one.
#![no_std]
#![no_main]

use ledchip_bench::{digits, reading};

#[unsafe(no_mangle)]
extern "C" fn main() -> u8 {
    digits()[reading() as usize]
}
