//! The parts of a frame, with other tasks running in between.
//!
//! The waits are polls and not times, so no timer can stand in for them.

use core::future::poll_fn;
use core::mem;
use core::task::Poll;

use super::frame::{self, BusResult, Frame, PinBus};
use super::lines::Lines;
use super::pace::Waits;
use crate::Error;
use crate::bus::Link;

/// Sends a frame, and fills `reply`.
pub async fn transfer<B: PinBus>(
    bus: &mut B,
    link: Link,
    sent: Frame<'_>,
    reply: &mut [u8],
) -> BusResult<B> {
    let result = async {
        if !bus.lines().waits().is_ready() {
            recover(bus, link).await?;
        }
        bus.open(link)?;
        let mut open = OpenFrame {
            bus: &mut *bus,
            link,
            is_done: false,
        };
        let result = open.run(sent, reply).await;
        open.is_done = true;
        frame::close(open.bus, link, result)
    };
    result.await.inspect_err(|error| frame::give_up(bus, error))
}

async fn recover<B: PinBus>(bus: &mut B, link: Link) -> BusResult<B> {
    for _ in 0..B::RECOVERY_STEPS {
        bus.recover(link)?;
        yield_now().await;
        if bus.lines().waits().is_ready() {
            return Ok(());
        }
    }
    Err(Error::DioStuckLow)
}

/// A frame that is closed if its future is dropped.
struct OpenFrame<'a, B: PinBus> {
    bus: &'a mut B,
    link: Link,
    is_done: bool,
}

impl<B: PinBus> OpenFrame<'_, B> {
    async fn run(&mut self, sent: Frame<'_>, reply: &mut [u8]) -> BusResult<B> {
        let (bus, link) = (&mut *self.bus, self.link);
        let is_slow = bus.lines().waits().is_slow();
        // It never yields after seven bits, where the clock of a stop would complete a wrong byte.
        let single_bits = if is_slow { 6 } else { 0 };

        let mut command = Some(sent.command);
        if let Some(header) = frame::header::<B>(link, sent.command) {
            command = None;
            for bit in header {
                bus.lines().clock(link, bit).map_err(Error::Bus)?;
                if is_slow {
                    yield_now().await;
                }
            }
        }
        for byte in sent.address_byte.iter().chain(&command).chain(sent.data) {
            let (mut bits, mut is_high) = (frame::bits_of(link, *byte), false);
            for _ in 0..single_bits {
                is_high = bus
                    .lines()
                    .send_bits(link, bits, 1, is_high)
                    .map_err(Error::Bus)?;
                bits = bus.lines().skip_bit(bits);
                yield_now().await;
            }
            frame::end_byte(bus, link, bits, 8 - single_bits, is_high)?;
            yield_now().await;
        }

        let mut left = reply.len();
        if left > 0 {
            frame::turn_around(bus, link)?;
        }
        for byte in reply {
            for _ in 0..8u8 {
                frame::read_bit(bus, link, byte)?;
                if is_slow {
                    yield_now().await;
                }
            }
            left -= 1;
            frame::end_reply_byte(bus, link, left == 0)?;
            yield_now().await;
        }
        Ok(())
    }
}

impl<B: PinBus> Drop for OpenFrame<'_, B> {
    fn drop(&mut self) {
        if !self.is_done {
            // There is nobody to tell of an error, and the next frame checks the lines.
            let _ = self.bus.close(self.link);
            self.bus.restart();
        }
    }
}

/// Lets the executor run its other tasks once.
pub async fn yield_now() {
    let mut has_yielded = false;
    poll_fn(|context| {
        if mem::replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
