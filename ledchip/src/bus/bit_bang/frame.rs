//! Puts the parts of a frame in order.

use super::lines::{LOW, Lines, RELEASED};
use super::pace::SAFE_RISE_NS;
use crate::Error;
use crate::bus::counter::Counter;
use crate::bus::{BitOrder, Link, NinthClock, Transport};

/// The result of a call on the bus `B`.
pub type Done<B, T = ()> = Result<T, Error<<B as Transport>::Error>>;

/// A bit-banged bus: its lines, and what begins and ends a frame on them.
pub trait Wire: Transport {
    /// Whether it carries chips whose frames begin with a [`Link::header`].
    const HAS_HEADERS: bool;

    fn lines(&mut self) -> &mut impl Lines<Error = Self::Error>;

    /// Begins a frame, after checking and measuring the lines if that is due.
    fn open(&mut self, link: Link) -> Done<Self>;

    /// Ends a frame, wherever it stands.
    fn close(&mut self, link: Link) -> Done<Self>;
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
    fn send(&mut self, link: Link, frame: Frame<'_>) -> Done<Self>;

    async fn send_async(&mut self, link: Link, frame: Frame<'_>) -> Done<Self>;
}

#[inline(always)]
pub fn write<W: Wire>(wire: &mut W, link: Link, frame: Frame<'_>) -> Done<W> {
    begin(wire, link)?;
    let result = write_bytes(wire, link, frame);
    finish(wire, link, result)
}

pub fn read<W: Wire>(wire: &mut W, link: Link, command: u8, reply: &mut [u8]) -> Done<W> {
    begin(wire, link)?;
    let result = write_bytes(wire, link, Frame::new(command, &[]))
        .and_then(|()| read_bytes(wire, link, reply));
    finish(wire, link, result)
}

#[inline(always)]
fn write_bytes<W: Wire>(wire: &mut W, link: Link, frame: Frame<'_>) -> Done<W> {
    let (mut byte, mut data) = (frame.command, frame.data.iter());
    if let Some(address) = frame.address_byte {
        write_rest_of_byte(wire, link, in_wire_order(link, address), 8)?;
    }
    if write_header(wire, link, frame.command)? {
        match data.next() {
            Some(next) => byte = *next,
            None => return Ok(()),
        }
    }
    loop {
        write_rest_of_byte(wire, link, in_wire_order(link, byte), 8)?;
        match data.next() {
            Some(next) => byte = *next,
            None => return Ok(()),
        }
    }
}

fn read_bytes<W: Wire>(wire: &mut W, link: Link, reply: &mut [u8]) -> Done<W> {
    turn(wire, link)?;
    let mut left = reply.len();
    for byte in reply {
        left -= 1;
        for _ in 0..8u8 {
            read_bit(wire, link, byte)?;
        }
        end_read_byte(wire, link, left == 0)?;
    }
    Ok(())
}

/// Sends the command as a header, if the chip has those, and tells whether it did.
#[inline(always)]
pub(super) fn write_header<W: Wire>(wire: &mut W, link: Link, command: u8) -> Done<W, bool> {
    let Some((bits, count)) = link.header(command).filter(|_| W::HAS_HEADERS) else {
        return Ok(false);
    };
    for place in (0..count).rev() {
        wire.lines()
            .shift(link, bits.wrapping_shr(place.into()) as u8, 1)?;
    }
    Ok(true)
}

pub(super) fn begin<W: Wire>(wire: &mut W, link: Link) -> Done<W> {
    wire.open(link).inspect_err(|error| give_up(wire, error))
}

/// Closes a frame whatever became of it, so that the chip does not take other traffic for its own.
pub(super) fn finish<W: Wire>(wire: &mut W, link: Link, result: Done<W>) -> Done<W> {
    let result = result.inspect_err(|error| rest_after(wire, error));
    let closed = wire.close(link);
    result.and(closed).inspect_err(|error| give_up(wire, error))
}

fn give_up<W: Wire>(wire: &mut W, error: &Error<W::Error>) {
    rest_after(wire, error);
    wire.restart();
}

/// A pin that fails cuts a wait short, and the next edge must still keep the chip's limits.
fn rest_after<W: Wire>(wire: &mut W, error: &Error<W::Error>) {
    if let Error::Bus(_) = error {
        wire.lines().pause(SAFE_RISE_NS);
    }
}

pub(super) fn in_wire_order(link: Link, byte: u8) -> u8 {
    link.bit_order().reorder(BitOrder::LsbFirst, byte)
}

/// Sends the last `count` bits of a byte, and takes its ACK.
pub(super) fn write_rest_of_byte<W: Wire>(
    wire: &mut W,
    link: Link,
    bits: u8,
    count: Counter,
) -> Done<W> {
    if link.ninth_clock() == NinthClock::None {
        return wire.lines().shift(link, bits, count).map(drop);
    }
    let is_high = wire.lines().shift(link, bits, count + 1)?;
    end_ninth_clock(wire, link)?;
    match !is_high || link.ninth_clock() == NinthClock::Silent {
        true => Ok(()),
        false => Err(Error::NoAck),
    }
}

fn end_ninth_clock<W: Wire>(wire: &mut W, link: Link) -> Done<W> {
    if link.ack_pulse_ns() > 0 {
        wire.lines().pause(link.ack_pulse_ns());
    }
    wire.lines().await_chip(link)
}

/// Hands DIO to the chip, between a read command and its reply.
pub(super) fn turn<W: Wire>(wire: &mut W, link: Link) -> Done<W> {
    // After a ninth clock CLK is low already, and the first bit releases DIO.
    if link.ninth_clock() == NinthClock::None {
        wire.lines().set_dio(true)?;
    }
    wire.lines().pause(link.read_wait_ns());
    Ok(())
}

pub(super) fn read_bit<W: Wire>(wire: &mut W, link: Link, byte: &mut u8) -> Done<W> {
    let bit = u8::from(wire.lines().read_bit(link)?);
    *byte = match link.bit_order() {
        BitOrder::LsbFirst => *byte >> 1 | bit << 7,
        BitOrder::MsbFirst => *byte << 1 | bit,
    };
    Ok(())
}

/// Not every chip acknowledges its own byte, so nothing is checked.
pub(super) fn end_read_byte<W: Wire>(wire: &mut W, link: Link, is_last: bool) -> Done<W> {
    if link.ninth_clock() != NinthClock::None {
        wire.lines().await_chip(link)?;
        // On true I²C, the MCU's ACK asks for another byte.
        let asks_for_more = !is_last && !link.i2c_addresses().is_empty();
        let level = if asks_for_more { LOW } else { RELEASED };
        wire.lines().shift(link, level, 1)?;
        end_ninth_clock(wire, link)?;
    }
    Ok(())
}
