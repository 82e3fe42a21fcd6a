//! What every firmware has, and what is taken off each figure.
#![no_std]
#![no_main]

use ledchip_bench::{reading, report};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    loop {
        reading();
        report::<()>(Ok(()));
    }
}
