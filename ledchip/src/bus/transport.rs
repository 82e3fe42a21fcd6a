//! What a driver asks of a bus.
// As in embedded-hal-async: executors on a microcontroller need no `Send`.
#![allow(async_fn_in_trait)]

use super::Link;
use crate::Error;
use crate::contract::limits;

/// What every bus has, blocking or async.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bus",
    note = "take one from `ledchip::bus`; a bit-banged bus needs embedded-hal 1 pins and a delay"
)]
pub trait Transport {
    /// The error of its pins or its peripheral.
    type Error: core::fmt::Debug;

    /// Tells the bus that the chip may have been unplugged or replaced. It must do no I/O.
    ///
    /// The bit-banged buses measure their lines again before the next frame.
    fn restart(&mut self) {}

    /// How many bytes of data one frame may have: at least 16, which is the default.
    ///
    /// A driver splits a longer run of RAM into several frames.
    fn max_data_bytes(&self) -> usize {
        limits::FRAME_DATA_BYTES
    }
}

/// A bus that can carry chips of the kind `P`, which is one of [`protocol`](super::protocol).
#[diagnostic::on_unimplemented(
    message = "this chip is a `{P}`, which this bus cannot carry",
    label = "wrong bus for this chip",
    note = "a chip with STB takes `ThreeWire` or `Spi`, one without takes `TwoWire`, and one with a single input takes `Uart`",
    note = "`I2c` carries only an `I2cLikeChip`: the chip's page lists its buses",
    note = "a chip that acknowledges needs a DIO that can be read, so not `write_only`"
)]
pub trait Carries<P> {}

/// A blocking bus that sends frames.
///
/// ```
/// use core::convert::Infallible;
/// use ledchip::bus::{Bus, Carries, Link, Transport, protocol::ThreeWireChip};
/// use ledchip::chips::gn1616::Gn1616;
/// use ledchip::Error;
///
/// /// Keeps the frames, where a real one would send them.
/// struct Recorder(Vec<Vec<u8>>);
///
/// impl Carries<ThreeWireChip> for Recorder {}
///
/// impl Transport for Recorder {
///     type Error = Infallible;
/// }
///
/// impl Bus for Recorder {
///     fn write(&mut self, _: Link, command: u8, data: &[u8]) -> Result<(), Error<Infallible>> {
///         self.0.push([&[command], data].concat());
///         Ok(())
///     }
///
///     fn wait_ms(&mut self, ms: u16) -> Result<(), Error<Infallible>> {
///         std::thread::sleep(std::time::Duration::from_millis(ms.into()));
///         Ok(())
///     }
/// }
///
/// let mut chip = Gn1616::new(Recorder(Vec::new()));
/// chip.flush()?;
/// assert_eq!(chip.release().0.last(), Some(&vec![0x8F]));
/// # Ok::<(), Error<Infallible>>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a blocking bus",
    note = "it needs a blocking peripheral and a blocking delay; with async ones, call the `_async` method"
)]
pub trait Bus: Transport {
    /// Sends one frame, `command` and then `data`, within the limits of `link`.
    ///
    /// `data` has at most [`max_data_bytes`](Transport::max_data_bytes), except for a
    /// [`ThreeWireChain`](super::protocol::ThreeWireChain).
    ///
    /// On return the frame has taken effect, and another may follow at once. After an error the
    /// chip may have got any part of it, and the next call must still begin a frame of its own.
    fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Result<(), Error<Self::Error>>;

    /// Waits for at least `ms` milliseconds. It is for a chip's power-on time, and its key scan.
    fn wait_ms(&mut self, ms: u16) -> Result<(), Error<Self::Error>>;
}

/// A blocking bus that can read keys too.
#[diagnostic::on_unimplemented(
    message = "this bus cannot read keys",
    label = "`{Self}` cannot read",
    note = "a bit-banged bus needs an open-drain DIO that can be read, so not `write_only`"
)]
pub trait ReadBus: Bus {
    /// Sends `command` and fills `reply`, of at most 8 bytes, in one frame. See [`Bus::write`].
    fn read(&mut self, link: Link, command: u8, reply: &mut [u8])
    -> Result<(), Error<Self::Error>>;
}

/// [`Bus`], but async. A future that is dropped counts as an error.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an async bus",
    note = "it needs an async peripheral and an async delay; a bit-banged bus needs a delay that is blocking too, which `Delays` makes from two"
)]
pub trait AsyncBus: Transport {
    /// [`Bus::write`], but async.
    async fn write_async(
        &mut self,
        link: Link,
        command: u8,
        data: &[u8],
    ) -> Result<(), Error<Self::Error>>;

    /// [`Bus::wait_ms`], but async.
    async fn wait_ms_async(&mut self, ms: u16) -> Result<(), Error<Self::Error>>;
}

/// [`ReadBus`], but async.
#[diagnostic::on_unimplemented(
    message = "this bus cannot read keys asynchronously",
    note = "a bit-banged bus needs an open-drain DIO that can be read, so not `write_only`"
)]
pub trait AsyncReadBus: AsyncBus {
    /// [`ReadBus::read`], but async.
    async fn read_async(
        &mut self,
        link: Link,
        command: u8,
        reply: &mut [u8],
    ) -> Result<(), Error<Self::Error>>;
}
