//! Chips with one UART input.

use embedded_hal::delay::DelayNs;
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use embedded_io::{ErrorType, Write};
use embedded_io_async::Write as AsyncWrite;

use super::buffer::Buffer;
use crate::Error;
use crate::bus::protocol::UartChip;
use crate::bus::{AsyncBus, Bus, Carries, Link, Transport};

/// The sending half of a UART, set to the baud rate and the parity on the chip's page.
///
/// A frame ends when the line idles, so each is followed by a wait of some milliseconds. The
/// writer must not pause inside a frame: a task that is kept waiting needs a buffered or DMA one.
#[derive(Debug)]
pub struct Uart<W, D> {
    writer: W,
    delay: D,
    /// The length of the frame that has not ended yet, or zero. It stays if a frame fails or is
    /// dropped.
    unended: usize,
}

impl<W, D> Uart<W, D> {
    /// Takes the writer and a delay. It does no I/O.
    pub const fn new(writer: W, delay: D) -> Self {
        Self {
            writer,
            delay,
            unended: 0,
        }
    }

    /// Gives them back.
    pub fn release(self) -> (W, D) {
        (self.writer, self.delay)
    }
}

/// What is left of `bytes` after a write. `write_all` would panic where this gives an error.
fn unsent<E>(bytes: &[u8], written: Result<usize, E>) -> Result<&[u8], Error<E>> {
    match written.map_err(Error::Bus)? {
        0 => Err(Error::WriteZero),
        count => Ok(bytes.get(count..).unwrap_or_default()),
    }
}

/// How long after `flush` a frame of `len` bytes has surely ended.
///
/// Some HALs return from `flush` with the whole frame still in a FIFO. The link's gap allows for
/// one byte of it. The unit is one that every HAL's delay gets right.
fn end_of_frame_us(link: Link, len: usize) -> u32 {
    let others = link
        .framing
        .uart_byte_ns
        .saturating_mul(len.saturating_sub(1) as u32);
    // Dividing by 1,000 would take a routine on small MCUs. This is under 1 % more.
    let ns = link.frame_gap_ns().saturating_add(others);
    (ns >> 10) + (ns >> 15) + 2
}

impl<W: Write, D: DelayNs> Uart<W, D> {
    fn end_frame(&mut self, link: Link) -> Result<(), Error<W::Error>> {
        self.writer.flush().map_err(Error::Bus)?;
        self.delay.delay_us(end_of_frame_us(link, self.unended));
        self.unended = 0;
        Ok(())
    }
}

impl<W: AsyncWrite, D: AsyncDelayNs> Uart<W, D> {
    async fn end_frame_async(&mut self, link: Link) -> Result<(), Error<W::Error>> {
        self.writer.flush().await.map_err(Error::Bus)?;
        self.delay
            .delay_us(end_of_frame_us(link, self.unended))
            .await;
        self.unended = 0;
        Ok(())
    }
}

impl<W, D> Carries<UartChip> for Uart<W, D> {}

impl<W: ErrorType, D> Transport for Uart<W, D> {
    type Error = W::Error;
}

impl<W: Write, D: DelayNs> Bus for Uart<W, D> {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Result<(), Error<W::Error>> {
        let mut buffer = Buffer::EMPTY;
        let mut bytes = &*buffer.fill(command, data)?;
        if self.unended > 0 {
            self.end_frame(link)?;
        }
        self.unended = bytes.len();
        while !bytes.is_empty() {
            bytes = unsent(bytes, self.writer.write(bytes))?;
        }
        self.end_frame(link)
    }

    fn wait_ms(&mut self, ms: u16) -> Result<(), Error<W::Error>> {
        self.delay.delay_ms(ms.into());
        Ok(())
    }
}

impl<W: AsyncWrite, D: AsyncDelayNs> AsyncBus for Uart<W, D> {
    async fn write_async(
        &mut self,
        link: Link,
        command: u8,
        data: &[u8],
    ) -> Result<(), Error<W::Error>> {
        let mut buffer = Buffer::EMPTY;
        let mut bytes = &*buffer.fill(command, data)?;
        if self.unended > 0 {
            self.end_frame_async(link).await?;
        }
        self.unended = bytes.len();
        while !bytes.is_empty() {
            bytes = unsent(bytes, self.writer.write(bytes).await)?;
        }
        self.end_frame_async(link).await
    }

    async fn wait_ms_async(&mut self, ms: u16) -> Result<(), Error<W::Error>> {
        self.delay.delay_ms(ms.into()).await;
        Ok(())
    }
}
