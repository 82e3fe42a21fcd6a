//! Raises STB when an async frame is dropped.
//!
//! Many devices leave their chip select low then. The chip would listen to the frames of the other
//! chips on the bus, or go on replying and garble them.

use core::future::poll_fn;
use core::pin::pin;
use core::task::{Context, Poll, Waker};

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::spi::SpiDevice;

use super::Spi;
use crate::bus::Link;

/// A `drop` cannot wait. Futures with nothing to wait for are ready well within this many polls.
const MOST_POLLS: u8 = 4;

/// Ends the frame when it is dropped, unless it has been [disarmed](Self::disarm).
pub(super) struct EndOnDrop<'a, S: SpiDevice, D: DelayNs> {
    pub spi: &'a mut Spi<S, D>,
    link: Link,
    /// The task's own, since Embassy's timer panics on any other.
    waker: Option<Waker>,
}

impl<'a, S: SpiDevice, D: DelayNs> EndOnDrop<'a, S, D> {
    pub async fn arm(spi: &'a mut Spi<S, D>, link: Link) -> Self {
        let waker = poll_fn(|context| Poll::Ready(Some(context.waker().clone()))).await;
        Self { spi, link, waker }
    }

    pub fn disarm(mut self) {
        self.waker = None;
    }
}

impl<S: SpiDevice, D: DelayNs> Drop for EndOnDrop<'_, S, D> {
    fn drop(&mut self) {
        if let Some(waker) = &self.waker {
            // Should this not get through, the chip's next frame tries again.
            let Spi { device, delay, .. } = self.spi;
            poll_briefly(
                super::wait_async(delay, self.link.clock_to_strobe_ns()),
                waker,
            );
            poll_briefly(device.transaction(&mut []), waker);
        }
    }
}

fn poll_briefly(future: impl Future, waker: &Waker) {
    let mut future = pin!(future);
    let mut context = Context::from_waker(waker);
    for _ in 0..MOST_POLLS {
        if future.as_mut().poll(&mut context).is_ready() {
            break;
        }
    }
}
