//! The parts of a frame, with other tasks running in between.
//!
//! The waits are polls and not times, so no timer can stand in for them.

use core::future::poll_fn;
use core::mem;
use core::task::Poll;

use super::frame::{self, Done, Frame, Wire};
use super::lines::Lines;
use crate::bus::Link;

/// Sends a frame, and fills `reply`.
pub async fn transfer<W: Wire>(
    wire: &mut W,
    link: Link,
    sent: Frame<'_>,
    reply: &mut [u8],
) -> Done<W> {
    frame::begin(wire, link)?;
    let mut open = OpenFrame {
        wire,
        link,
        is_done: false,
    };
    let result = open.run(sent, reply).await;
    open.is_done = true;
    frame::finish(open.wire, link, result)
}

/// A frame that is closed if its future is dropped.
struct OpenFrame<'a, W: Wire> {
    wire: &'a mut W,
    link: Link,
    is_done: bool,
}

impl<W: Wire> OpenFrame<'_, W> {
    async fn run(&mut self, sent: Frame<'_>, reply: &mut [u8]) -> Done<W> {
        let (wire, link) = (&mut *self.wire, self.link);
        let is_slow = wire.lines().is_slow();
        // Never after seven bits, where the clock of a stop would complete a wrong byte.
        let single_bits = if is_slow { 6 } else { 0 };
        let is_header = frame::write_header(wire, link, sent.command)?;
        let command = (!is_header).then_some(sent.command);
        for byte in sent.address_byte.iter().chain(&command).chain(sent.data) {
            let mut bits = frame::in_wire_order(link, *byte);
            for _ in 0..single_bits {
                wire.lines().shift(link, bits, 1)?;
                bits = bits >> 1 | 0x80;
                yield_now().await;
            }
            frame::write_rest_of_byte(wire, link, bits, 8 - single_bits)?;
            yield_now().await;
        }
        if !reply.is_empty() {
            frame::turn(wire, link)?;
        }
        let mut left = reply.len();
        for byte in reply {
            left -= 1;
            for _ in 0..8u8 {
                frame::read_bit(wire, link, byte)?;
                if is_slow {
                    yield_now().await;
                }
            }
            frame::end_read_byte(wire, link, left == 0)?;
            yield_now().await;
        }
        Ok(())
    }
}

impl<W: Wire> Drop for OpenFrame<'_, W> {
    fn drop(&mut self) {
        if !self.is_done {
            // There is nobody to tell of an error, and the next frame checks the lines.
            let _ = self.wire.close(self.link);
            self.wire.restart();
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
