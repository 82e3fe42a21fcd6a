//! Three displays on the peripherals of a Raspberry Pi Pico, with Embassy. All show a count.
//!
//! - An eight-digit MAX7219 module on SPI: CS on GP17, CLK on GP18 and DIN on GP19.
//! - An Adafruit four-digit backpack on I²C: SDA on GP4 and SCL on GP5.
//! - A TM1652 on a UART: its input on GP0.

#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::gpio::{Level, Output};
use embassy_rp::{i2c, spi, uart};
use embassy_time::{Delay, Timer};
use embedded_hal_bus::spi::ExclusiveDevice;
use ledchip::bus::{AddressedI2c, Spi, Uart};
use ledchip::chips::tm1652::{Mode5x8, Tm1652};
use ledchip::panels::{Adafruit7Segment, Max7219EightDigit};
use panic_halt as _;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());

    let mut config = spi::Config::default();
    config.frequency = 1_000_000;
    config.polarity = spi::Polarity::IdleHigh;
    config.phase = spi::Phase::CaptureOnSecondTransition;
    let spi = spi::Spi::new_blocking_txonly(board.SPI0, board.PIN_18, board.PIN_19, config);
    let cs = Output::new(board.PIN_17, Level::High);
    let Ok(device) = ExclusiveDevice::new(spi, cs, Delay);
    let mut row = Max7219EightDigit::new(Spi::new(device, Delay));

    let i2c = i2c::I2c::new_blocking(board.I2C0, board.PIN_5, board.PIN_4, Default::default());
    let mut backpack = Adafruit7Segment::new(AddressedI2c::new(i2c, 0x70, Delay));

    let mut config = uart::Config::default();
    config.baudrate = 19_200;
    config.parity = uart::Parity::ParityOdd;
    let tx = uart::UartTx::new_blocking(board.UART0, board.PIN_0, config);
    let mut chip = Tm1652::new(Uart::new(tx, Delay), Mode5x8);

    let mut count: u8 = 0;
    loop {
        row.set_int(count);
        backpack.set_int(count);
        chip.set_ram([count; 6]);
        // After an error, the next flush starts that chip up again.
        row.flush().ok();
        backpack.flush().ok();
        chip.flush().ok();
        count = count.wrapping_add(1);
        Timer::after_secs(1).await;
    }
}
