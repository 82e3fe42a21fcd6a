//! The job with the peer, set to a delay of 2 µs.

#![no_std]
#![no_main]

#[avr_device::entry]
fn main() -> ! {
    atmega328p_bench::run_peer(2)
}
