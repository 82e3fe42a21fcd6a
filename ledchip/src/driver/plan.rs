//! Decides which frames a flush sends. It does no I/O, so blocking and async share it.

use super::state::{Start, State};
use crate::bus::counter::{Counter, to_index};
use crate::contract::{AddressSet, Encoding, Extra, Frame, Sizes, Startup, limits};

/// The frames of one flush. A *burst* is a frame with a run of RAM bytes.
///
/// It is handed the chip's tables at each step. If it held them, an async flush would store them in
/// its future, where the compiler no longer sees that they are constants.
pub(super) struct Plan<'a, S: Sizes> {
    ram: &'a [u8],
    registers: &'a S::Registers,
    max_data_bytes: usize,
    /// The first address that no burst has passed yet.
    address: Counter,
    /// The bytes that are due, counted from that address.
    due_bytes: <S::AddressSet as AddressSet>::Word,
    /// Whether the command that comes before the next burst was sent.
    is_prepared: bool,
    control: u8,
    control_is_due: bool,
    start: Start,
    extras_passed: u8,
}

impl<'a, S: Sizes> Plan<'a, S> {
    /// Leaves a start-up due in `state`, until the caller knows that every frame got through.
    pub fn new(
        state: &'a mut State<S>,
        ram: &'a [u8],
        encoding: &Encoding,
        startup: &Startup,
        max_data_bytes: usize,
    ) -> Self {
        let start = state.begin_io();
        let chain = encoding.chain_for::<S>();
        let chip_bytes = chain.map_or(ram.len(), |chain| chain.bytes_per_chip.into());
        let writable = S::AddressSet::below(chip_bytes.wrapping_sub(startup.unused_bytes.into()));
        let (due_bytes, control_is_due) = match start {
            Start::No if startup.unused_bytes == 0 => (state.due_bytes, state.control_is_due),
            Start::No => (state.due_bytes & writable, state.control_is_due),
            _ => (writable, true),
        };
        let needs_no_extra = start == Start::No && state.registers.as_ref().is_empty();
        Self {
            ram,
            registers: &state.registers,
            max_data_bytes,
            address: 0,
            due_bytes: due_bytes.into(),
            is_prepared: false,
            control: state.control,
            control_is_due,
            start,
            extras_passed: if needs_no_extra {
                startup.extras.len() as u8
            } else {
                0
            },
        }
    }

    /// The frame to send next, or `None` when the flush is done.
    pub fn next_frame(&mut self, encoding: &Encoding, startup: &Startup) -> Option<Frame<'a>> {
        loop {
            let ram_is_due = self.due_bytes != AddressSet::EMPTY;
            let ram_is_next = ram_is_due && self.extras_passed >= startup.before_ram;
            let control_is_next =
                self.control_is_due && self.extras_passed >= startup.before_control;
            if ram_is_next && !(control_is_next && encoding.control_first) {
                return self.ram_frame(encoding);
            }
            if control_is_next {
                self.control_is_due = false;
                return Some(control_frame(self.control, encoding));
            }
            let extra = *startup.extras.get(usize::from(self.extras_passed))?;
            self.extras_passed = self.extras_passed.wrapping_add(1);
            if let Some(frame) = self.extra_frame(extra, encoding) {
                return Some(frame);
            }
        }
    }

    fn ram_frame(&mut self, encoding: &Encoding) -> Option<Frame<'a>> {
        if let Some(command) = encoding.before_write {
            self.is_prepared = !self.is_prepared;
            if self.is_prepared {
                return Some(Frame::bare(command));
            }
        }
        while self.due_bytes.low_byte() & 1 == 0 {
            self.pass_byte();
        }
        let first = self.address;
        self.pass_byte();
        while self.due_bytes.low_byte() & self.within_reach(to_index(first), encoding) != 0 {
            self.pass_byte();
        }
        let end = match encoding.chain_for::<S>() {
            Some(_) => self.ram.len(),
            None => to_index(self.address),
        };
        let command = encoding.addresses.command(first as u8);
        Some(Frame::ram_bytes(
            command,
            self.ram.get(to_index(first)..end)?,
        ))
    }

    fn pass_byte(&mut self) {
        self.due_bytes = self.due_bytes.shifted_down();
        self.address = self.address.wrapping_add(1);
    }

    /// A bit for each of the next bytes that the burst from `first` should run on to, if it is due.
    #[inline(always)]
    fn within_reach(&self, first: usize, encoding: &Encoding) -> u8 {
        let breaks = encoding.breaks.iter().map(|at| usize::from(*at));
        let may_outgrow_bus = S::AddressSet::CAPACITY > limits::FRAME_DATA_BYTES;
        let bus_limit = may_outgrow_bus.then(|| first.saturating_add(self.max_data_bytes));
        let end = breaks.filter(|at| *at > first).chain(bus_limit).min();
        match end.map(|end| end.saturating_sub(to_index(self.address))) {
            Some(room @ ..8) => encoding.lookahead & ((1 << room) - 1),
            _ => encoding.lookahead,
        }
    }

    /// The frame of `extra`, if this flush sends it.
    fn extra_frame(&self, extra: Extra, encoding: &Encoding) -> Option<Frame<'a>> {
        let registers = self.registers.as_ref();
        let is_starting = self.start != Start::No;
        match extra {
            Extra::Register {
                index,
                opcode,
                mode_bits,
            } => {
                let register = registers.get(usize::from(index))?;
                let is_sent = register.is_due || is_starting && register.is_in_use;
                is_sent.then(|| Frame::register(opcode, register.value | mode_bits))
            }
            // Without registers, only a start-up gets here.
            _ if !registers.is_empty() && !is_starting => None,
            Extra::Command(command) => Some(Frame::bare(command)),
            Extra::WithArgument(command, byte) => Some(Frame::with_byte(command, byte)),
            Extra::ControlOff if self.start == Start::Again => None,
            Extra::ControlOff => Some(control_frame(encoding.switched_off(self.control), encoding)),
        }
    }
}

fn control_frame<'a>(control: u8, encoding: &Encoding) -> Frame<'a> {
    Frame::register(encoding.control_opcode, control)
}
