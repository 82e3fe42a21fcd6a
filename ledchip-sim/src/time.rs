//! Time in whole nanoseconds.

use std::time::Duration;

/// A time on the virtual clock or in a capture, or a span of it, in nanoseconds.
pub(crate) type Ns = u64;

/// The time of an event that is not going to happen.
pub(crate) const NEVER: Ns = Ns::MAX;

/// Over a century, and early enough that sums of a few times cannot overflow.
pub(crate) const LATEST: Ns = NEVER / 4;

/// Saturates at [`LATEST`].
pub(crate) fn nanoseconds(duration: Duration) -> Ns {
    duration.as_nanos().min(LATEST.into()) as Ns
}
