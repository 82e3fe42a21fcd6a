//! An SPI peripheral on CLK and DIO.

use embedded_hal::digital::OutputPin as _;
use embedded_hal::spi::{self as blocking, ErrorType, Operation};
use embedded_hal_async::spi as asynchronous;

use super::delay::yield_once;
use super::{OutputPin, Port, block_on, part_of_period};
use crate::error::Error;
use crate::line::{LineId, Output};
use crate::time::Ns;

/// An SPI bus in mode 3, most significant bit first, blocking and async.
///
/// MISO is on DIO, and MOSI reaches DIO through 1 kΩ. With nothing to write it sends zeros, as
/// many HALs do. An async transfer is pending once before each byte.
#[derive(Debug)]
pub struct SpiBus {
    port: Port,
    clk: LineId,
    dio: LineId,
    half_period: Ns,
}

impl SpiBus {
    #[track_caller]
    pub(crate) fn new(port: Port, clk: LineId, dio: LineId, hz: u32) -> Self {
        let half_period = part_of_period(hz, 2);
        Self {
            port,
            clk,
            dio,
            half_period,
        }
    }

    async fn exchange(&mut self, byte: u8) -> Result<u8, Error> {
        yield_once().await;
        self.port.mcu().call()?;
        let mut circuit = self.port.circuit();
        let mut received = 0;
        for bit in (0..8).rev() {
            let mosi = match byte >> bit & 1 {
                0 => Output::LowThroughResistor,
                _ => Output::HighThroughResistor,
            };
            circuit.drive(self.clk, Output::Low);
            circuit.drive(self.dio, mosi);
            circuit.wait(self.half_period);
            received |= u8::from(circuit.reads_high(self.dio)) << bit;
            circuit.drive(self.clk, Output::High);
            circuit.wait(self.half_period);
        }
        Ok(received)
    }
}

impl ErrorType for SpiBus {
    type Error = Error;
}

impl asynchronous::SpiBus for SpiBus {
    async fn read(&mut self, words: &mut [u8]) -> Result<(), Error> {
        self.transfer(words, &[]).await
    }

    async fn write(&mut self, words: &[u8]) -> Result<(), Error> {
        self.transfer(&mut [], words).await
    }

    async fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Error> {
        for index in 0..read.len().max(write.len()) {
            let received = self.exchange(*write.get(index).unwrap_or(&0)).await?;
            if let Some(word) = read.get_mut(index) {
                *word = received;
            }
        }
        Ok(())
    }

    async fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Error> {
        for word in words {
            *word = self.exchange(*word).await?;
        }
        Ok(())
    }

    async fn flush(&mut self) -> Result<(), Error> {
        Ok(())
    }
}

impl blocking::SpiBus for SpiBus {
    fn read(&mut self, words: &mut [u8]) -> Result<(), Error> {
        block_on(asynchronous::SpiBus::read(self, words))
    }

    fn write(&mut self, words: &[u8]) -> Result<(), Error> {
        block_on(asynchronous::SpiBus::write(self, words))
    }

    fn transfer(&mut self, read: &mut [u8], write: &[u8]) -> Result<(), Error> {
        block_on(asynchronous::SpiBus::transfer(self, read, write))
    }

    fn transfer_in_place(&mut self, words: &mut [u8]) -> Result<(), Error> {
        block_on(asynchronous::SpiBus::transfer_in_place(self, words))
    }

    fn flush(&mut self) -> Result<(), Error> {
        Ok(())
    }
}

/// An [`SpiBus`] with STB as its chip select. Like the devices of embedded-hal-bus, it adds no
/// wait around STB, and leaves STB low if a transaction is dropped.
#[derive(Debug)]
pub struct SpiDevice {
    bus: SpiBus,
    stb: OutputPin,
}

impl SpiDevice {
    pub(crate) fn new(bus: SpiBus, stb: OutputPin) -> Self {
        Self { bus, stb }
    }

    async fn run(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        use asynchronous::SpiBus as _;
        let bus = &mut self.bus;
        for operation in operations {
            match operation {
                Operation::Read(words) => bus.read(words).await?,
                Operation::Write(words) => bus.write(words).await?,
                Operation::Transfer(read, write) => bus.transfer(read, write).await?,
                Operation::TransferInPlace(words) => bus.transfer_in_place(words).await?,
                Operation::DelayNs(ns) => {
                    let deadline = bus.port.circuit().now + Ns::from(*ns);
                    bus.port.sleep_until(deadline).await;
                }
            }
        }
        Ok(())
    }
}

impl ErrorType for SpiDevice {
    type Error = Error;
}

impl asynchronous::SpiDevice for SpiDevice {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        self.stb.set_low()?;
        let result = self.run(operations).await;
        result.and(self.stb.set_high())
    }
}

impl blocking::SpiDevice for SpiDevice {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        block_on(asynchronous::SpiDevice::transaction(self, operations))
    }
}
