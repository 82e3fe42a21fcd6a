//! The runtime at large, on inputs that the compiler cannot know. It must hold no panic.
#![no_std]
#![no_main]

use ledchip_bench::report;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    loop { report::<()>(Ok(())); }
}
