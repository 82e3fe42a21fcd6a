//! Chips with an I²C address, on an I²C controller.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use embedded_hal_async::i2c::I2c as AsyncI2c;

use super::buffer::Buffer;
use super::i2c::classify;
use crate::Error;
use crate::bus::protocol::AddressedI2cChip;
use crate::bus::{
    AnyAddress, AsyncBus, AsyncReadBus, Bus, Carries, ConstAddress, Link, ReadBus, Transport,
};
use crate::chip::HasI2cAddress;

/// An I²C controller, and the 7-bit address of one chip on it. `A` is [`AnyAddress`] or
/// [`ConstAddress`].
///
/// Set its clock within the chip's limit; 100 kHz suits them all. For several chips on one
/// controller, give each a device from embedded-hal-bus.
#[derive(Debug)]
pub struct AddressedI2c<I, D, A = AnyAddress> {
    controller: I,
    address: u8,
    delay: D,
    check: PhantomData<A>,
}

impl<I, D> AddressedI2c<I, D> {
    /// Takes the controller, the address, and a delay for the chip's power-on time. It does no I/O.
    ///
    /// With an address that the chip cannot have, every frame gives [`Error::WrongAddress`].
    pub const fn new(controller: I, address: u8, delay: D) -> Self {
        Self::with(controller, address, delay)
    }

    /// As [`new`](Self::new), but it does not compile with a chip that cannot have the address.
    pub const fn with_const_address<const ADDRESS: u8>(
        controller: I,
        delay: D,
    ) -> AddressedI2c<I, D, ConstAddress<ADDRESS>> {
        AddressedI2c::with(controller, ADDRESS, delay)
    }
}

impl<I, D, A> AddressedI2c<I, D, A> {
    const fn with(controller: I, address: u8, delay: D) -> Self {
        Self {
            controller,
            address,
            delay,
            check: PhantomData,
        }
    }

    /// Gives the controller and the delay back.
    pub fn release(self) -> (I, D) {
        (self.controller, self.delay)
    }
}

impl<C, I, D> Carries<AddressedI2cChip<C>> for AddressedI2c<I, D> {}

impl<C: HasI2cAddress<ADDRESS>, I, D, const ADDRESS: u8> Carries<AddressedI2cChip<C>>
    for AddressedI2c<I, D, ConstAddress<ADDRESS>>
{
}

impl<I: ErrorType, D, A> Transport for AddressedI2c<I, D, A> {
    type Error = I::Error;
}

impl<I: I2c, D: DelayNs, A> Bus for AddressedI2c<I, D, A> {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Result<(), Error<I::Error>> {
        let address = link.check_address(self.address)?;
        let mut buffer = Buffer::EMPTY;
        let frame = buffer.fill(command, data)?;
        let written = self.controller.write(address, frame);
        written.map_err(classify)
    }

    fn wait_ms(&mut self, ms: u16) -> Result<(), Error<I::Error>> {
        self.delay.delay_ms(ms.into());
        Ok(())
    }
}

impl<I: I2c, D: DelayNs, A> ReadBus for AddressedI2c<I, D, A> {
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Result<(), Error<I::Error>> {
        let address = link.check_address(self.address)?;
        let read = self.controller.write_read(address, &[command], reply);
        read.map_err(classify)
    }
}

impl<I: AsyncI2c, D: AsyncDelayNs, A> AsyncBus for AddressedI2c<I, D, A> {
    async fn write_async(
        &mut self,
        link: Link,
        command: u8,
        data: &[u8],
    ) -> Result<(), Error<I::Error>> {
        let address = link.check_address(self.address)?;
        let mut buffer = Buffer::EMPTY;
        let frame = buffer.fill(command, data)?;
        let written = self.controller.write(address, frame).await;
        written.map_err(classify)
    }

    async fn wait_ms_async(&mut self, ms: u16) -> Result<(), Error<I::Error>> {
        self.delay.delay_ms(ms.into()).await;
        Ok(())
    }
}

impl<I: AsyncI2c, D: AsyncDelayNs, A> AsyncReadBus for AddressedI2c<I, D, A> {
    async fn read_async(
        &mut self,
        link: Link,
        command: u8,
        reply: &mut [u8],
    ) -> Result<(), Error<I::Error>> {
        let address = link.check_address(self.address)?;
        let read = self.controller.write_read(address, &[command], reply).await;
        read.map_err(classify)
    }
}
