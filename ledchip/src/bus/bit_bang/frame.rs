//! Puts the parts of a frame in order.

use super::bits::Bits;
use super::lines::Lines;
use super::pace::{SAFE_RISE_NS, Waits};
use crate::Error;
use crate::bus::counter::Counter;
use crate::bus::{BitOrder, Link, NinthClock, Transport};

/// The result of a call on the bus `B`.
pub type BusResult<B, T = ()> = Result<T, Error<<B as Transport>::Error>>;

/// A bit-banged bus: its lines, and what begins and ends a frame on them.
pub trait PinBus: Transport {
    /// Whether it carries chips whose frames begin with a [`Link::header`].
    const HAS_HEADERS: bool;
    /// How often [`recover`](Self::recover) may have to be called.
    const RECOVERY_STEPS: Counter;

    fn lines(&mut self) -> &mut impl Lines<Error = Self::Error>;

    /// Takes a step from any state of lines and chip towards idle lines that have been checked.
    fn recover(&mut self, link: Link) -> BusResult<Self>;

    /// Begins a frame on idle lines.
    fn open(&mut self, link: Link) -> BusResult<Self>;

    /// Ends a frame, wherever it stands.
    fn close(&mut self, link: Link) -> BusResult<Self>;
}

/// What the MCU sends in one frame.
#[derive(Clone, Copy)]
pub struct Frame<'a> {
    /// What comes before the command, for a chip with an I²C address.
    pub address_byte: Option<u8>,
    pub command: u8,
    pub data: &'a [u8],
}

impl<'a> Frame<'a> {
    #[inline(always)]
    pub fn new(command: u8, data: &'a [u8]) -> Self {
        Self {
            address_byte: None,
            command,
            data,
        }
    }
}

/// A bit-banged bus, with lines of its own or shared ones.
#[allow(async_fn_in_trait)]
pub trait SendFrame: Transport {
    fn send(&mut self, link: Link, frame: Frame<'_>) -> BusResult<Self>;

    async fn send_async(&mut self, link: Link, frame: Frame<'_>) -> BusResult<Self>;
}

#[inline(always)]
pub fn write<B: PinBus>(bus: &mut B, link: Link, frame: Frame<'_>) -> BusResult<B> {
    in_frame(bus, link, |bus| write_bytes(bus, link, frame))
}

pub fn read<B: PinBus>(bus: &mut B, link: Link, command: u8, reply: &mut [u8]) -> BusResult<B> {
    in_frame(bus, link, |bus| {
        write_bytes(bus, link, Frame::new(command, &[]))?;
        read_bytes(bus, link, reply)
    })
}

#[inline(always)]
fn in_frame<B: PinBus>(
    bus: &mut B,
    link: Link,
    body: impl FnOnce(&mut B) -> BusResult<B>,
) -> BusResult<B> {
    let result = begin(bus, link).and_then(|()| {
        let result = body(bus);
        close(bus, link, result)
    });
    result.inspect_err(|error| give_up(bus, error))
}

/// Recovers if that is due, and opens the frame. As a call, it takes less flash.
#[inline(never)]
fn begin<B: PinBus>(bus: &mut B, link: Link) -> BusResult<B> {
    if !bus.lines().waits().is_ready() {
        recover(bus, link)?;
    }
    bus.open(link)
}

fn recover<B: PinBus>(bus: &mut B, link: Link) -> BusResult<B> {
    for _ in 0..B::RECOVERY_STEPS {
        bus.recover(link)?;
        if bus.lines().waits().is_ready() {
            return Ok(());
        }
    }
    Err(Error::DioStuckLow)
}

#[inline(always)]
fn write_bytes<B: PinBus>(bus: &mut B, link: Link, frame: Frame<'_>) -> BusResult<B> {
    let (mut byte, mut data) = (frame.command, frame.data);
    if let Some(byte) = frame.address_byte {
        end_byte(bus, link, bits_of(link, byte), 8, false)?;
    }
    if let Some(header) = header::<B>(link, frame.command) {
        for bit in header {
            bus.lines().clock(link, bit).map_err(Error::Bus)?;
        }
        let [first, rest @ ..] = data else {
            return Ok(());
        };
        (byte, data) = (*first, rest);
    }
    loop {
        end_byte(bus, link, bits_of(link, byte), 8, false)?;
        let [next, rest @ ..] = data else {
            return Ok(());
        };
        (byte, data) = (*next, rest);
    }
}

fn read_bytes<B: PinBus>(bus: &mut B, link: Link, reply: &mut [u8]) -> BusResult<B> {
    turn_around(bus, link)?;
    let mut left = reply.len();
    for byte in reply {
        for _ in 0..8u8 {
            read_bit(bus, link, byte)?;
        }
        left -= 1;
        end_reply_byte(bus, link, left == 0)?;
    }
    Ok(())
}

// The rest are the steps that blocking and async frames have in common.

/// Closes a frame whatever became of it, so that the chip does not take other traffic for its own.
pub(super) fn close<B: PinBus>(bus: &mut B, link: Link, result: BusResult<B>) -> BusResult<B> {
    let result = result.inspect_err(|error| rest_after(bus, error));
    let closed = bus.close(link);
    result.and(closed)
}

/// Has the next frame check the lines.
pub(super) fn give_up<B: PinBus>(bus: &mut B, error: &Error<B::Error>) {
    rest_after(bus, error);
    bus.restart();
}

/// A pin that fails cuts a wait short, and the next edge must still keep the chip's limits.
fn rest_after<B: PinBus>(bus: &mut B, error: &Error<B::Error>) {
    if let Error::Bus(_) = error {
        bus.lines().pause(SAFE_RISE_NS);
    }
}

/// The bits that stand for the command, if the chip's frames have a header.
#[inline(always)]
pub(super) fn header<B: PinBus>(link: Link, command: u8) -> Option<impl Iterator<Item = Bits>> {
    let (bits, count) = link.header(command).filter(|_| B::HAS_HEADERS)?;
    let places = (0..u32::from(count)).rev();
    Some(places.map(move |place| Bits::one_watched(bits.wrapping_shr(place) & 1 == 1)))
}

/// The bits of a byte, in the order of the wire.
pub(super) fn bits_of(link: Link, byte: u8) -> Bits {
    let levels = link.bit_order().reorder(BitOrder::LsbFirst, byte).into();
    // The first bit may follow an ACK.
    let watched = match link.ninth_clock() {
        NinthClock::None => 0xFF,
        NinthClock::Silent | NinthClock::Ack => 0xFE,
    };
    Bits { levels, watched }
}

/// Sends the last `count` bits of a byte, and its ninth clock if the chip has one.
pub(super) fn end_byte<B: PinBus>(
    bus: &mut B,
    link: Link,
    bits: Bits,
    count: Counter,
    was_high: bool,
) -> BusResult<B> {
    let has_ninth = link.ninth_clock() != NinthClock::None;
    let clocks = count + Counter::from(has_ninth);
    let is_high = bus
        .lines()
        .send_bits(link, bits, clocks, was_high)
        .map_err(Error::Bus)?;
    if has_ninth {
        end_ninth_clock(bus, link)?;
    }
    if is_high && link.ninth_clock() == NinthClock::Ack {
        return Err(Error::NoAck);
    }
    Ok(())
}

fn end_ninth_clock<B: PinBus>(bus: &mut B, link: Link) -> BusResult<B> {
    bus.lines().pause(link.ack_pulse_ns());
    bus.lines().await_chip(link).map_err(Error::Bus)
}

/// Hands DIO to the chip, between a read command and its reply.
pub(super) fn turn_around<B: PinBus>(bus: &mut B, link: Link) -> BusResult<B> {
    // After a ninth clock CLK is low already, and the first bit releases DIO.
    if link.ninth_clock() == NinthClock::None {
        bus.lines().set_dio(true).map_err(Error::Bus)?;
    }
    bus.lines().pause(link.read_wait_ns());
    Ok(())
}

pub(super) fn read_bit<B: PinBus>(bus: &mut B, link: Link, byte: &mut u8) -> BusResult<B> {
    let bit = u8::from(bus.lines().read_bit(link).map_err(Error::Bus)?);
    *byte = match link.bit_order() {
        BitOrder::LsbFirst => *byte >> 1 | bit << 7,
        BitOrder::MsbFirst => *byte << 1 | bit,
    };
    Ok(())
}

/// Gives the ninth clock after a byte that was read, if the chip has one.
///
/// Not every chip acknowledges its own byte, so nothing is checked.
pub(super) fn end_reply_byte<B: PinBus>(bus: &mut B, link: Link, is_last: bool) -> BusResult<B> {
    if link.ninth_clock() == NinthClock::None {
        return Ok(());
    }
    // On true I²C, the MCU asks for another byte with an ACK of its own.
    let asks_for_more = !is_last && !link.i2c_addresses().is_empty();
    let ninth = Bits::one(!asks_for_more);
    bus.lines().await_chip(link).map_err(Error::Bus)?;
    bus.lines().clock(link, ninth).map_err(Error::Bus)?;
    end_ninth_clock(bus, link)
}
