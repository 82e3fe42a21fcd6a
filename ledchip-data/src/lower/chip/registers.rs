//! The commands whose fields the driver remembers, and sends again when they change.

use crate::chip::{self, Chip, Command, Role, Step};

/// A register besides the control byte, as a new driver has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Register {
    pub value: u8,
    pub is_in_use: bool,
}

/// Some bits of a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Field {
    pub register: Option<u8>,
    pub mask: u8,
}

impl Field {
    pub(super) const NONE: Self = Self {
        register: None,
        mask: 0,
    };
}

/// A field that the user can set on a driver.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setting {
    /// The name of the field.
    pub name: String,
    /// Where it lies.
    pub field: Field,
}

/// The control command, and the other registers.
pub(super) struct Registers<'a> {
    chip: &'a Chip,
    others: Vec<&'a Command>,
}

impl<'a> Registers<'a> {
    pub fn of(chip: &'a Chip) -> Self {
        let others = chip.registers().split_off(1);
        Self { chip, others }
    }

    /// Each register besides the control byte, with its index.
    pub fn others(&self) -> impl Iterator<Item = (u8, &'a Command)> {
        (0..).zip(self.others.iter().copied())
    }

    fn fields(&self) -> impl Iterator<Item = (Field, &'a chip::Field)> {
        let others = self.others().map(|(index, command)| (Some(index), command));
        let all = others.chain([(None, self.chip.control_command())]);
        all.flat_map(|(register, command)| {
            command.fields.iter().map(move |field| {
                let mask = field.mask();
                (Field { register, mask }, field)
            })
        })
    }

    pub fn find(&self, wanted: impl Fn(&chip::Field) -> bool) -> Option<(Field, &'a chip::Field)> {
        self.fields().find(|(_, field)| wanted(field))
    }

    pub fn settings(&self) -> Vec<Setting> {
        let settable = |(_, field): &(Field, &chip::Field)| {
            matches!(field.role, Role::Setting(_) | Role::Output(_))
        };
        let setting = |(field, named): (Field, &chip::Field)| Setting {
            name: named.name.clone(),
            field,
        };
        self.fields().filter(settable).map(setting).collect()
    }

    /// A mode's bits are left out: each mode's start-up adds its own.
    pub fn initial_values(&self) -> Vec<Register> {
        let register = |(_, command)| Register {
            value: first_byte(self.chip, command, 0),
            is_in_use: is_in_start_up(self.chip, command),
        };
        self.others().map(register).collect()
    }
}

pub(super) fn is_in_start_up(chip: &Chip, command: &Command) -> bool {
    let names_it = |step: &Step| matches!(step, Step::Command(name) if *name == command.name);
    chip.startup.steps.iter().any(names_it)
}

/// The byte with the fields of `command`, as a new driver sends it in the mode with this code.
pub(super) fn first_byte(chip: &Chip, command: &Command, mode: u8) -> u8 {
    let brightest = chip.brightness.levels.last().map_or(0, |level| level.code);
    command.field_byte(|field| field.role.first_code(mode, brightest))
}
