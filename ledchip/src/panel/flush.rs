//! Sending a picture, for code that serves any display.

use super::{Board, Panel};
use crate::Error;
use crate::bus::{AsyncBus, Bus};
use crate::draw::Controls;

/// A [`Panel`] on a blocking bus, or several that are [`Joined`](super::Joined). It is sealed.
pub trait Flush: Controls {
    /// An [`Error`] for a panel, and a [`JoinedError`](super::JoinedError) for several.
    type Error;

    /// Sends what changed since the last flush.
    fn flush(&mut self) -> Result<(), Self::Error>;

    /// Sends everything again, as a chip needs after a brown-out.
    fn refresh(&mut self) -> Result<(), Self::Error>;
}

/// [`Flush`] on async buses. It is sealed.
#[allow(async_fn_in_trait)]
pub trait AsyncFlush: Controls {
    /// An [`Error`] for a panel, and a [`JoinedError`](super::JoinedError) for several.
    type Error;

    /// Sends what changed since the last flush.
    async fn flush_async(&mut self) -> Result<(), Self::Error>;

    /// Sends everything again, as a chip needs after a brown-out.
    async fn refresh_async(&mut self) -> Result<(), Self::Error>;
}

impl<P: Board, B: Bus> Flush for Panel<P, B> {
    type Error = Error<B::Error>;

    fn flush(&mut self) -> Result<(), Self::Error> {
        self.driver.flush()
    }

    fn refresh(&mut self) -> Result<(), Self::Error> {
        self.driver.refresh()
    }
}

impl<P: Board, B: AsyncBus> AsyncFlush for Panel<P, B> {
    type Error = Error<B::Error>;

    async fn flush_async(&mut self) -> Result<(), Self::Error> {
        self.driver.flush_async().await
    }

    async fn refresh_async(&mut self) -> Result<(), Self::Error> {
        self.driver.refresh_async().await
    }
}
