//! `Uart`, on a writer whose `flush` returns early.

use std::cell::RefCell;
use std::convert::Infallible;
use std::time::Duration;

use embedded_io::Write;
use ledchip::bus::Uart;
use ledchip::chips::tm1652::{Chip, Mode6x7, Tm1652};
use ledchip::sim::{self, block_on};

use super::*;

const DIGITS: [u8; 6] = [0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D];

/// embassy-rp 0.10's `BufferedUartTx`, and the time that passes beside it.
///
/// Its `flush` waits only for the ring buffer, which empties at once into a FIFO of 32 bytes. So a
/// frame goes out during the wait that follows it.
struct BufferedTx {
    sim: Sim<Chip>,
    wire: RefCell<sim::Uart>,
    fifo: RefCell<Vec<u8>>,
}

impl BufferedTx {
    fn new(baud: u32) -> Self {
        let sim = Sim::new();
        Self {
            wire: RefCell::new(sim.uart().with_baud(baud)),
            fifo: RefCell::default(),
            sim,
        }
    }
}

impl embedded_io::ErrorType for &BufferedTx {
    type Error = Infallible;
}

impl Write for &BufferedTx {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        self.fifo.borrow_mut().extend(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl embedded_io_async::Write for &BufferedTx {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        Write::write(self, bytes)
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl embedded_hal::delay::DelayNs for &BufferedTx {
    fn delay_ns(&mut self, ns: u32) {
        let end = self.sim.now() + Duration::from_nanos(ns.into());
        self.wire.borrow_mut().write_all(&self.fifo.take()).unwrap();
        self.sim.advance_to(end);
    }
}

impl embedded_hal_async::delay::DelayNs for &BufferedTx {
    async fn delay_ns(&mut self, ns: u32) {
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}

#[test]
fn frames_stay_apart_when_flush_leaves_them_in_a_fifo() {
    // The datasheet's nominal rate, and one near its slowest.
    for baud in [19_200, 17_600] {
        let (blocking, asynchronous) = (BufferedTx::new(baud), BufferedTx::new(baud));
        let [mut first, mut second] = [&blocking, &asynchronous].map(|tx| {
            let mut chip = Tm1652::new(Uart::new(tx, tx), Mode6x7);
            chip.set_ram(DIGITS);
            chip
        });
        first.flush().unwrap();
        assert_shows(&blocking.sim, &DIGITS);
        block_on(second.flush_async()).unwrap();
        assert_shows(&asynchronous.sim, &DIGITS);
    }
}
