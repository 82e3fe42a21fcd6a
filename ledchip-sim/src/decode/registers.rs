//! The RAM and control state of one chip, as far as they are known.

use std::collections::BTreeMap;

use ledchip_model::chip::{Chip, Command, Field, Payload, Role};

/// What the last data command chose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DataMode {
    /// There has been none since power-on.
    Unset,
    AutoIncrement,
    FixedAddress,
    /// Keys or a port, and not RAM.
    Elsewhere,
}

#[derive(Clone, Debug)]
pub(super) struct Registers {
    /// Bits that are not known are zero.
    pub ram: Vec<u8>,
    /// Which bits of `ram` are known.
    pub known_bits: Vec<u8>,
    pub level: Option<usize>,
    pub mode: Option<usize>,
    /// The last code of each setting and output, by the name of its field.
    pub codes: BTreeMap<String, u8>,
    pub data_mode: DataMode,
    pub is_testing_lamps: bool,
    /// A bit for each byte of RAM that is shown through the font.
    pub decoded_bytes: u8,
    /// Whether every frame since power-on was seen, so that what was not seen was not sent.
    pub is_followed_from_power_on: bool,
    is_switched_on: Option<bool>,
    is_running: bool,
    is_scan_stopped: bool,
}

impl Registers {
    /// A chip that has been at work for some time.
    pub fn unknown(chip: &Chip) -> Self {
        Self {
            ram: vec![0; chip.ram.bytes.into()],
            known_bits: vec![0; chip.ram.bytes.into()],
            level: None,
            mode: chip.command_with(&Role::Mode).is_none().then_some(0),
            codes: BTreeMap::new(),
            data_mode: DataMode::AutoIncrement,
            is_testing_lamps: false,
            decoded_bytes: 0,
            is_followed_from_power_on: false,
            is_switched_on: None,
            is_running: true,
            is_scan_stopped: false,
        }
    }

    pub fn at_power_on(chip: &Chip, ram: Vec<u8>) -> Self {
        let unknown = Self::unknown(chip);
        Self {
            known_bits: vec![0xFF; ram.len()],
            ram,
            level: chip.power_on.level,
            mode: chip.power_on.mode.or(unknown.mode),
            data_mode: DataMode::Unset,
            is_followed_from_power_on: true,
            is_switched_on: Some(chip.power_on.display_on.unwrap_or(false)),
            is_running: chip.command_with(&Role::Running).is_none(),
            ..unknown
        }
    }

    pub fn power_off(&mut self) {
        self.is_switched_on = Some(false);
        self.is_testing_lamps = false;
    }

    pub fn is_on(&self) -> Option<bool> {
        if self.is_running {
            self.is_switched_on
        } else {
            Some(false)
        }
    }

    pub fn is_scanning(&self, chip: &Chip) -> bool {
        let only_while_on = chip.keys.as_ref().is_some_and(|keys| keys.only_while_on);
        let is_held_up = only_while_on && self.is_switched_on == Some(false);
        self.is_running && !self.is_scan_stopped && !is_held_up
    }

    /// How many bytes of RAM can be written in the present mode.
    pub fn ram_bytes(&self, chip: &Chip) -> usize {
        let in_mode = self.mode.map(|mode| chip.modes[mode].ram_bytes);
        in_mode.unwrap_or(chip.ram.bytes).into()
    }

    pub fn store(&mut self, address: usize, mask: u8, bits: u8) {
        self.ram[address] = self.ram[address] & !mask | bits & mask;
        self.known_bits[address] |= mask;
    }

    /// Carries out a command that [`has_known_codes`], other than the one that writes RAM.
    pub fn apply(&mut self, chip: &Chip, command: &Command, byte: u8) {
        let is_output = |field: &Field| matches!(field.role, Role::Output(_));
        let is_port = !command.fields.is_empty() && command.fields.iter().all(is_output);
        if is_port || command.payload != Payload::Nothing {
            self.data_mode = DataMode::Elsewhere;
        } else if chip.write_command().after.as_ref() == Some(&command.name) {
            self.data_mode = DataMode::AutoIncrement;
        }
        for field in &command.fields {
            self.set(chip, command, field, field.extract(byte));
        }
        self.is_scan_stopped &= self.is_switched_on != Some(true);
    }

    fn set(&mut self, chip: &Chip, command: &Command, field: &Field, code: u8) {
        match &field.role {
            Role::Mode => {
                let mode = chip.modes.iter().position(|mode| mode.has_code(code));
                if mode != self.mode && command.name != chip.control_command().name {
                    self.interrupt_for_new_mode(chip);
                }
                self.mode = mode;
            }
            Role::Brightness => {
                self.level = level_of(chip, code).or(self.level);
                if let Some(off_code) = chip.brightness.off_code {
                    self.is_switched_on = Some(code != off_code);
                }
            }
            Role::DisplayOn => self.is_switched_on = Some(code == 1),
            Role::Running => self.is_running = code == 1,
            Role::LampTest => self.is_testing_lamps = code == 1,
            Role::Decode => self.decoded_bytes = code,
            Role::FixedAddress if code == 1 => self.data_mode = DataMode::FixedAddress,
            Role::FixedAddress => self.data_mode = DataMode::AutoIncrement,
            Role::Setting(_) | Role::Output(_) => {
                self.codes.insert(field.name.clone(), code);
            }
            Role::Address => {}
        }
    }

    fn interrupt_for_new_mode(&mut self, chip: &Chip) {
        let is_surely_new = self.mode.is_some() || self.is_followed_from_power_on;
        if is_surely_new {
            let keys = chip.keys.as_ref();
            self.is_scan_stopped = keys.is_some_and(|keys| keys.mode_change_stops_scan);
        }
        if chip.mode_change_switches_off && self.is_switched_on != Some(false) {
            self.is_switched_on = is_surely_new.then_some(false);
        }
    }
}

/// Whether each field of `command` holds a code that the chip knows.
pub(super) fn has_known_codes(chip: &Chip, command: &Command, byte: u8) -> bool {
    command.fields.iter().all(|field| {
        let code = field.extract(byte);
        match &field.role {
            Role::Mode => chip.modes.iter().any(|mode| mode.has_code(code)),
            Role::Brightness => {
                chip.brightness.off_code == Some(code) || level_of(chip, code).is_some()
            }
            Role::Setting(setting) => setting.values.iter().any(|value| value.1 == code),
            _ => true,
        }
    })
}

pub(super) fn level_of(chip: &Chip, code: u8) -> Option<usize> {
    let levels = &chip.brightness.levels;
    levels.iter().position(|level| level.code == code)
}
