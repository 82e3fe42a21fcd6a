//! Puts the parts of a frame in order.

use super::lines::{Before, Lines};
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
    begin(bus, link)?;
    let result = write_bytes(bus, link, frame);
    finish(bus, link, result)
}

pub fn read<B: PinBus>(bus: &mut B, link: Link, command: u8, reply: &mut [u8]) -> BusResult<B> {
    begin(bus, link)?;
    let asked = write_bytes(bus, link, Frame::new(command, &[]));
    let result = asked.and_then(|()| read_bytes(bus, link, reply));
    finish(bus, link, result)
}

fn begin<B: PinBus>(bus: &mut B, link: Link) -> BusResult<B> {
    let mut steps = 0;
    while !bus.lines().waits().is_ready() {
        recover(bus, link, &mut steps)?;
    }
    open(bus, link)
}

#[inline(always)]
fn write_bytes<B: PinBus>(bus: &mut B, link: Link, frame: Frame<'_>) -> BusResult<B> {
    let (mut byte, mut data) = (frame.command, frame.data.iter());
    if let Some(byte) = frame.address_byte {
        write_byte(bus, link, byte)?;
    }
    if let Some(header) = header::<B>(link, frame.command) {
        for bit in header {
            bus.lines().send_bits(link, bit, 1, Before::Low)?;
        }
        let Some(first) = data.next() else {
            return Ok(());
        };
        byte = *first;
    }
    loop {
        write_byte(bus, link, byte)?;
        let Some(next) = data.next() else {
            return Ok(());
        };
        byte = *next;
    }
}

fn write_byte<B: PinBus>(bus: &mut B, link: Link, byte: u8) -> BusResult<B> {
    let bits = in_wire_order(link, byte);
    bus.lines().send_bits(link, bits, 8, before_byte(link))?;
    take_ack(bus, link)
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

/// Takes one more step of recovery, unless those so far should have been enough.
pub(super) fn recover<B: PinBus>(bus: &mut B, link: Link, steps: &mut Counter) -> BusResult<B> {
    if *steps == B::RECOVERY_STEPS {
        return Err(Error::DioStuckLow);
    }
    *steps += 1;
    bus.recover(link).inspect_err(|error| give_up(bus, error))
}

pub(super) fn open<B: PinBus>(bus: &mut B, link: Link) -> BusResult<B> {
    bus.open(link).inspect_err(|error| give_up(bus, error))
}

/// Closes a frame whatever became of it, so that the chip does not take other traffic for its own.
pub(super) fn finish<B: PinBus>(bus: &mut B, link: Link, result: BusResult<B>) -> BusResult<B> {
    let result = result.inspect_err(|error| rest_after(bus, error));
    let closed = bus.close(link);
    result.and(closed).inspect_err(|error| give_up(bus, error))
}

fn give_up<B: PinBus>(bus: &mut B, error: &Error<B::Error>) {
    rest_after(bus, error);
    bus.restart();
}

/// A pin that fails cuts a wait short, and the next edge must still keep the chip's limits.
fn rest_after<B: PinBus>(bus: &mut B, error: &Error<B::Error>) {
    if let Error::Bus(_) = error {
        bus.lines().pause(SAFE_RISE_NS);
    }
}

/// The bits that stand for the command, each in a bit 0, if the chip's frames have a header.
#[inline(always)]
pub(super) fn header<B: PinBus>(link: Link, command: u8) -> Option<impl Iterator<Item = u8>> {
    let (bits, count) = link.header(command).filter(|_| B::HAS_HEADERS)?;
    let places = (0..u32::from(count)).rev();
    Some(places.map(move |place| bits.wrapping_shr(place) as u8))
}

/// The byte with its first bit in bit 0.
pub(super) fn in_wire_order(link: Link, byte: u8) -> u8 {
    link.bit_order().reorder(BitOrder::LsbFirst, byte)
}

pub(super) fn before_byte(link: Link) -> Before {
    match link.ninth_clock() {
        NinthClock::None => Before::Low,
        NinthClock::Silent | NinthClock::Ack => Before::Chips,
    }
}

/// Gives the ninth clock after a byte that was sent, if the chip has one.
pub(super) fn take_ack<B: PinBus>(bus: &mut B, link: Link) -> BusResult<B> {
    if link.ninth_clock() == NinthClock::None {
        return Ok(());
    }
    let is_high = ninth_clock(bus, link, true)?;
    if is_high && link.ninth_clock() == NinthClock::Ack {
        return Err(Error::NoAck);
    }
    Ok(())
}

fn ninth_clock<B: PinBus>(bus: &mut B, link: Link, bit: bool) -> BusResult<B, bool> {
    let is_high = bus.lines().clock(link, bit)?;
    bus.lines().pause(link.ack_pulse_ns());
    bus.lines().await_chip(link)?;
    Ok(is_high)
}

/// Hands DIO to the chip, between a read command and its reply.
pub(super) fn turn_around<B: PinBus>(bus: &mut B, link: Link) -> BusResult<B> {
    // After a ninth clock CLK is low already, and the first bit releases DIO.
    if link.ninth_clock() == NinthClock::None {
        bus.lines().set_dio(true)?;
    }
    bus.lines().pause(link.read_wait_ns());
    Ok(())
}

pub(super) fn read_bit<B: PinBus>(bus: &mut B, link: Link, byte: &mut u8) -> BusResult<B> {
    let bit = u8::from(bus.lines().read_bit(link)?);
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
    if link.ninth_clock() != NinthClock::None {
        // On true I²C, the MCU asks for another byte with an ACK of its own.
        let asks_for_more = !is_last && !link.i2c_addresses().is_empty();
        bus.lines().await_chip(link)?;
        ninth_clock(bus, link, !asks_for_more)?;
    }
    Ok(())
}
