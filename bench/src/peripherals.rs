//! An SPI device and an I²C controller that are volatile registers too.
//!
//! A transaction is a call, and handles every kind of operation, as on a real HAL.

use core::convert::Infallible;
use core::pin::pin;
use core::task::{Context, Poll, Waker};

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{self, SpiDevice};
use embedded_hal_async::i2c::{self, ErrorKind, I2c};

use crate::{Delay, Register};

fn exchange(byte: u8) -> u8 {
    Register::Data.write(byte.into());
    Register::Data.read() as u8
}

/// An SPI device.
pub struct Spi;

impl spi::ErrorType for Spi {
    type Error = Infallible;
}

impl SpiDevice for Spi {
    #[inline(never)]
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        Register::Clear.write(4);
        for operation in operations {
            match operation {
                spi::Operation::Write(bytes) => bytes.iter().for_each(|it| _ = exchange(*it)),
                spi::Operation::Read(bytes) | spi::Operation::TransferInPlace(bytes) => {
                    bytes.iter_mut().for_each(|it| *it = exchange(*it));
                }
                spi::Operation::Transfer(read, written) => {
                    for (read, written) in read.iter_mut().zip(*written) {
                        *read = exchange(*written);
                    }
                }
                spi::Operation::DelayNs(ns) => Delay.delay_ns(*ns),
            }
        }
        Register::Set.write(4);
        Ok(())
    }
}

/// An async I²C controller, which waits for the end of each transaction.
pub struct AsyncI2c;

impl i2c::ErrorType for AsyncI2c {
    type Error = ErrorKind;
}

impl I2c for AsyncI2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), ErrorKind> {
        start_i2c(address, operations);
        until_ready().await;
        match Register::Fault.read() {
            0 => Ok(()),
            _ => Err(ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Unknown)),
        }
    }
}

#[inline(never)]
fn start_i2c(address: u8, operations: &mut [i2c::Operation<'_>]) {
    exchange(address);
    for operation in operations {
        match operation {
            i2c::Operation::Write(bytes) => bytes.iter().for_each(|it| _ = exchange(*it)),
            i2c::Operation::Read(bytes) => bytes.iter_mut().for_each(|it| *it = exchange(0xFF)),
        }
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        Register::Wait.write(ns);
        until_ready().await;
    }
}

fn until_ready() -> impl Future<Output = ()> {
    core::future::poll_fn(|_| match Register::Input.read() {
        0 => Poll::Pending,
        _ => Poll::Ready(()),
    })
}

/// The least of an executor.
pub fn run(task: impl Future) -> ! {
    let mut task = pin!(task);
    let mut context = Context::from_waker(Waker::noop());
    while task.as_mut().poll(&mut context).is_pending() {}
    loop {
        Register::Fault.read();
    }
}
