//! What a chip, or a chain of them, holds and shows.

use std::sync::Arc;

use ledchip_model::chip::{Chip, Field, Mode, Role};

use super::registers::Registers;

/// The state of a chip, as far as the frames so far tell it.
///
/// For a chain, RAM is that of all its chips in a row, from the one at the MCU. Anything else is
/// `None` unless they all agree.
#[derive(Clone, Debug)]
pub struct State {
    pub(super) chip: Arc<Chip>,
    /// One for each chip of the chain.
    pub(super) registers: Vec<Registers>,
    pub(super) changes: u64,
    /// For each mode, the bits of RAM that reach a pin.
    wired_bits: Vec<Vec<u8>>,
}

impl State {
    pub(super) fn unknown(chip: Arc<Chip>) -> Self {
        let wired_bits = chip.modes.iter().map(|mode| mode.wired_bits(&chip.ram));
        Self {
            registers: vec![Registers::unknown(&chip); chip.chain.max(1).into()],
            changes: 0,
            wired_bits: wired_bits.collect(),
            chip,
        }
    }

    /// The description.
    pub fn chip(&self) -> &Chip {
        &self.chip
    }

    /// A number that grows with every command and write. While it stands still, so does the state.
    pub(crate) fn changes(&self) -> u64 {
        self.changes
    }

    /// The display RAM, by address. A byte is known once all of it has been written.
    pub fn ram(&self) -> Vec<Option<u8>> {
        let chips = self.registers.iter();
        let bytes = chips.flat_map(|chip| chip.ram.iter().zip(&chip.known_bits));
        bytes
            .map(|(byte, known)| (*known == 0xFF).then_some(*byte))
            .collect()
    }

    /// Whether the display is switched on, with its oscillator running.
    pub fn is_on(&self) -> Option<bool> {
        self.agreed(Registers::is_on)
    }

    /// The index of the brightness level, from the dimmest.
    pub fn level(&self) -> Option<usize> {
        self.agreed(|chip| chip.level)
    }

    /// The display mode.
    pub fn mode(&self) -> Option<&Mode> {
        Some(&self.chip.modes[self.agreed(|chip| chip.mode)?])
    }

    /// The name of the value last sent for the setting of this name.
    pub(crate) fn setting(&self, name: &str) -> Option<&str> {
        let (field, code) = self.last_code(name)?;
        let Role::Setting(setting) = &field.role else {
            return None;
        };
        let (value, _) = setting.values.iter().find(|value| value.1 == code)?;
        Some(value)
    }

    /// The pins that are on in the output of this name, a bit each.
    pub(crate) fn output(&self, name: &str) -> Option<u8> {
        let (field, code) = self.last_code(name)?;
        pins_on(field, code)
    }

    /// The bits of RAM whose LEDs are lit, by address, after the font and the lamp test.
    ///
    /// RAM that is not known is taken as dark, and a display that may be on as on. Where the mode
    /// is not known, that of the index `mode_if_unknown` stands in; with none, nothing is lit.
    pub fn lit_ram(&self, mode_if_unknown: Option<usize>) -> Vec<u8> {
        let bytes = usize::from(self.chip.ram.bytes);
        let mut lit = vec![0; bytes * self.registers.len()];
        for (registers, lit) in self.registers.iter().zip(lit.chunks_mut(bytes)) {
            self.light(registers, mode_if_unknown, lit);
        }
        lit
    }

    /// Whether the LED between these pins of the chip at the MCU is lit. Both count from 1.
    pub(crate) fn is_lit(&self, grid: u8, segment: u8) -> bool {
        let registers = &self.registers[0];
        let is_in_use = |index| registers.is_testing_lamps || registers.mode == Some(index);
        let mut modes = self.chip.modes.iter().enumerate();
        let found = modes.find(|(index, mode)| is_in_use(*index) && mode.grids.contains(&grid));
        let Some((_, mode)) = found else {
            return false;
        };
        let segments = mode.segments(&self.chip.ram);
        let found = segments.iter().find(|(pin, _)| *pin == segment);
        found.is_some_and(|(_, bit)| {
            let (address, bit) = mode.locate(grid, *bit);
            self.lit_ram(None)[usize::from(address)] >> bit & 1 == 1
        })
    }

    pub(crate) fn is_scanning(&self) -> bool {
        self.registers[0].is_scanning(&self.chip)
    }

    fn light(&self, registers: &Registers, mode_if_unknown: Option<usize>, lit: &mut [u8]) {
        if registers.is_testing_lamps {
            for (address, byte) in lit.iter_mut().enumerate() {
                let modes = self.wired_bits.iter();
                *byte = modes.fold(0, |all, wired| all | wired[address]);
            }
            return;
        }
        let mode = registers.mode.or(mode_if_unknown);
        let wired = mode.and_then(|mode| self.wired_bits.get(mode));
        let Some(wired) = wired.filter(|_| registers.is_on() != Some(false)) else {
            return;
        };
        for (address, byte) in lit.iter_mut().enumerate() {
            *byte = self.pattern(registers, address) & wired[address];
        }
    }

    fn pattern(&self, registers: &Registers, address: usize) -> u8 {
        let byte = registers.ram[address];
        let is_decoded = address < 8 && registers.decoded_bytes >> address & 1 == 1;
        match &self.chip.font {
            Some(font) if is_decoded && registers.known_bits[address] == 0xFF => {
                font.patterns[usize::from(byte) % font.patterns.len()] | byte & font.kept_bits
            }
            _ => byte,
        }
    }

    fn last_code(&self, name: &str) -> Option<(&Field, u8)> {
        let commands = self.chip.commands.iter();
        let mut fields = commands.flat_map(|command| &command.fields);
        let field = fields.find(|field| field.name == name)?;
        Some((field, self.agreed(|chip| chip.codes.get(name).copied())?))
    }

    fn agreed<T: PartialEq>(&self, read: impl Fn(&Registers) -> Option<T>) -> Option<T> {
        let mut values = self.registers.iter().map(read);
        let first = values.next()?;
        values.all(|value| value == first).then_some(first)?
    }
}

/// The pins that `code` switches on, if `field` is an output.
pub(super) fn pins_on(field: &Field, code: u8) -> Option<u8> {
    match &field.role {
        Role::Output(output) if output.is_active_low => Some(field.extract(0xFF) & !code),
        Role::Output(_) => Some(code),
        _ => None,
    }
}
