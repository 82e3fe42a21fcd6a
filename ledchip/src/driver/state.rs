//! What the chip has not been told yet. Nothing here depends on the kind of chip.

use crate::spec::Encoding;

#[derive(Debug)]
pub(super) struct State {
    /// A bit for each RAM byte that was altered since the last flush.
    pub due_bytes: u16,
    /// The control byte, as it is while the display is on.
    pub control: u8,
    pub is_off: bool,
    pub control_is_due: bool,
    /// Whether the chip is known to hold everything that is not due.
    ///
    /// It is false during I/O, so that an error or a dropped future leaves it false.
    pub is_started: bool,
    /// Whether a start-up has ever finished. From then on none may blank the display.
    pub was_started: bool,
}

impl State {
    pub const fn new(control: u8) -> Self {
        Self {
            due_bytes: 0,
            control,
            is_off: false,
            control_is_due: false,
            is_started: false,
            was_started: false,
        }
    }

    pub fn start_again(&mut self) {
        self.is_started = false;
    }

    pub fn store(&mut self, ram: &mut [u8], picture: &[u8]) {
        let mut bit = 1u16;
        for (old, new) in ram.iter_mut().zip(picture) {
            if old != new {
                *old = *new;
                self.due_bytes |= bit;
            }
            bit <<= 1;
        }
    }

    pub fn store_bits(&mut self, ram: &mut [u8], address: u8, mask: u8, bits: u8) {
        if let Some(byte) = ram.get_mut(usize::from(address)) {
            if replace_bits(byte, mask, bits) {
                self.due_bytes |= 1u16.wrapping_shl(address.into());
            }
        }
    }

    pub fn set_control(&mut self, mask: u8, bits: u8) {
        self.control_is_due |= replace_bits(&mut self.control, mask, bits);
    }

    pub fn set_on(&mut self, on: bool, encoding: &Encoding) {
        if on == self.is_off {
            self.is_off = !on;
            self.control_is_due = true;
            if on && encoding.starts_again_after_off {
                self.start_again();
            }
        }
    }

    /// Records that a flush got through.
    pub fn flushed(&mut self) {
        self.due_bytes = 0;
        self.control_is_due = false;
        self.is_started = true;
        self.was_started = true;
    }
}

/// Gives the bits of `mask` their values in `bits`, and tells whether that altered any.
fn replace_bits(byte: &mut u8, mask: u8, bits: u8) -> bool {
    let altered = (*byte ^ bits) & mask;
    *byte ^= altered;
    altered != 0
}
