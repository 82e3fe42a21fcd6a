//! Sending to both displays, whatever happens to one.

use core::fmt;

use super::Joined;
use crate::panel::{AsyncFlush, Flush};

/// Which of two [`Joined`] displays failed, and why. One that is not named was flushed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum JoinedError<L, R> {
    /// Only the left one failed.
    Left(L),
    /// Only the right one failed.
    Right(R),
    /// Both failed.
    Both(L, R),
}

fn join<L, R>(left: Result<(), L>, right: Result<(), R>) -> Result<(), JoinedError<L, R>> {
    match (left, right) {
        (Ok(()), Ok(())) => Ok(()),
        (Err(left), Ok(())) => Err(JoinedError::Left(left)),
        (Ok(()), Err(right)) => Err(JoinedError::Right(right)),
        (Err(left), Err(right)) => Err(JoinedError::Both(left, right)),
    }
}

impl<L: fmt::Display, R: fmt::Display> fmt::Display for JoinedError<L, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Left(left) => write!(f, "left display: {left}"),
            Self::Right(right) => write!(f, "right display: {right}"),
            Self::Both(left, right) => write!(f, "left display: {left}; right display: {right}"),
        }
    }
}

impl<L: core::error::Error, R: core::error::Error> core::error::Error for JoinedError<L, R> {}

/// # Sending
impl<L: Flush, R: Flush> Joined<L, R> {
    /// Sends what changed to both displays. If one fails, the other is still flushed.
    pub fn flush(&mut self) -> Result<(), JoinedError<L::Error, R::Error>> {
        join(self.left.flush(), self.right.flush())
    }

    /// Sends everything again, as chips need after a brown-out.
    pub fn refresh(&mut self) -> Result<(), JoinedError<L::Error, R::Error>> {
        join(self.left.refresh(), self.right.refresh())
    }
}

/// # Sending, async
impl<L: AsyncFlush, R: AsyncFlush> Joined<L, R> {
    /// [`flush`](Self::flush), but async. The displays take turns, so they may share lines.
    pub async fn flush_async(&mut self) -> Result<(), JoinedError<L::Error, R::Error>> {
        join(
            self.left.flush_async().await,
            self.right.flush_async().await,
        )
    }

    /// [`refresh`](Self::refresh), but async.
    pub async fn refresh_async(&mut self) -> Result<(), JoinedError<L::Error, R::Error>> {
        join(
            self.left.refresh_async().await,
            self.right.refresh_async().await,
        )
    }
}

impl<L: Flush, R: Flush> Flush for Joined<L, R> {
    type Error = JoinedError<L::Error, R::Error>;

    fn flush(&mut self) -> Result<(), Self::Error> {
        Joined::flush(self)
    }

    fn refresh(&mut self) -> Result<(), Self::Error> {
        Joined::refresh(self)
    }
}

impl<L: AsyncFlush, R: AsyncFlush> AsyncFlush for Joined<L, R> {
    type Error = JoinedError<L::Error, R::Error>;

    async fn flush_async(&mut self) -> Result<(), Self::Error> {
        Joined::flush_async(self).await
    }

    async fn refresh_async(&mut self) -> Result<(), Self::Error> {
        Joined::refresh_async(self).await
    }
}
