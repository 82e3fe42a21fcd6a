//! The job with the peer, set to a delay of 2 µs.

#![no_std]
#![no_main]

#[rp2040_hal::entry]
fn main() -> ! {
    pico_bench::board().run_peer(2)
}
