//! The job with the peer, set to a delay of 0 µs.

#![no_std]
#![no_main]

#[rp2040_hal::entry]
fn main() -> ! {
    pico_bench::board().run_peer(0)
}
