//! Three-wire chips on an SPI peripheral.

mod dropped;
mod frame;
mod packing;

use core::mem;

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, SpiDevice};
use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;

use crate::Error;
use crate::bus::protocol::{ThreeWireBitsChip, ThreeWireChain, ThreeWireChip};
use crate::bus::{AsyncBus, AsyncReadBus, Bus, Carries, Link, ReadBus, Transport};
use dropped::EndOnDrop;
use frame::{Frame, Operations, Pauses, reorder};

/// An `SpiDevice`, with the chip's STB, CS or LOAD as its chip select.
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

impl<S, D> Spi<S, D> {
    /// Takes a device whose clock is within the chip's limit. It does no I/O.
    ///
    /// The device must carry out `Operation::DelayNs`, which makes the pauses before key data and
    /// before STB rises. One that refuses gives [`Error::SpiCannotPause`], and takes
    /// [`slow`](Self::slow).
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

    /// Whether a failure of `frame` may mean that the device refuses pauses. Its error cannot say
    /// so. It does if the frame fails once more, and then gets through without them.
    #[inline(always)]
    fn may_refuse(&self, frame: &Frame<'_>) -> bool {
        frame.has_pauses() && self.pauses == Pauses::Device
    }
}

/// Skips a wait of zero, on which some HALs hang.
#[inline(always)]
fn wait(delay: &mut impl DelayNs, ns: u32) {
    if ns > 0 {
        delay.delay_ns(ns);
    }
}

async fn wait_async(delay: &mut impl AsyncDelayNs, ns: u32) {
    if ns > 0 {
        delay.delay_ns(ns).await;
    }
}

impl<S: SpiDevice, D: DelayNs> Spi<S, D> {
    #[inline(always)]
    fn send(&mut self, mut frame: Frame<'_>) -> Result<(), Error<S::Error>> {
        let Err(error) = self.transact(&mut frame, self.pauses) else {
            return Ok(());
        };
        if self.may_refuse(&frame)
            && self.transact(&mut frame, Pauses::Device).is_err()
            && self.transact(&mut frame, Pauses::SlowClock).is_ok()
        {
            return Err(Error::SpiCannotPause);
        }
        Err(Error::Bus(error))
    }

    fn transact(&mut self, frame: &mut Frame<'_>, pauses: Pauses) -> Result<(), S::Error> {
        if mem::replace(&mut self.was_cut, true) {
            wait(&mut self.delay, frame.link.clock_to_strobe_ns());
            self.device.transaction(&mut [])?;
        }
        wait(&mut self.delay, frame.link.frame_gap_ns());
        let mut operations = Operations::new();
        frame.list(pauses, &mut operations);
        self.device.transaction(operations.as_mut_slice())?;
        self.was_cut = false;
        Ok(())
    }
}

impl<S: AsyncSpiDevice, D: AsyncDelayNs> Spi<S, D> {
    async fn send_async(&mut self, mut frame: Frame<'_>) -> Result<(), Error<S::Error>> {
        let Err(error) = self.transact_async(&mut frame, self.pauses).await else {
            return Ok(());
        };
        if self.may_refuse(&frame)
            && self
                .transact_async(&mut frame, Pauses::Device)
                .await
                .is_err()
            && self
                .transact_async(&mut frame, Pauses::SlowClock)
                .await
                .is_ok()
        {
            return Err(Error::SpiCannotPause);
        }
        Err(Error::Bus(error))
    }

    async fn transact_async(
        &mut self,
        frame: &mut Frame<'_>,
        pauses: Pauses,
    ) -> Result<(), S::Error> {
        if mem::replace(&mut self.was_cut, true) {
            wait_async(&mut self.delay, frame.link.clock_to_strobe_ns()).await;
            self.device.transaction(&mut []).await?;
        }
        wait_async(&mut self.delay, frame.link.frame_gap_ns()).await;
        let guard = EndOnDrop::arm(self, frame.link).await;
        let mut operations = Operations::new();
        frame.list(pauses, &mut operations);
        let outcome = guard
            .spi
            .device
            .transaction(operations.as_mut_slice())
            .await;
        guard.disarm();
        self.was_cut = outcome.is_err();
        outcome
    }
}

impl<S, D> Carries<ThreeWireChip> for Spi<S, D> {}

impl<S, D> Carries<ThreeWireChain> for Spi<S, D> {}

impl<S, D> Carries<ThreeWireBitsChip> for Spi<S, D> {}

impl<S: ErrorType, D> Transport for Spi<S, D> {
    type Error = S::Error;
}

impl<S: SpiDevice, D: DelayNs> Bus for Spi<S, D> {
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Result<(), Error<S::Error>> {
        let (frame, second) = Frame::write(link, command, data)?;
        self.send(frame)?;
        second.map_or(Ok(()), |frame| self.send(frame))
    }

    fn wait_ms(&mut self, ms: u16) -> Result<(), Error<S::Error>> {
        self.delay.delay_ms(ms.into());
        Ok(())
    }
}

impl<S: SpiDevice, D: DelayNs> ReadBus for Spi<S, D> {
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Result<(), Error<S::Error>> {
        self.send(Frame::read(link, command, reply)?)?;
        reorder(link, reply);
        Ok(())
    }
}

impl<S: AsyncSpiDevice, D: AsyncDelayNs> AsyncBus for Spi<S, D> {
    async fn write_async(
        &mut self,
        link: Link,
        command: u8,
        data: &[u8],
    ) -> Result<(), Error<S::Error>> {
        let (frame, second) = Frame::write(link, command, data)?;
        self.send_async(frame).await?;
        match second {
            Some(frame) => self.send_async(frame).await,
            None => Ok(()),
        }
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
        self.send_async(Frame::read(link, command, reply)?).await?;
        reorder(link, reply);
        Ok(())
    }
}
