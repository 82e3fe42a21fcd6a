//! What the chip has not been told yet. Nothing here depends on the kind of chip.

use core::mem;

use crate::spec::Encoding;

#[derive(Debug)]
pub(super) struct State {
    pub due: Due,
    /// The control byte, as it is sent.
    pub control: u8,
    /// The same, as it is while the display is on.
    pub control_when_on: u8,
}

/// What the next flush must send.
#[derive(Clone, Copy, Debug)]
pub(super) struct Due {
    /// A bit for each address. Those past the end of RAM mean nothing.
    pub bytes: u16,
    pub control: bool,
    pub start: Start,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Start {
    No,
    /// The display may be lit, so this start-up must not blank it.
    Again,
    First,
}

impl Due {
    pub const NOTHING: Self = Self {
        bytes: 0,
        control: false,
        start: Start::No,
    };

    const fn everything(start: Start) -> Self {
        Self {
            bytes: u16::MAX,
            control: true,
            start,
        }
    }
}

impl State {
    pub const fn new(control: u8) -> Self {
        Self {
            due: Due::everything(Start::First),
            control,
            control_when_on: control,
        }
    }

    /// Gives what is due, and leaves everything due: that is right if the I/O fails or is dropped.
    pub fn begin_io(&mut self) -> Due {
        mem::replace(&mut self.due, Due::everything(Start::Again))
    }

    pub fn start_again(&mut self) {
        if self.due.start == Start::No {
            self.due = Due::everything(Start::Again);
        }
    }

    pub fn store(&mut self, ram: &mut [u8], picture: &[u8]) {
        let mut altered = 0usize;
        for (old, new) in ram.iter_mut().zip(picture).rev() {
            altered = altered << 1 | usize::from(mem::replace(old, *new) != *new);
        }
        self.due.bytes |= altered as u16;
    }

    pub fn store_bits(&mut self, ram: &mut [u8], address: u8, mask: u8, bits: u8) {
        if let Some(byte) = ram.get_mut(usize::from(address)) {
            let altered = (*byte ^ bits) & mask;
            *byte ^= altered;
            self.due.bytes |= u16::from(altered != 0).wrapping_shl(address.into());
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
        self.due.control |= mem::replace(&mut self.control, control) != control;
    }
}
