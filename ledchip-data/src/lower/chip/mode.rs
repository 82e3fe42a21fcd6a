//! A mode's pins, and its start-up.

use super::registers::{Registers, first_byte, is_in_start_up};
use crate::chip::{self, Chip, Command, Role, Step};

/// What a driver must know of one mode.
#[derive(Clone, Debug, PartialEq)]
pub struct Mode {
    /// The grids that have a pin. In a chain they count on from chip to chip, up to 255.
    pub grids: Vec<u8>,
    /// Each segment's number, and its bit in a grid.
    pub segments: Vec<(u8, u8)>,
    /// The control byte of a new driver.
    pub control: u8,
    /// What its start-up sends.
    pub startup: Startup,
}

/// What a start-up sends besides RAM and the control command.
#[derive(Clone, Debug, Default, PartialEq)]
#[allow(missing_docs)]
pub struct Startup {
    pub extras: Vec<Extra>,
    pub before_ram: u8,
    pub before_control: u8,
    pub unused_bytes: u8,
}

/// A frame other than RAM and the control command.
#[derive(Clone, Copy, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Extra {
    Command(u8),
    WithArgument(u8, u8),
    ControlOff,
    Register {
        index: u8,
        opcode: Option<u8>,
        mode_bits: u8,
    },
}

impl Mode {
    pub(super) fn of(chip: &Chip, mode: &chip::Mode, registers: &Registers<'_>) -> Self {
        let grids_per_chip = usize::from(chip.ram.bytes) * 8 / usize::from(mode.bits_per_grid);
        let grids = (0..usize::from(chip.chain)).flat_map(|position| {
            let number = move |grid: &u8| position * grids_per_chip + usize::from(*grid);
            mode.grids.iter().map(number)
        });
        Self {
            grids: grids.filter_map(|grid| grid.try_into().ok()).collect(),
            segments: mode.segments(&chip.ram),
            control: first_byte(chip, chip.control_command(), mode.code),
            startup: Startup::of(chip, mode, registers),
        }
    }
}

impl Startup {
    fn of(chip: &Chip, mode: &chip::Mode, registers: &Registers<'_>) -> Self {
        let mut startup = Self {
            unused_bytes: chip.ram.bytes - mode.ram_bytes,
            ..Self::default()
        };
        for step in &chip.startup.steps {
            let position = startup.extras.len() as u8;
            match step {
                Step::Ram => startup.before_ram = position,
                Step::Control => startup.before_control = position,
                Step::ControlOff => startup.extras.push(Extra::ControlOff),
                Step::Command(name) => {
                    let command = chip.command(name).expect("a checked step names a command");
                    let register = registers.others().find(|(_, it)| *it == command);
                    startup.extras.push(match register {
                        Some((index, _)) => Extra::register(index, command, mode),
                        None => Extra::fixed(chip, command, mode),
                    });
                }
            }
        }
        let ports = registers.others();
        let ports = ports.filter(|(_, command)| !is_in_start_up(chip, command));
        let ports = ports.map(|(index, command)| Extra::register(index, command, mode));
        startup.extras.extend(ports);
        startup
    }
}

impl Extra {
    fn fixed(chip: &Chip, command: &Command, mode: &chip::Mode) -> Self {
        let byte = first_byte(chip, command, mode.code);
        match command.argument {
            Some(_) => Self::WithArgument(command.opcode, byte),
            None => Self::Command(byte),
        }
    }

    fn register(index: u8, command: &Command, mode: &chip::Mode) -> Self {
        let mode_field = command.field(&Role::Mode);
        Self::Register {
            index,
            opcode: command.argument.map(|_| command.opcode),
            mode_bits: mode_field.map_or(0, |field| field.place(mode.code)),
        }
    }
}
