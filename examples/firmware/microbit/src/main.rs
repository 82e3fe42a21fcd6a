//! Two chips on shared CLK and DIO lines, on a micro:bit v1 (nRF51822): a lamp test on both, then
//! a count on each.
//!
//! CLK is on edge pin 0, DIO on pin 1, the STB of an SM1628C on pin 2, and that of a GN1616 on
//! pin 8.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use ledchip::bus::{CycleDelay, SharedClkDio};
use ledchip::chips::gn1616::{self, Gn1616};
use ledchip::chips::sm1628c::{self, Mode7x10, Sm1628c};
use nrf51_hal::gpio::{Level, OpenDrainConfig, p0};
use nrf51_hal::pac;
use panic_halt as _;

/// The digits 0 to 9, where segments a to g are on SEG1 to SEG7.
const DIGITS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];

#[cortex_m_rt::entry]
fn main() -> ! {
    let board = pac::Peripherals::take().unwrap();
    let pins = p0::Parts::new(board.GPIO);
    let front_stb = pins.p0_01.into_push_pull_output(Level::High);
    let back_stb = pins.p0_18.into_push_pull_output(Level::High);
    let clk = pins.p0_03.into_push_pull_output(Level::High);
    let dio = pins.p0_02;
    let dio = dio.into_open_drain_input_output(OpenDrainConfig::Standard0Disconnect1, Level::High);
    // The HAL offers no pull-up on an open-drain pin. A 10 kΩ resistor can replace this line.
    // SAFETY: the register belongs to P0.02 alone, which `dio` owns.
    unsafe { &*pac::GPIO::ptr() }.pin_cnf[2].modify(|_, pin| pin.pull().pullup());

    // The HAL's `Timer` will not do: it hangs on a wait of less than a microsecond.
    let mut delay = CycleDelay::<16_000_000, _>::new(cortex_m::asm::delay);
    let lines = SharedClkDio::new(clk, dio, delay);
    let mut front = Sm1628c::new(lines.chip(front_stb), Mode7x10);
    let mut back = Gn1616::new(lines.chip(back_stb));

    front.set_ram([0xFF; 14]);
    front.set_brightness(sm1628c::Brightness::MAX);
    back.set_ram([0xFF; 14]);
    back.set_brightness(gn1616::Brightness::MAX);

    let mut digits = DIGITS.into_iter().cycle();
    loop {
        // After an error the next flush starts the chip up again, so trying again is enough.
        front.flush().ok();
        back.flush().ok();
        delay.delay_ms(500);

        let digit = digits.next().unwrap_or_default();
        front.clear();
        front.set_byte(sm1628c::Address::new::<0>(), digit);
        back.clear();
        back.set_byte(gn1616::Address::new::<6>(), digit);
    }
}
