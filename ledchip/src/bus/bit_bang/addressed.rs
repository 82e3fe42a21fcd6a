//! Chips with an I²C address, on plain pins.

use core::marker::PhantomData;

use super::frame::{Frame, SendFrame};
use crate::Error;
use crate::bus::protocol::AddressedI2cChip;
use crate::bus::{AsyncBus, AsyncReadBus, Bus, Carries, Link, ReadBus, Transport};
use crate::chip::HasI2cAddress;

/// An I²C address that is checked at run time. A wrong one gives [`Error::WrongAddress`].
#[derive(Debug)]
pub enum AnyAddress {}

/// The I²C address `N`. A chip that cannot have it does not compile.
#[derive(Debug)]
pub enum ConstAddress<const N: u8> {}

/// A bus on plain pins for a chip with an I²C address. `A` is [`AnyAddress`] or [`ConstAddress`].
///
/// [`TwoWire::with_address`](super::TwoWire::with_address) makes one, and
/// [`SharedClkDio::chip_at`](super::SharedClkDio::chip_at) one for each of several chips.
#[derive(Debug)]
pub struct Addressed<B, A = AnyAddress> {
    bus: B,
    address: u8,
    check: PhantomData<A>,
}

impl<B, A> Addressed<B, A> {
    pub(super) const fn new(bus: B, address: u8) -> Self {
        Self {
            bus,
            address,
            check: PhantomData,
        }
    }

    /// Gives back the bus that it was made from.
    pub fn release(self) -> B {
        self.bus
    }

    /// A write to the chip, if it can have this address.
    fn frame<'a, E>(&self, link: Link, command: u8, data: &'a [u8]) -> Result<Frame<'a>, Error<E>> {
        Ok(Frame {
            address_byte: Some(link.check_address(self.address)? << 1),
            command,
            data,
        })
    }

    /// The byte that begins a reply's own transfer.
    fn read_address(&self) -> u8 {
        self.address << 1 | 1
    }
}

impl<B, C> Carries<AddressedI2cChip<C>> for Addressed<B> {}
impl<B, C: HasI2cAddress<N>, const N: u8> Carries<AddressedI2cChip<C>>
    for Addressed<B, ConstAddress<N>>
{
}

impl<B: Transport, A> Transport for Addressed<B, A> {
    type Error = B::Error;

    fn restart(&mut self) {
        self.bus.restart();
    }

    fn max_data_bytes(&self) -> usize {
        self.bus.max_data_bytes()
    }
}

impl<B: Bus + SendFrame, A> Bus for Addressed<B, A> {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Result<(), Error<B::Error>> {
        self.bus.send(link, self.frame(link, command, data)?)
    }

    fn wait_ms(&mut self, ms: u16) -> Result<(), Error<B::Error>> {
        self.bus.wait_ms(ms)
    }
}

impl<B: ReadBus + SendFrame, A> ReadBus for Addressed<B, A> {
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Result<(), Error<B::Error>> {
        self.write(link, command, &[])?;
        self.bus.read(link, self.read_address(), reply)
    }
}

impl<B: AsyncBus + SendFrame, A> AsyncBus for Addressed<B, A> {
    async fn write_async(
        &mut self,
        link: Link,
        command: u8,
        data: &[u8],
    ) -> Result<(), Error<B::Error>> {
        let frame = self.frame(link, command, data)?;
        self.bus.send_async(link, frame).await
    }

    async fn wait_ms_async(&mut self, ms: u16) -> Result<(), Error<B::Error>> {
        self.bus.wait_ms_async(ms).await
    }
}

impl<B: AsyncReadBus + SendFrame, A> AsyncReadBus for Addressed<B, A> {
    async fn read_async(
        &mut self,
        link: Link,
        command: u8,
        reply: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        self.write_async(link, command, &[]).await?;
        self.bus.read_async(link, self.read_address(), reply).await
    }
}
