//! I²C-like chips on an I²C controller.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{self, ErrorKind, ErrorType};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use embedded_hal_async::i2c::I2c as AsyncI2c;

use crate::Error;
use crate::bus::protocol::I2cLikeChip;
use crate::bus::{AsyncBus, AsyncReadBus, Bus, Carries, Link, ReadBus, Transport};

/// An I²C controller, for chips that send bit 7 first and acknowledge.
///
/// Set its clock within the chip's limit; 100 kHz suits them all. Such a chip has no address: each
/// of its command bytes, shifted right by one, takes up an address on the bus. A chip that
/// does have an address takes [`AddressedI2c`](super::AddressedI2c).
#[derive(Debug)]
pub struct I2c<I, D> {
    controller: I,
    delay: D,
}

impl<I, D> I2c<I, D> {
    /// Takes the controller, and a delay for the chip's power-on time. It does no I/O.
    pub const fn new(controller: I, delay: D) -> Self {
        Self { controller, delay }
    }

    /// Gives them back.
    pub fn release(self) -> (I, D) {
        (self.controller, self.delay)
    }
}

fn address(command: u8) -> u8 {
    command >> 1
}

pub(super) fn classify<E: i2c::Error>(error: E) -> Error<E> {
    match error.kind() {
        ErrorKind::NoAcknowledge(_) => Error::NoAck,
        _ => Error::Bus(error),
    }
}

impl<I, D> Carries<I2cLikeChip> for I2c<I, D> {}

impl<I: ErrorType, D> Transport for I2c<I, D> {
    type Error = I::Error;
}

impl<I: i2c::I2c, D: DelayNs> Bus for I2c<I, D> {
    fn write(&mut self, _: Link, command: u8, data: &[u8]) -> Result<(), Error<I::Error>> {
        let written = self.controller.write(address(command), data);
        written.map_err(classify)
    }

    fn wait_ms(&mut self, ms: u16) -> Result<(), Error<I::Error>> {
        self.delay.delay_ms(ms.into());
        Ok(())
    }
}

impl<I: i2c::I2c, D: DelayNs> ReadBus for I2c<I, D> {
    fn read(&mut self, _: Link, command: u8, reply: &mut [u8]) -> Result<(), Error<I::Error>> {
        let read = self.controller.read(address(command), reply);
        read.map_err(classify)
    }
}

impl<I: AsyncI2c, D: AsyncDelayNs> AsyncBus for I2c<I, D> {
    async fn write_async(
        &mut self,
        _: Link,
        command: u8,
        data: &[u8],
    ) -> Result<(), Error<I::Error>> {
        let written = self.controller.write(address(command), data).await;
        written.map_err(classify)
    }

    async fn wait_ms_async(&mut self, ms: u16) -> Result<(), Error<I::Error>> {
        self.delay.delay_ms(ms.into()).await;
        Ok(())
    }
}

impl<I: AsyncI2c, D: AsyncDelayNs> AsyncReadBus for I2c<I, D> {
    async fn read_async(
        &mut self,
        _: Link,
        command: u8,
        reply: &mut [u8],
    ) -> Result<(), Error<I::Error>> {
        let read = self.controller.read(address(command), reply).await;
        read.map_err(classify)
    }
}
