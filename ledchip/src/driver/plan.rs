//! Decides which frames a flush sends. It does no I/O, so blocking and async share it.

use core::mem;

use super::state::State;
use crate::spec::{Encoding, Extra, Frame, Startup};

/// The frames of one flush.
pub(super) struct Plan<'a> {
    encoding: &'static Encoding,
    startup: &'static Startup,
    ram: &'a [u8],
    /// The first address that no burst has passed yet.
    address: u8,
    /// A bit for each byte that is due, from that address up.
    due_bytes: u16,
    /// Whether the command that comes before the next burst was sent.
    is_prepared: bool,
    control: u8,
    is_off: bool,
    control_is_due: bool,
    may_blank: bool,
    extras_sent: u8,
}

impl<'a> Plan<'a> {
    /// Leaves `state` as not started: call [`State::flushed`] once every frame is through.
    pub fn new(
        state: &mut State,
        ram: &'a [u8],
        encoding: &'static Encoding,
        startup: &'static Startup,
    ) -> Self {
        let mut plan = Self {
            encoding,
            startup,
            ram,
            address: 0,
            due_bytes: state.due_bytes,
            is_prepared: false,
            control: state.control,
            is_off: state.is_off,
            control_is_due: state.control_is_due,
            may_blank: !state.was_started,
            extras_sent: startup.extras.len() as u8,
        };
        if !mem::take(&mut state.is_started) {
            plan.due_bytes = (1u32.wrapping_shl(ram.len() as u32) - 1) as u16;
            plan.control_is_due = true;
            plan.extras_sent = 0;
        }
        plan
    }

    fn ram_frame(&mut self) -> Frame<'a> {
        if let Some(command) = self.encoding.before_write {
            self.is_prepared = !self.is_prepared;
            if self.is_prepared {
                return Frame::bare(command);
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
        let data = self.ram.get(usize::from(start)..usize::from(self.address));
        Frame::Bytes(self.encoding.addresses.command(start), data.unwrap_or(&[]))
    }

    fn pass_byte(&mut self) {
        self.due_bytes >>= 1;
        self.address = self.address.wrapping_add(1);
    }

    /// The next bytes that this burst reaches at no more cost than a new burst would.
    fn worth_bridging(&self) -> u16 {
        match (self.encoding.auto_increments, self.encoding.before_write) {
            (false, _) => 0,
            (true, None) => 0b11,
            (true, Some(_)) => 0b111,
        }
    }

    fn control_frame(&self, is_off: bool) -> Frame<'a> {
        let control = match is_off {
            true => self.control & !self.encoding.off_mask | self.encoding.off_bits,
            false => self.control,
        };
        match self.encoding.control_opcode {
            Some(opcode) => Frame::Byte(opcode, control),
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
            if control_is_next && (self.encoding.control_first || !ram_is_next) {
                self.control_is_due = false;
                return Some(self.control_frame(self.is_off));
            }
            if ram_is_next {
                return Some(self.ram_frame());
            }
            let extra = *self.startup.extras.get(usize::from(self.extras_sent))?;
            self.extras_sent = self.extras_sent.wrapping_add(1);
            match extra {
                Extra::Command(command) => return Some(Frame::bare(command)),
                Extra::WithArgument(command, byte) => return Some(Frame::Byte(command, byte)),
                Extra::ControlOff if self.may_blank => return Some(self.control_frame(true)),
                Extra::ControlOff => {}
            }
        }
    }
}
