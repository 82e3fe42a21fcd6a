//! What the chip has not been told yet. Nothing here depends on the kind of chip.

use core::mem;

use crate::contract::Encoding;
use crate::driver::power_on::PowerOn;

/// The control bytes come last: see [`Engine`](super::Engine).
#[derive(Debug)]
#[repr(C)]
pub(super) struct State {
    /// A bit for each address that was altered since the last flush.
    pub due_bytes: u16,
    pub control_is_due: bool,
    pub start: Start,
    /// The control byte, as it is sent.
    pub control: u8,
    /// The same, as it is while the display is on.
    pub control_when_on: u8,
}

/// Whether the next flush must start the chip up, and so send everything.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Start {
    No,
    /// The display may be lit, so this start-up must not blank it.
    Again,
    First,
    /// As `First`, and the chip has not had its time to power on.
    Cold,
}

impl PowerOn for Start {
    fn has_waited(&self) -> bool {
        *self != Self::Cold
    }

    fn set_waited(&mut self) {
        *self = Self::First;
    }
}

impl State {
    pub const fn new(control: u8) -> Self {
        Self {
            due_bytes: 0,
            control_is_due: false,
            start: Start::Cold,
            control,
            control_when_on: control,
        }
    }

    /// Gives what `start` was, and leaves it as it must be if the I/O fails or is dropped.
    pub fn begin_io(&mut self) -> Start {
        mem::replace(&mut self.start, Start::Again)
    }

    /// Records that a flush got through.
    pub fn flushed(&mut self) {
        (self.due_bytes, self.control_is_due, self.start) = (0, false, Start::No);
    }

    pub fn start_again(&mut self) {
        if self.start == Start::No {
            self.start = Start::Again;
        }
    }

    pub fn is_on(&self) -> bool {
        self.control == self.control_when_on
    }

    pub fn set_on(&mut self, on: bool, encoding: &Encoding) {
        if on && !self.is_on() && encoding.starts_again_after_off {
            self.start_again();
        }
        self.encode_control(on, encoding);
    }

    pub fn set_control_bits(&mut self, mask: u8, bits: u8, encoding: &Encoding) {
        let on = self.is_on();
        self.control_when_on = self.control_when_on & !mask | bits & mask;
        self.encode_control(on, encoding);
    }

    fn encode_control(&mut self, on: bool, encoding: &Encoding) {
        let control = match on {
            true => self.control_when_on,
            false => encoding.switched_off(self.control_when_on),
        };
        self.control_is_due |= mem::replace(&mut self.control, control) != control;
    }
}
