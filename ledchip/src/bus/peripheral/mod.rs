//! Buses on an SPI, I²C or UART peripheral.

mod buffer;
mod i2c;
mod spi;
mod uart;

pub use i2c::I2c;
pub use spi::Spi;
pub use uart::Uart;
