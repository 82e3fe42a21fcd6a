//! Decides which frames a flush sends. It does no I/O, so blocking and async share it.

use super::state::{Start, State};
use crate::bus::counter::{Counter, to_index};
use crate::contract::{Encoding, Extra, Frame, Startup};

/// The frames of one flush.
pub(super) struct Plan<'a> {
    encoding: &'static Encoding,
    startup: &'static Startup,
    ram: &'a [u8],
    /// The first address that no burst has passed yet.
    address: Counter,
    /// A bit for each byte that is due, from that address up.
    due_bytes: usize,
    /// Whether the command that comes before the next burst was sent.
    is_prepared: bool,
    control: u8,
    control_is_due: bool,
    may_blank: bool,
    extras_sent: u8,
}

impl<'a> Plan<'a> {
    /// Leaves a start-up due in `state`, until the caller knows that every frame got through.
    pub fn new(
        state: &mut State,
        ram: &'a [u8],
        encoding: &'static Encoding,
        startup: &'static Startup,
    ) -> Self {
        let start = state.begin_io();
        let (due_bytes, control_is_due, extras_sent) = match start {
            Start::No => (
                state.due_bytes.into(),
                state.control_is_due,
                startup.extras.len() as u8,
            ),
            // One bit for each byte of RAM.
            _ => ((1u32.wrapping_shl(ram.len() as u32) - 1) as usize, true, 0),
        };
        Self {
            encoding,
            startup,
            ram,
            address: 0,
            due_bytes,
            is_prepared: false,
            control: state.control,
            control_is_due,
            may_blank: matches!(start, Start::First | Start::Cold),
            extras_sent,
        }
    }

    fn ram_frame(&mut self) -> Option<Frame<'a>> {
        if let Some(command) = self.encoding.before_write {
            self.is_prepared = !self.is_prepared;
            if self.is_prepared {
                return Some(Frame::bare(command));
            }
        }
        while self.due_bytes & 1 == 0 {
            self.pass_byte();
        }
        let start = self.address;
        self.pass_byte();
        while self.due_bytes & self.worth_bridging() != 0 {
            self.pass_byte();
        }
        let data = self.ram.get(to_index(start)..to_index(self.address))?;
        Some(Frame::with_bytes(
            self.encoding.addresses.command(start as u8),
            data,
        ))
    }

    fn pass_byte(&mut self) {
        self.due_bytes >>= 1;
        self.address = self.address.wrapping_add(1);
    }

    /// The next bytes that this burst reaches at no more cost than a new burst would.
    fn worth_bridging(&self) -> usize {
        match (self.encoding.auto_increments, self.encoding.before_write) {
            (false, _) => 0,
            (true, None) => 0b11,
            (true, Some(_)) => 0b111,
        }
    }

    fn control_frame(&self, control: u8) -> Frame<'a> {
        match self.encoding.control_opcode {
            Some(opcode) => Frame::with_byte(opcode, control),
            None => Frame::bare(control),
        }
    }
}

impl<'a> Iterator for Plan<'a> {
    type Item = Frame<'a>;

    fn next(&mut self) -> Option<Frame<'a>> {
        loop {
            let ram_is_next = self.due_bytes != 0 && self.extras_sent >= self.startup.before_ram;
            let control_is_next =
                self.control_is_due && self.extras_sent >= self.startup.before_control;
            if ram_is_next && !(control_is_next && self.encoding.control_first) {
                return self.ram_frame();
            }
            if control_is_next {
                self.control_is_due = false;
                return Some(self.control_frame(self.control));
            }
            let extra = *self.startup.extras.get(usize::from(self.extras_sent))?;
            self.extras_sent = self.extras_sent.wrapping_add(1);
            match extra {
                Extra::Command(command) => return Some(Frame::bare(command)),
                Extra::WithArgument(command, byte) => return Some(Frame::with_byte(command, byte)),
                Extra::ControlOff if self.may_blank => {
                    return Some(self.control_frame(self.encoding.switched_off(self.control)));
                }
                Extra::ControlOff => {}
            }
        }
    }
}
