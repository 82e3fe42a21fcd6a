//! A TM1637 with four digits and some keys, on a Raspberry Pi Pico: it shows `1234`, and the number
//! of a key while that is held.
//!
//! CLK is on GP2, and DIO on GP3.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use ledchip::bus::{CycleDelay, TwoWire};
use ledchip::chips::tm1637::{Brightness, Key, Tm1637};
use panic_halt as _;
use rp2040_hal::gpio::{InOutPin, Pins};
use rp2040_hal::{Sio, Timer, Watchdog, clocks, pac};

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT2: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;

// Segments a to g are on SEG1 to SEG7.
const ONE: u8 = 0x06;
const TWO: u8 = 0x5B;
const THREE: u8 = 0x4F;
const FOUR: u8 = 0x66;

#[rp2040_hal::entry]
fn main() -> ! {
    let mut board = pac::Peripherals::take().unwrap();
    let resets = &mut board.RESETS;
    // This sets the CPU to 125 MHz.
    let clocks = clocks::init_clocks_and_plls(
        CRYSTAL_HZ,
        board.XOSC,
        board.CLOCKS,
        board.PLL_SYS,
        board.PLL_USB,
        resets,
        &mut Watchdog::new(board.WATCHDOG),
    )
    .unwrap();
    let mut timer = Timer::new(board.TIMER, resets, &clocks);
    let bank = Sio::new(board.SIO).gpio_bank0;
    let pins = Pins::new(board.IO_BANK0, board.PADS_BANK0, bank, resets);

    // A pin pulls down after a reset, and `InOutPin` would keep that.
    let clk = InOutPin::new(pins.gpio2.into_pull_up_input());
    let dio = InOutPin::new(pins.gpio3.into_pull_up_input());
    // On this CPU, each count of `asm::delay` takes three cycles.
    let delay = CycleDelay::<{ 125_000_000 / 3 }, _>::new(cortex_m::asm::delay);
    let mut chip = Tm1637::new(TwoWire::new(clk, dio, delay));
    chip.set_brightness(Brightness::MAX);

    let mut key = None;
    loop {
        chip.set_ram(match key {
            Some(Key::Ks1K1) => [0, 0, 0, ONE, 0, 0],
            Some(Key::Ks2K1) => [0, 0, 0, TWO, 0, 0],
            Some(Key::Ks3K1) => [0, 0, 0, THREE, 0, 0],
            _ => [ONE, TWO, THREE, FOUR, 0, 0],
        });
        // This sends only what has changed. After an error, it starts the chip up again.
        chip.flush().ok();
        timer.delay_ms(20);
        key = chip.read_keys().ok().and_then(|keys| keys.iter().next());
    }
}
