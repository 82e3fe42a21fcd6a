//! An I²C peripheral on CLK and DIO.

use embedded_hal::i2c::{self as blocking, ErrorType, NoAcknowledgeSource, Operation};
use embedded_hal_async::i2c as asynchronous;

use super::delay::yield_once;
use super::{Port, block_on, part_of_period};
use crate::error::Error;
use crate::line::{LineId, Output};
use crate::time::Ns;

/// The fastest clock of I²C's fast mode.
const FAST_MODE_HZ: u32 = 400_000;
/// The least time that CLK is low in fast mode, which is more than half its shortest period.
const FAST_MODE_LOW: Ns = 1_300;
/// The least wait after a stop: fast mode's free time of 1.3 µs, and time for DIO to rise.
const AFTER_STOP: Ns = 2_000;

/// An I²C controller with 7-bit addresses, blocking and async.
///
/// It samples as it releases CLK, and keeps its rate however slow the lines are. Before a start
/// it clocks a held data line free. An async transfer is pending once before each byte.
#[derive(Debug)]
pub struct I2c {
    port: Port,
    clk: LineId,
    dio: LineId,
    quarter_period: Ns,
    /// What the low half of a clock takes from its high half.
    longer_low: Ns,
}

impl I2c {
    #[track_caller]
    pub(crate) fn new(port: Port, clk: LineId, dio: LineId, hz: u32) -> Self {
        let quarter_period = part_of_period(hz, 4);
        let least_low = if hz <= FAST_MODE_HZ { FAST_MODE_LOW } else { 0 };
        Self {
            port,
            clk,
            dio,
            quarter_period,
            longer_low: least_low.saturating_sub(2 * quarter_period),
        }
    }

    /// Sets a line, and waits.
    fn set(&self, line: LineId, high: bool, wait: Ns) {
        let mut circuit = self.port.circuit();
        circuit.drive(line, Output::open_drain(high));
        circuit.wait(wait);
    }

    fn dio_is_high(&self) -> bool {
        self.port.circuit().reads_high(self.dio)
    }

    /// One clock, which ends with CLK high. Returns the level of the data line.
    fn clock(&self, bit: bool) -> bool {
        let quarter = self.quarter_period;
        self.set(self.clk, false, quarter + self.longer_low);
        self.set(self.dio, bit, quarter);
        let level = self.dio_is_high();
        self.set(self.clk, true, 2 * quarter - self.longer_low);
        level
    }

    fn start(&self, repeated: bool) -> Result<(), Error> {
        let idle = !repeated && self.dio_is_high();
        if !idle && !(0..10).any(|_| self.clock(true)) {
            return Err(Error::BusStuck);
        }
        self.set(self.dio, false, 2 * self.quarter_period);
        Ok(())
    }

    fn stop(&self) {
        self.clock(false);
        self.set(self.dio, true, AFTER_STOP.max(2 * self.quarter_period));
    }

    async fn next_byte(&self) -> Result<(), Error> {
        yield_once().await;
        self.port.mcu().call()
    }

    async fn send(&self, byte: u8, source: NoAcknowledgeSource) -> Result<(), Error> {
        self.next_byte().await?;
        for bit in (0..8).rev().map(|at| byte >> at & 1 == 1) {
            if self.clock(bit) != bit {
                return Err(Error::BusStuck);
            }
        }
        if self.clock(true) {
            return Err(Error::NoAck(source));
        }
        Ok(())
    }

    async fn receive(&self, is_last: bool) -> Result<u8, Error> {
        self.next_byte().await?;
        let byte = (0..8).fold(0, |byte, _| byte << 1 | u8::from(self.clock(true)));
        self.clock(is_last);
        Ok(byte)
    }

    async fn run(&self, address: u8, operations: &mut [Operation<'_>]) -> Result<(), Error> {
        let is_read = |operation: &Operation| matches!(operation, Operation::Read(_));
        let runs = operations.chunk_by_mut(|a, b| is_read(a) == is_read(b));
        for (index, run) in runs.enumerate() {
            self.start(index > 0)?;
            let first = address << 1 | u8::from(is_read(&run[0]));
            self.send(first, NoAcknowledgeSource::Address).await?;
            let mut operations = run.iter_mut().peekable();
            while let Some(operation) = operations.next() {
                match operation {
                    Operation::Write(bytes) => {
                        for byte in *bytes {
                            self.send(*byte, NoAcknowledgeSource::Data).await?;
                        }
                    }
                    Operation::Read(bytes) => {
                        for (left, byte) in (0..bytes.len()).rev().zip(bytes.iter_mut()) {
                            let is_last = left == 0 && operations.peek().is_none();
                            *byte = self.receive(is_last).await?;
                        }
                    }
                }
            }
        }
        Ok(())
    }
}

impl ErrorType for I2c {
    type Error = Error;
}

impl asynchronous::I2c for I2c {
    async fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), Error> {
        let result = self.run(address, steps).await;
        self.stop();
        result
    }
}

impl blocking::I2c for I2c {
    fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), Error> {
        block_on(asynchronous::I2c::transaction(self, address, steps))
    }
}
