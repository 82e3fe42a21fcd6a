//! A driver can borrow its bus, as in embedded-hal.

use super::{AsyncBus, AsyncReadBus, Bus, Carries, Link, ReadBus, Transport};
use crate::Error;

#[diagnostic::do_not_recommend]
impl<P, B: Carries<P>> Carries<P> for &mut B {}

#[diagnostic::do_not_recommend]
impl<B: Transport> Transport for &mut B {
    type Error = B::Error;

    fn restart(&mut self) {
        B::restart(self);
    }

    fn max_data_bytes(&self) -> usize {
        B::max_data_bytes(self)
    }
}

#[diagnostic::do_not_recommend]
impl<B: Bus> Bus for &mut B {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Result<(), Error<B::Error>> {
        B::write(self, link, command, data)
    }

    fn wait_ms(&mut self, ms: u16) -> Result<(), Error<B::Error>> {
        B::wait_ms(self, ms)
    }
}

#[diagnostic::do_not_recommend]
impl<B: ReadBus> ReadBus for &mut B {
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Result<(), Error<B::Error>> {
        B::read(self, link, command, reply)
    }
}

#[diagnostic::do_not_recommend]
impl<B: AsyncBus> AsyncBus for &mut B {
    async fn write_async(
        &mut self,
        link: Link,
        command: u8,
        data: &[u8],
    ) -> Result<(), Error<B::Error>> {
        B::write_async(self, link, command, data).await
    }

    async fn wait_ms_async(&mut self, ms: u16) -> Result<(), Error<B::Error>> {
        B::wait_ms_async(self, ms).await
    }
}

#[diagnostic::do_not_recommend]
impl<B: AsyncReadBus> AsyncReadBus for &mut B {
    async fn read_async(
        &mut self,
        link: Link,
        command: u8,
        reply: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        B::read_async(self, link, command, reply).await
    }
}
