//! Three-wire chips on an SPI peripheral.

use core::mem;

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use super::buffer::Buffer;
use crate::Error;
use crate::bus::protocol::ThreeWireChip;
use crate::bus::{AsyncBus, AsyncReadBus, BitOrder, Bus, Carries, Link, ReadBus, Transport};

/// An `SpiDevice`, with the chip's STB as its chip select.
///
/// Set it to mode 3 and to the usual MSB first: bits are reversed here, as many peripherals can't.
/// To read keys, wire MISO to DIO, and MOSI to DIO through 1 kΩ.
#[derive(Debug)]
pub struct Spi<S, D> {
    device: S,
    delay: D,
    pauses: Pauses,
    /// Whether the last transaction failed or was dropped, and so may have left STB low.
    was_cut: bool,
}

/// Who makes the pauses inside a frame.
#[derive(Clone, Copy, Debug)]
enum Pauses {
    Device,
    SlowClock,
}

impl<S, D> Spi<S, D> {
    /// Takes a device whose clock is within the chip's limit. It does no I/O.
    ///
    /// The device must carry out `Operation::DelayNs`, which makes the pauses before key data and
    /// before STB rises. For one that can't, there is [`slow`](Self::slow).
    pub const fn new(device: S, delay: D) -> Self {
        Self::with(device, delay, Pauses::Device)
    }

    /// Takes a device that has no delay, such as embedded-hal-bus makes with `new_no_delay`.
    ///
    /// Half a period of its clock must cover the chip's pauses: 250 kHz does for 2 µs.
    pub const fn slow(device: S, delay: D) -> Self {
        Self::with(device, delay, Pauses::SlowClock)
    }

    const fn with(device: S, delay: D, pauses: Pauses) -> Self {
        Self {
            device,
            delay,
            pauses,
            was_cut: false,
        }
    }

    /// Gives the device and the delay back.
    pub fn release(self) -> (S, D) {
        (self.device, self.delay)
    }
}

/// One frame, as the peripheral shifts it.
struct Transfer<'a> {
    link: Link,
    sent: Buffer,
    reply: &'a mut [u8],
}

impl<'a> Transfer<'a> {
    fn new<E>(link: Link, command: u8, data: &[u8], reply: &'a mut [u8]) -> Result<Self, Error<E>> {
        let mut sent = Buffer::new(command, data)?;
        reorder(link, sent.bytes());
        // MOSI stays high, so that its resistor pulls DIO up while the chip replies.
        reply.fill(0xFF);
        Ok(Self { link, sent, reply })
    }

    /// Room for the operations, and how many there are.
    fn operations(&mut self, pauses: Pauses) -> ([Operation<'_, u8>; 4], usize) {
        let write = Operation::Write(self.sent.bytes());
        let turn = Operation::DelayNs(self.link.read_wait_ns());
        let end = Operation::DelayNs(self.link.clock_to_strobe_ns());
        let reads = !self.reply.is_empty();
        let read = Operation::TransferInPlace(self.reply);
        match (pauses, reads) {
            (Pauses::Device, true) => ([write, turn, read, end], 4),
            (Pauses::Device, false) => ([write, end, turn, read], 2),
            (Pauses::SlowClock, _) => ([write, read, turn, end], 1 + usize::from(reads)),
        }
    }

    fn finish(self) {
        reorder(self.link, self.reply);
    }
}

fn reorder(link: Link, bytes: &mut [u8]) {
    for byte in bytes {
        *byte = link.bit_order().reorder(BitOrder::MsbFirst, *byte);
    }
}

impl<S: SpiDevice, D: DelayNs> Spi<S, D> {
    fn run(&mut self, mut transfer: Transfer<'_>) -> Result<(), Error<S::Error>> {
        let link = transfer.link;
        if mem::replace(&mut self.was_cut, true) {
            self.delay.delay_ns(link.clock_to_strobe_ns());
            self.device.transaction(&mut []).map_err(Error::Bus)?;
        }
        self.delay.delay_ns(link.frame_gap_ns());
        let (mut operations, count) = transfer.operations(self.pauses);
        let operations = operations.get_mut(..count).unwrap_or_default();
        self.device.transaction(operations).map_err(Error::Bus)?;
        self.was_cut = false;
        transfer.finish();
        Ok(())
    }
}

impl<S: AsyncSpiDevice, D: AsyncDelayNs> Spi<S, D> {
    async fn run_async(&mut self, mut transfer: Transfer<'_>) -> Result<(), Error<S::Error>> {
        let link = transfer.link;
        if mem::replace(&mut self.was_cut, true) {
            self.delay.delay_ns(link.clock_to_strobe_ns()).await;
            (self.device.transaction(&mut []).await).map_err(Error::Bus)?;
        }
        self.delay.delay_ns(link.frame_gap_ns()).await;
        let (mut operations, count) = transfer.operations(self.pauses);
        let operations = operations.get_mut(..count).unwrap_or_default();
        (self.device.transaction(operations).await).map_err(Error::Bus)?;
        self.was_cut = false;
        transfer.finish();
        Ok(())
    }
}

impl<S, D> Carries<ThreeWireChip> for Spi<S, D> {}

impl<S: ErrorType, D> Transport for Spi<S, D> {
    type Error = S::Error;
}

impl<S: SpiDevice, D: DelayNs> Bus for Spi<S, D> {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Result<(), Error<S::Error>> {
        self.run(Transfer::new(link, command, data, &mut [])?)
    }

    fn wait_ms(&mut self, ms: u16) -> Result<(), Error<S::Error>> {
        self.delay.delay_ms(ms.into());
        Ok(())
    }
}

impl<S: SpiDevice, D: DelayNs> ReadBus for Spi<S, D> {
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Result<(), Error<S::Error>> {
        self.run(Transfer::new(link, command, &[], reply)?)
    }
}

impl<S: AsyncSpiDevice, D: AsyncDelayNs> AsyncBus for Spi<S, D> {
    async fn write_async(
        &mut self,
        link: Link,
        command: u8,
        data: &[u8],
    ) -> Result<(), Error<S::Error>> {
        let transfer = Transfer::new(link, command, data, &mut [])?;
        self.run_async(transfer).await
    }

    async fn wait_ms_async(&mut self, ms: u16) -> Result<(), Error<S::Error>> {
        self.delay.delay_ms(ms.into()).await;
        Ok(())
    }
}

impl<S: AsyncSpiDevice, D: AsyncDelayNs> AsyncReadBus for Spi<S, D> {
    async fn read_async(
        &mut self,
        link: Link,
        command: u8,
        reply: &mut [u8],
    ) -> Result<(), Error<S::Error>> {
        let transfer = Transfer::new(link, command, &[], reply)?;
        self.run_async(transfer).await
    }
}
