//! Puts the parts of a frame in order, blocking or async.

use core::future::poll_fn;
use core::mem;
use core::task::Poll;

use crate::Error;
use crate::bus::{BitOrder, Link, Transport};

/// The parts of a frame. Each blocks, and starts and ends with the lines at rest.
pub trait Wire: Transport {
    fn is_slow(&self) -> bool;

    /// Begins a frame, after checking and measuring the lines if that is due.
    fn open(&mut self, link: Link) -> Result<(), Error<Self::Error>>;

    fn write_bit(&mut self, link: Link, bit: Bit) -> Result<(), Error<Self::Error>>;

    /// Does what follows each byte. `false` means that a due ACK did not come.
    fn end_byte(&mut self, link: Link) -> Result<bool, Error<Self::Error>>;

    /// Hands DIO to the chip, between a read command and its reply.
    fn turn(&mut self, link: Link) -> Result<(), Error<Self::Error>>;

    fn read_bit(&mut self, link: Link) -> Result<bool, Error<Self::Error>>;

    /// Ends a frame, wherever it stands.
    fn close(&mut self, link: Link) -> Result<(), Error<Self::Error>>;
}

/// A level for DIO, in bit 1, and the level before it, in bit 0: only a rise is slow.
#[derive(Clone, Copy)]
pub struct Bit(usize);

impl Bit {
    pub const LOW: Self = Self(0b00);
    pub const RISING: Self = Self(0b10);
    /// DIO released for an ACK. No byte's bits reach the top bit.
    pub const NINTH: Self = Self(!0b01);

    pub fn invites_ack(self) -> bool {
        self.0 > usize::MAX / 2
    }

    pub fn is_high(self) -> bool {
        self.0 & 0b10 != 0
    }

    pub fn rises(self) -> bool {
        self.0 & 0b11 == Self::RISING.0
    }
}

/// The bits of `byte` in wire order, on a line that may have been low before.
fn bits(link: Link, byte: u8) -> impl ExactSizeIterator<Item = Bit> {
    let mut rest = usize::from(link.bit_order().reorder(BitOrder::LsbFirst, byte)) << 2;
    (0..8usize).map(move |_| {
        rest >>= 1;
        Bit(rest)
    })
}

fn shift_in(link: Link, byte: u8, bit: bool) -> u8 {
    match link.bit_order() {
        BitOrder::LsbFirst => byte >> 1 | u8::from(bit) << 7,
        BitOrder::MsbFirst => byte << 1 | u8::from(bit),
    }
}

fn expect_ack<W: Wire>(wire: &mut W, link: Link) -> Result<(), Error<W::Error>> {
    wire.end_byte(link)?.then_some(()).ok_or(Error::NoAck)
}

/// Closes a frame whatever became of it, so that the chip does not take other traffic for its own.
fn finish<W: Wire>(
    wire: &mut W,
    link: Link,
    result: Result<(), Error<W::Error>>,
) -> Result<(), Error<W::Error>> {
    let closed = wire.close(link);
    result.and(closed).inspect_err(|_| wire.restart())
}

fn begin<W: Wire>(wire: &mut W, link: Link) -> Result<(), Error<W::Error>> {
    wire.open(link).inspect_err(|_| wire.restart())
}

#[inline(never)]
pub fn write<W: Wire>(
    wire: &mut W,
    link: Link,
    command: u8,
    data: &[u8],
) -> Result<(), Error<W::Error>> {
    begin(wire, link)?;
    let result = write_bytes(wire, link, command, data);
    finish(wire, link, result)
}

pub fn read<W: Wire>(
    wire: &mut W,
    link: Link,
    command: u8,
    reply: &mut [u8],
) -> Result<(), Error<W::Error>> {
    begin(wire, link)?;
    let result = write_bytes(wire, link, command, &[]).and_then(|()| read_bytes(wire, link, reply));
    finish(wire, link, result)
}

fn write_bytes<W: Wire>(
    wire: &mut W,
    link: Link,
    command: u8,
    data: &[u8],
) -> Result<(), Error<W::Error>> {
    let (mut byte, mut data) = (command, data.iter());
    loop {
        for bit in bits(link, byte) {
            wire.write_bit(link, bit)?;
        }
        expect_ack(wire, link)?;
        match data.next() {
            Some(next) => byte = *next,
            None => return Ok(()),
        }
    }
}

fn read_bytes<W: Wire>(wire: &mut W, link: Link, reply: &mut [u8]) -> Result<(), Error<W::Error>> {
    wire.turn(link)?;
    for byte in reply {
        for _ in 0..8u8 {
            *byte = shift_in(link, *byte, wire.read_bit(link)?);
        }
        // Not every chip acknowledges its own byte.
        wire.end_byte(link)?;
    }
    Ok(())
}

/// An async frame. If its future is dropped, it is closed.
struct OpenFrame<'a, W: Wire> {
    wire: &'a mut W,
    link: Link,
    is_closed: bool,
}

impl<W: Wire> OpenFrame<'_, W> {
    async fn run(&mut self, sent: &[&[u8]; 2], reply: &mut [u8]) -> Result<(), Error<W::Error>> {
        let (wire, link) = (&mut *self.wire, self.link);
        for byte in sent.iter().copied().flatten() {
            let mut bits = bits(link, *byte);
            while let Some(bit) = bits.next() {
                wire.write_bit(link, bit)?;
                // A stop takes a clock, which after seven bits would complete a wrong byte.
                if wire.is_slow() && bits.len() > 1 {
                    yield_now().await;
                }
            }
            expect_ack(wire, link)?;
            yield_now().await;
        }
        if !reply.is_empty() {
            wire.turn(link)?;
        }
        for byte in reply {
            for _ in 0..8u8 {
                *byte = shift_in(link, *byte, wire.read_bit(link)?);
                if wire.is_slow() {
                    yield_now().await;
                }
            }
            wire.end_byte(link)?;
            yield_now().await;
        }
        Ok(())
    }
}

impl<W: Wire> Drop for OpenFrame<'_, W> {
    fn drop(&mut self) {
        if !self.is_closed {
            // There is nobody to tell, and the next frame checks the lines.
            let _ = self.wire.close(self.link);
            self.wire.restart();
        }
    }
}

/// Sends a frame, and fills `reply`.
///
/// The waits are polls and not times, so no timer can stand in for them. The bits are clocked as
/// in blocking code, and other tasks run in between.
pub async fn transfer<W: Wire>(
    wire: &mut W,
    link: Link,
    (command, data): (u8, &[u8]),
    reply: &mut [u8],
) -> Result<(), Error<W::Error>> {
    begin(wire, link)?;
    let mut frame = OpenFrame {
        wire,
        link,
        is_closed: false,
    };
    let result = frame.run(&[&[command], data], reply).await;
    frame.is_closed = true;
    finish(frame.wire, link, result)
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

/// Implements the four bus traits for a [`Wire`] whose last three parameters are `Dio`, `D` and
/// `P`, and that has a field `lines`.
macro_rules! impl_buses {
    ($bus:ident<$($pin:ident),+>) => {
        const _: () = {
            use embedded_hal_async::delay::DelayNs as AsyncDelayNs;
            use $crate::bus::{AsyncBus, AsyncReadBus, Bus, ReadBus};

            impl<$($pin: OutputPin,)+ Dio: DataPin, D: DelayNs, P: Pace> Bus
                for $bus<$($pin,)+ Dio, D, P>
            {
                fn write(&mut self, link: Link, command: u8, data: &[u8]) -> Done<Self> {
                    frame::write(self, link, command, data)
                }

                fn wait_ms(&mut self, ms: u16) -> Done<Self> {
                    self.lines.delay.delay_ms(ms.into());
                    Ok(())
                }
            }

            #[diagnostic::do_not_recommend]
            impl<$($pin: OutputPin,)+ Dio: OutputPin + InputPin, D: DelayNs, P: Pace> ReadBus
                for $bus<$($pin,)+ Dio, D, P>
            {
                fn read(&mut self, link: Link, command: u8, reply: &mut [u8]) -> Done<Self> {
                    frame::read(self, link, command, reply)
                }
            }

            #[diagnostic::do_not_recommend]
            impl<$($pin: OutputPin,)+ Dio: DataPin, D: DelayNs + AsyncDelayNs, P: Pace> AsyncBus
                for $bus<$($pin,)+ Dio, D, P>
            {
                async fn write_async(&mut self, link: Link, command: u8, data: &[u8]) -> Done<Self> {
                    frame::transfer(self, link, (command, data), &mut []).await
                }

                async fn wait_ms_async(&mut self, ms: u16) -> Done<Self> {
                    AsyncDelayNs::delay_ms(&mut self.lines.delay, ms.into()).await;
                    Ok(())
                }
            }

            #[diagnostic::do_not_recommend]
            impl<$($pin: OutputPin,)+ Dio, D, P: Pace> AsyncReadBus for $bus<$($pin,)+ Dio, D, P>
            where
                Dio: OutputPin + InputPin,
                D: DelayNs + AsyncDelayNs,
            {
                async fn read_async(
                    &mut self,
                    link: Link,
                    command: u8,
                    reply: &mut [u8],
                ) -> Done<Self> {
                    frame::transfer(self, link, (command, &[]), reply).await
                }
            }
        };
    };
}

pub(super) use impl_buses;

/// The result of a call on the bus `B`.
pub type Done<B, T = ()> = Result<T, Error<<B as Transport>::Error>>;
