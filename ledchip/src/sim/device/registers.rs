//! RAM and control state, and which LEDs they light.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::string::String;
use std::vec;
use std::vec::Vec;

use ledchip_model::chip::{Chip as Model, Command, Field, Mode, Role};

use super::noise::Noise;

/// What the last data command chose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DataMode {
    Unset,
    AutoIncrement,
    FixedAddress,
    Read,
}

#[derive(Debug)]
pub struct Registers {
    pub ram: Vec<u8>,
    pub on: bool,
    pub level: Option<usize>,
    pub settings: BTreeMap<String, String>,
    pub data_mode: DataMode,
    mode: Option<usize>,
    scan_stopped: bool,
    model: Rc<Model>,
}

impl Registers {
    pub fn at_power_on(model: Rc<Model>, noise: &mut Noise) -> Self {
        let only_mode = model.command_with(&Role::Mode).is_none().then_some(0);
        Self {
            ram: (0..model.ram.bytes).map(|_| noise.byte()).collect(),
            on: model.power_on.display_on.unwrap_or(false),
            level: model.power_on.level,
            settings: BTreeMap::new(),
            data_mode: DataMode::Unset,
            mode: model.power_on.mode.or(only_mode),
            scan_stopped: false,
            model,
        }
    }

    pub fn mode(&self) -> Option<&Mode> {
        self.mode.map(|index| &self.model.modes[index])
    }

    pub fn is_scanning(&self) -> bool {
        let only_while_on = self.model.keys.as_ref().is_some_and(|k| k.only_while_on);
        !self.scan_stopped && (self.on || !only_while_on)
    }

    pub fn lit_ram(&self) -> Vec<u8> {
        let Some(mode) = self.mode().filter(|_| self.on) else {
            return vec![0; self.ram.len()];
        };
        let wired = mode.wired_bits(&self.model.ram);
        self.ram
            .iter()
            .zip(wired)
            .map(|(byte, mask)| byte & mask)
            .collect()
    }

    pub fn is_lit(&self, grid: u8, segment: u8) -> bool {
        let ram = &self.model.ram;
        let mode = self.mode().filter(|mode| mode.grids.contains(&grid));
        let mut pins = mode.into_iter().flat_map(|mode| mode.segments(ram));
        pins.find(|(pin, _)| *pin == segment)
            .is_some_and(|(_, bit)| {
                let (address, bit) = mode.map_or((0, 0), |mode| mode.locate(grid, bit));
                let byte = self.lit_ram().get(usize::from(address)).copied();
                byte.is_some_and(|byte| byte >> bit & 1 == 1)
            })
    }

    /// Whether each field of `command` holds a code that the chip knows.
    pub fn accepts(&self, command: &Command, byte: u8) -> bool {
        let model = &self.model;
        command.fields.iter().all(|field| {
            let code = field.extract(byte);
            match &field.role {
                Role::Mode => model.modes.iter().any(|mode| mode.code == code),
                Role::Address => model.ram.address_codes.contains(&code),
                Role::Brightness => {
                    model.brightness.off_code == Some(code) || self.level_of(code).is_some()
                }
                Role::Setting(setting) => setting.values.iter().any(|value| value.1 == code),
                _ => true,
            }
        })
    }

    /// Carries out a command with no payload, which `accepts` has passed.
    pub fn apply(&mut self, command: &Command, byte: u8) {
        if self.model.write_command().after.as_ref() == Some(&command.name) {
            self.data_mode = DataMode::AutoIncrement;
        }
        let is_control = command.field(&Role::Brightness).is_some();
        for field in &command.fields {
            self.set(field, field.extract(byte), is_control);
        }
        self.scan_stopped &= !self.on;
    }

    fn set(&mut self, field: &Field, code: u8, is_control: bool) {
        match &field.role {
            Role::Mode => {
                let mode = self.model.modes.iter().position(|mode| mode.code == code);
                // A mode command of its own darkens the display until the next control command.
                if mode != self.mode && !is_control {
                    let keys = self.model.keys.as_ref();
                    self.scan_stopped = keys.is_some_and(|keys| keys.mode_change_stops_scan);
                    self.on = false;
                }
                self.mode = mode;
            }
            Role::Brightness => {
                self.level = self.level_of(code).or(self.level);
                if let Some(off_code) = self.model.brightness.off_code {
                    self.on = code != off_code;
                }
            }
            Role::DisplayOn => self.on = code == 1,
            Role::FixedAddress if code == 1 => self.data_mode = DataMode::FixedAddress,
            Role::FixedAddress => self.data_mode = DataMode::AutoIncrement,
            Role::Setting(setting) => {
                let value = setting.values.iter().find(|value| value.1 == code);
                (self.settings).extend(value.map(|(name, _)| (field.name.clone(), name.clone())));
            }
            _ => {}
        }
    }

    fn level_of(&self, code: u8) -> Option<usize> {
        let levels = &self.model.brightness.levels;
        levels.iter().position(|level| level.code == code)
    }
}
