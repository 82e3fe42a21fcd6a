//! A bus with one chip on it: what the driver and the command sender have in common.

use crate::bus::{AsyncBus, AsyncReadBus, Bus, ReadBus, Transport};
use crate::chip::{HasKeys, Ram};
use crate::{Error, Keys};

/// A bus, and whether its chip has had its time to power on.
#[derive(Debug)]
pub(crate) struct Port<B> {
    pub bus: B,
    has_waited: bool,
}

impl<B> Port<B> {
    pub const fn new(bus: B) -> Self {
        Self {
            bus,
            has_waited: false,
        }
    }

    fn must_wait(&self, power_on_ms: u16) -> bool {
        power_on_ms > 0 && !self.has_waited
    }
}

impl<B: Transport> Port<B> {
    pub fn power_on(&mut self, ms: u16) -> Result<(), Error<B::Error>>
    where
        B: Bus,
    {
        if self.must_wait(ms) {
            self.bus.wait_ms(ms)?;
            self.has_waited = true;
        }
        Ok(())
    }

    pub async fn power_on_async(&mut self, ms: u16) -> Result<(), Error<B::Error>>
    where
        B: AsyncBus,
    {
        if self.must_wait(ms) {
            self.bus.wait_ms_async(ms).await?;
            self.has_waited = true;
        }
        Ok(())
    }

    pub fn read_keys<C: HasKeys>(&mut self, opcode: u8) -> Result<Keys<C>, Error<B::Error>>
    where
        B: ReadBus,
    {
        self.power_on(C::ENCODING.power_on_ms)?;
        let mut reply = C::Reply::BLANK;
        self.bus.read(C::READ_LINK, opcode, reply.as_mut())?;
        self.decode(reply.as_ref())
    }

    pub async fn read_keys_async<C: HasKeys>(
        &mut self,
        opcode: u8,
    ) -> Result<Keys<C>, Error<B::Error>>
    where
        B: AsyncReadBus,
    {
        self.power_on_async(C::ENCODING.power_on_ms).await?;
        let mut reply = C::Reply::BLANK;
        (self.bus.read_async(C::READ_LINK, opcode, reply.as_mut())).await?;
        self.decode(reply.as_ref())
    }

    fn decode<C: HasKeys>(&mut self, reply: &[u8]) -> Result<Keys<C>, Error<B::Error>> {
        Keys::decode(reply).ok_or_else(|| {
            self.bus.restart();
            Error::ImpossibleKeys
        })
    }
}
