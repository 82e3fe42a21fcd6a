//! Waiting on the virtual clock.

use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use super::Port;
use crate::time::Ns;

/// A delay that moves the virtual clock, and returns at once in real time.
///
/// An async wait is pending once, so that a test can drop a future there. Its time passes when
/// it is polled again, so a dropped wait takes none.
#[derive(Clone, Debug)]
pub struct Delay(Port);

impl Delay {
    pub(crate) fn new(port: Port) -> Self {
        Self(port)
    }

    async fn sleep(&self, span: Ns) {
        let deadline = self.0.mcu().plan_sleep(span);
        self.0.sleep_until(deadline).await;
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.mcu().delay(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.sleep(ns.into()).await;
    }
}

impl Port {
    pub(super) async fn sleep_until(&self, deadline: Ns) {
        yield_once().await;
        self.mcu().sleep_until(deadline);
    }
}

pub(super) async fn yield_once() {
    let mut yielded = false;
    poll_fn(|context| {
        if std::mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

/// Polls a future until it is done. This is all the executor that simulated waits need.
pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    loop {
        if let Poll::Ready(output) = future.as_mut().poll(&mut context) {
            return output;
        }
    }
}
