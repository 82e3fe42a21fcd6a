//! One frame, as the operations of an SPI transaction.

use embedded_hal::spi::Operation;

use super::packing::pack;
use crate::Error;
use crate::bus::peripheral::buffer::{Buffer, check_length};
use crate::bus::{BitOrder, Link};

/// The most that [`ReadBus::read`](crate::bus::ReadBus::read) asks for.
const LONGEST_REPLY: usize = 8;

/// Who makes the pauses inside a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pauses {
    Device,
    SlowClock,
}

pub(super) struct Frame<'a> {
    pub link: Link,
    start: Start,
    rest: Rest<'a>,
}

enum Start {
    Command([u8; 1]),
    /// The command and the data, with their bits rearranged for the peripheral.
    Rearranged(Buffer),
}

enum Rest<'a> {
    /// Bytes that go out as they are, so that a chain of any length needs no buffer.
    Data(&'a [u8]),
    /// Room for a reply, and the ones that MOSI sends meanwhile, so that its resistor pulls DIO up.
    /// They are in RAM for DMA, and apart because not every device can transfer in place.
    Reply(&'a mut [u8], [u8; LONGEST_REPLY]),
}

impl<'a> Frame<'a> {
    /// The frame that sends `command` and `data`, and the second one if it takes two.
    #[inline(always)]
    pub fn write<E>(
        link: Link,
        command: u8,
        data: &'a [u8],
    ) -> Result<(Self, Option<Self>), Error<E>> {
        let frame = |start, rest| Self {
            link,
            start,
            rest: Rest::Data(rest),
        };
        let rearranged = |buffer| frame(Start::Rearranged(buffer), &[]);
        if link.header(command).is_some() {
            check_length(data)?;
            let (first, second) = pack(link, command, data);
            Ok((rearranged(first), second.map(rearranged)))
        } else if link.bit_order() == BitOrder::MsbFirst {
            Ok((frame(Start::Command([command]), data), None))
        } else {
            let mut buffer = Buffer::EMPTY;
            reorder(link, buffer.fill(command, data)?);
            Ok((rearranged(buffer), None))
        }
    }

    /// The frame that sends `command` and fills `reply`. Call [`reorder`] on that afterwards.
    pub fn read<E>(link: Link, command: u8, reply: &'a mut [u8]) -> Result<Self, Error<E>> {
        if reply.len() > LONGEST_REPLY {
            return Err(Error::FrameTooLong);
        }
        let mut command = [command];
        reorder(link, &mut command);
        let start = Start::Command(command);
        let rest = Rest::Reply(reply, [0xFF; LONGEST_REPLY]);
        Ok(Self { link, start, rest })
    }

    /// Whether the chip needs time before its reply, or before STB rises.
    #[inline(always)]
    pub fn has_pauses(&self) -> bool {
        let waits = matches!(self.rest, Rest::Reply(..)) && self.link.read_wait_ns() > 0;
        waits || self.link.clock_to_strobe_ns() > 0
    }

    /// Adds the frame's operations to an empty list.
    #[inline(always)]
    pub fn list<'b>(&'b mut self, pauses: Pauses, operations: &mut Operations<'b>) {
        operations.push(Operation::Write(match &mut self.start {
            Start::Command(command) => command,
            Start::Rearranged(buffer) => buffer.bytes(),
        }));
        match &mut self.rest {
            Rest::Data([]) | Rest::Reply([], _) => {}
            Rest::Data(data) => operations.push(Operation::Write(data)),
            Rest::Reply(reply, ones) => {
                let ones = ones.get(..reply.len()).unwrap_or_default();
                operations.pause(pauses, self.link.read_wait_ns());
                operations.push(Operation::Transfer(reply, ones));
            }
        }
        operations.pause(pauses, self.link.clock_to_strobe_ns());
    }
}

/// Turns bytes from the chip's bit order to the peripheral's, or back.
pub(super) fn reorder(link: Link, bytes: &mut [u8]) {
    for byte in bytes {
        *byte = link.bit_order().reorder(BitOrder::MsbFirst, *byte);
    }
}

/// At most a write, a pause, a reply and another pause.
pub(super) struct Operations<'a> {
    slots: [Operation<'a, u8>; 4],
    len: usize,
}

impl<'a> Operations<'a> {
    /// An empty list. Its slots are written out, since a repeat brings `memcpy` into a firmware.
    #[inline(always)]
    pub fn new() -> Self {
        let unused = || Operation::DelayNs(0);
        let slots = [unused(), unused(), unused(), unused()];
        Self { slots, len: 0 }
    }

    #[inline(always)]
    fn push(&mut self, operation: Operation<'a, u8>) {
        if let Some(slot) = self.slots.get_mut(self.len) {
            *slot = operation;
            self.len += 1;
        }
    }

    /// A chip that needs no pause gets none, and so works on a device that has no delay.
    #[inline(always)]
    fn pause(&mut self, pauses: Pauses, ns: u32) {
        if pauses == Pauses::Device && ns > 0 {
            self.push(Operation::DelayNs(ns));
        }
    }

    #[inline(always)]
    pub fn as_mut_slice(&mut self) -> &mut [Operation<'a, u8>] {
        self.slots.get_mut(..self.len).unwrap_or_default()
    }
}
