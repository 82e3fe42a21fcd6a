//! The wait that a chip needs once, before it listens to the bus.

use crate::Error;
use crate::bus::{AsyncBus, Bus};

/// Something that remembers whether its chip has had that time.
pub(crate) trait PowerOn {
    fn has_waited(&self) -> bool;

    fn set_waited(&mut self);

    fn wait_once<B: Bus>(&mut self, bus: &mut B, ms: u16) -> Result<(), Error<B::Error>> {
        if ms > 0 && !self.has_waited() {
            bus.wait_ms(ms)?;
            self.set_waited();
        }
        Ok(())
    }

    async fn wait_once_async<B: AsyncBus>(
        &mut self,
        bus: &mut B,
        ms: u16,
    ) -> Result<(), Error<B::Error>> {
        if ms > 0 && !self.has_waited() {
            bus.wait_ms_async(ms).await?;
            self.set_waited();
        }
        Ok(())
    }
}

impl PowerOn for bool {
    fn has_waited(&self) -> bool {
        *self
    }

    fn set_waited(&mut self) {
        *self = true;
    }
}
