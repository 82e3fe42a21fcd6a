//! Buses on an SPI, I²C or UART peripheral.

mod addressed_i2c;
mod buffer;
mod i2c;
mod spi;
mod uart;

pub use addressed_i2c::AddressedI2c;
pub use i2c::I2c;
pub use spi::Spi;
pub use uart::Uart;
