//! The job with the peer, set to a delay of 0 µs.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    atmega328p_bench::run_peer(0)
}
