//! A UART transmitter on the data line.

use ledchip_model::chip::Parity;

use super::{Port, block_on, part_of_period};
use crate::error::Error;
use crate::line::{LineId, Output};
use crate::time::Ns;

/// How many bytes one write takes at most.
const FIFO_BYTES: usize = 4;

/// A UART transmitter with eight data bits and one stop bit, blocking and async.
///
/// As on real ones, `write` takes only what fits in a small FIFO and returns before it is sent,
/// and `flush` waits for the last stop bit. Each is pending once when it is async.
#[derive(Debug)]
pub struct Uart {
    port: Port,
    line: LineId,
    bit_time: Ns,
    parity: Parity,
    busy_until: Ns,
}

impl Uart {
    pub(crate) fn new(port: Port, line: LineId, baud: u32, parity: Parity) -> Self {
        Self {
            port,
            line,
            bit_time: part_of_period(baud, 1),
            parity,
            busy_until: 0,
        }
    }

    /// Sends at another rate than the chip's nominal one.
    ///
    /// # Panics
    /// If `baud` is zero.
    #[must_use]
    #[track_caller]
    pub fn with_baud(mut self, baud: u32) -> Self {
        self.bit_time = part_of_period(baud, 1);
        self
    }

    fn queue(&mut self, byte: u8) -> Result<(), Error> {
        self.port.mcu().call()?;
        let mut circuit = self.port.circuit();
        let odd = byte.count_ones() % 2 == 1;
        let parity = match self.parity {
            Parity::None => None,
            Parity::Odd => Some(!odd),
            Parity::Even => Some(odd),
        };
        let data = (0..8).map(|at| byte >> at & 1 == 1);
        self.busy_until = self.busy_until.max(circuit.now);
        for bit in [false].into_iter().chain(data).chain(parity).chain([true]) {
            circuit.drive_at(self.busy_until, self.line, Output::push_pull(bit));
            self.busy_until += self.bit_time;
        }
        Ok(())
    }
}

impl embedded_io::ErrorType for Uart {
    type Error = Error;
}

impl embedded_io_async::Write for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Error> {
        self.port.sleep_until(self.busy_until).await;
        let taken = &bytes[..bytes.len().min(FIFO_BYTES)];
        taken.iter().try_for_each(|byte| self.queue(*byte))?;
        Ok(taken.len())
    }

    async fn flush(&mut self) -> Result<(), Error> {
        self.port.mcu().call()?;
        self.port.sleep_until(self.busy_until).await;
        Ok(())
    }
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Error> {
        block_on(embedded_io_async::Write::write(self, bytes))
    }

    fn flush(&mut self) -> Result<(), Error> {
        block_on(embedded_io_async::Write::flush(self))
    }
}
