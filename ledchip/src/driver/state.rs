//! What the chip has not been told yet. Nothing here knows the bus.

use core::mem;

use crate::contract::{AddressSet, Encoding, Field, Sizes, limits};

const _: () = assert!(limits::RAM_BYTES <= <u128 as AddressSet>::CAPACITY);

/// A byte or a register is *due* from when it is altered until a flush gets through.
///
/// The control bytes come last, and are not zero. They part the zeros before them from a new
/// picture's, which the compiler would otherwise join into a call to `memset`.
#[repr(C)]
pub(crate) struct State<S: Sizes> {
    /// In a chain, an address is due if it is in any of the chips.
    pub(super) due_bytes: S::AddressSet,
    pub(super) control_is_due: bool,
    pub(super) start: Start,
    /// The control byte, as it is sent.
    pub(super) control: u8,
    /// The same, as it is while the display is on.
    control_when_on: u8,
    pub(super) registers: S::Registers,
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

impl<S: Sizes> State<S> {
    pub const fn new(control: u8, registers: S::Registers) -> Self {
        Self {
            due_bytes: S::AddressSet::EMPTY,
            control_is_due: false,
            start: Start::Cold,
            control,
            control_when_on: control,
            registers,
        }
    }

    /// Gives what `start` was, and leaves it as it must be if the I/O fails or is dropped.
    pub(super) fn begin_io(&mut self) -> Start {
        mem::replace(&mut self.start, Start::Again)
    }

    /// Records that a flush got through.
    pub(super) fn flushed(&mut self) {
        self.due_bytes = S::AddressSet::EMPTY;
        self.control_is_due = false;
        self.start = Start::No;
        for register in self.registers.as_mut() {
            register.is_due = false;
        }
    }

    pub fn start_again(&mut self) {
        if self.start == Start::No {
            self.start = Start::Again;
        }
    }

    /// Copies `picture` into `ram`.
    #[inline(always)]
    pub(super) fn store(&mut self, ram: &mut [u8], picture: &[u8], encoding: &Encoding) {
        let chain = encoding.chain_for::<S>();
        let last = chain.map(|chain| chain.bytes_per_chip.wrapping_sub(1));
        let last_of_chip = last.map(|last| S::AddressSet::only(last.into()));
        let mut address = S::AddressSet::only(0);
        for (old, new) in ram.iter_mut().zip(picture) {
            if mem::replace(old, *new) != *new {
                self.due_bytes = self.due_bytes | address;
            }
            address = if Some(address) == last_of_chip {
                S::AddressSet::only(0)
            } else {
                address.shifted_up()
            };
        }
    }

    /// Replaces the bits of `mask` at an address, if `ram` has it.
    #[inline(always)]
    pub(super) fn store_bits(
        &mut self,
        ram: &mut [u8],
        address: usize,
        mask: u8,
        bits: u8,
        encoding: &Encoding,
    ) {
        if let Some(byte) = ram.get_mut(address) {
            let altered = (*byte ^ bits) & mask;
            *byte ^= altered;
            if altered != 0 {
                let chain = encoding.chain_for::<S>();
                let in_chip = chain.and_then(|it| address.checked_rem(it.bytes_per_chip.into()));
                self.due_bytes = self.due_bytes | S::AddressSet::only(in_chip.unwrap_or(address));
            }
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

    /// The number of the level among `levels` that `field` holds.
    pub fn level(&self, field: Field, levels: &[u8]) -> Option<u8> {
        let byte = match field.register {
            Some(index) => self.registers.as_ref().get(usize::from(index))?.value,
            None => self.control_when_on,
        };
        let level = levels.iter().position(|bits| *bits == byte & field.mask);
        level.map(|level| level as u8)
    }

    #[inline(always)]
    pub fn set_field(&mut self, field: Field, bits: u8, encoding: &Encoding) {
        match field.register {
            Some(index) => self.set_register_bits(index, field.mask, bits),
            None => self.set_control_bits(field.mask, bits, encoding),
        }
    }

    fn set_register_bits(&mut self, index: u8, mask: u8, bits: u8) {
        if let Some(register) = self.registers.as_mut().get_mut(usize::from(index)) {
            let altered = (register.value ^ bits) & mask;
            register.value ^= altered;
            register.is_due |= altered != 0 || !register.is_in_use;
            register.is_in_use = true;
        }
    }

    pub(super) fn set_control_bits(&mut self, mask: u8, bits: u8, encoding: &Encoding) {
        let on = self.is_on();
        self.control_when_on = self.control_when_on & !mask | bits & mask;
        self.encode_control(on, encoding);
    }

    fn encode_control(&mut self, on: bool, encoding: &Encoding) {
        let control = if on {
            self.control_when_on
        } else {
            encoding.switched_off(self.control_when_on)
        };
        self.control_is_due |= mem::replace(&mut self.control, control) != control;
    }
}
