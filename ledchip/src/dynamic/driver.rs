//! The driver of a chip that is only known at run time.

use core::{array, fmt};
use std::vec::Vec;
use std::{format, vec};

use super::tables::Tables;
use super::{AnyBus, Chip, DescriptionError, Protocol};
use crate::bus::{Bus, ReadBus};
use crate::contract::{KeepHeldKeys, KeyMemory, Register, SizesOf, Startup, limits};
use crate::driver::{Engine, Head, State};
use crate::error::Error;

/// Room for any chip that the model accepts.
type Largest = SizesOf<u128, { limits::REGISTERS - 1 }, { 2 * limits::CHAIN }>;

/// Drives a [`Chip`] on the blocking bus `B`, as the generated [`Driver`](crate::Driver) does.
///
/// The `set_*` methods edit a picture, and [`flush`](Self::flush) sends what changed. A new driver
/// is blank, on, and at its brightest.
pub struct Driver<B> {
    chip: Chip,
    startup: &'static Startup,
    engine: Engine<B, Largest, Vec<u8>>,
    key_memory: KeepHeldKeys,
}

impl<B: AnyBus> Driver<B> {
    /// Takes the bus, for a chip that has one mode, or one that is its default. It does no I/O.
    pub fn new(chip: &Chip, bus: B) -> Result<Self, DescriptionError> {
        let model = chip.model();
        match model.default_mode {
            Some(mode) => Self::in_mode(chip, bus, mode),
            None if model.modes.len() == 1 => Self::in_mode(chip, bus, 0),
            None => Err(choose_a_mode(chip, "has several modes")),
        }
    }

    /// Takes the bus, and the name of the mode that the board is wired for. It does no I/O.
    pub fn with_mode(chip: &Chip, bus: B, mode: &str) -> Result<Self, DescriptionError> {
        match chip.modes().position(|name| name == mode) {
            Some(mode) => Self::in_mode(chip, bus, mode),
            None => Err(choose_a_mode(chip, &format!("has no mode {mode:?}"))),
        }
    }

    /// `mode` is an index into the chip's modes.
    pub(super) fn in_mode(chip: &Chip, bus: B, mode: usize) -> Result<Self, DescriptionError> {
        let tables = chip.tables;
        check_bus(chip, &bus)?;
        let unused = Register::new(0, false);
        let registers = array::from_fn(|index| *tables.registers.get(index).unwrap_or(&unused));
        let state = State::new(tables.lowered.modes[mode].control, registers);
        Ok(Self {
            chip: chip.clone(),
            startup: &tables.startups[mode],
            engine: Engine::new(Head { bus, state }, vec![0; tables.lowered.picture_bytes]),
            key_memory: KeepHeldKeys::NEW,
        })
    }
}

fn choose_a_mode(chip: &Chip, fault: &str) -> DescriptionError {
    let (name, modes) = (chip.name(), chip.modes().collect::<Vec<_>>().join(", "));
    DescriptionError::new(format!("{name} {fault}: choose one of {modes}"))
}

fn check_bus(chip: &Chip, bus: &impl AnyBus) -> Result<(), DescriptionError> {
    let with_or_without_ack = [Protocol::TwoWireChip, Protocol::I2cLikeChip];
    let takes_either = chip.tables.lowered.ack_is_optional;
    let (name, protocol) = (chip.name(), chip.protocol());
    if bus.carries(protocol)
        || takes_either && with_or_without_ack.iter().any(|it| bus.carries(*it))
    {
        return Ok(());
    }
    let message = format!("{name} is a `{protocol:?}`, which this bus cannot carry");
    Err(DescriptionError::new(message))
}

impl<B> Driver<B> {
    fn tables(&self) -> &'static Tables {
        self.chip.tables
    }

    /// Gives the bus back. The chip keeps showing what was last flushed.
    pub fn release(self) -> B {
        self.engine.head.bus
    }

    /// The picture, from address 0.
    pub fn ram(&self) -> &[u8] {
        &self.engine.ram
    }

    /// Replaces bytes of the picture from `address` on, unless they would run past its end.
    pub fn set_bytes(&mut self, address: usize, bytes: &[u8]) -> Result<(), DescriptionError> {
        let (size, count) = (self.engine.ram.len(), bytes.len());
        if address.saturating_add(count) > size {
            let name = self.chip.name();
            return Err(DescriptionError::new(format!(
                "{name} has {size} bytes of RAM, so {count} do not fit from address {address}"
            )));
        }
        for (address, byte) in (address..).zip(bytes) {
            self.set_bits(address, u8::MAX, *byte);
        }
        Ok(())
    }

    /// Blanks the picture.
    pub fn clear(&mut self) {
        for address in 0..self.engine.ram.len() {
            self.set_bits(address, u8::MAX, 0);
        }
    }

    /// Replaces the bits of `mask` at an address, if RAM has it.
    pub(crate) fn set_bits(&mut self, address: usize, mask: u8, bits: u8) {
        let encoding = &self.tables().encoding;
        self.engine.store_bits(address, mask, bits, encoding);
    }

    /// How many brightness levels the chip has. An LCD has none.
    pub fn level_count(&self) -> u8 {
        self.tables().lowered.levels.len() as u8
    }

    /// The brightness level, from 0 for the dimmest. It is 0 on an LCD.
    pub fn level(&self) -> u8 {
        let tables = self.tables();
        let level = self
            .engine
            .head
            .state
            .level(tables.level_field, &tables.lowered.levels);
        level.unwrap_or(0)
    }

    /// Sets the brightness level, if the chip has it. It does not switch the display on.
    pub fn set_level(&mut self, level: u8) -> Result<(), DescriptionError> {
        let tables = self.tables();
        let Some(bits) = tables.lowered.levels.get(usize::from(level)) else {
            let (name, count) = (self.chip.name(), self.level_count());
            let message = format!("{name} has no brightness level {level}: it has {count}, from 0");
            return Err(DescriptionError::new(message));
        };
        self.engine
            .head
            .state
            .set_field(tables.level_field, *bits, &tables.encoding);
        Ok(())
    }

    /// Whether the display is on.
    pub fn is_on(&self) -> bool {
        self.engine.head.state.is_on()
    }

    /// Switches the display on or off. The picture is kept, and can be edited meanwhile.
    pub fn set_on(&mut self, on: bool) {
        let encoding = &self.tables().encoding;
        self.engine.head.state.set_on(on, encoding);
    }
}

impl<B: Bus> Driver<B> {
    /// Sends what changed since the last flush, as [`Driver::flush`](crate::Driver::flush) does.
    pub fn flush(&mut self) -> Result<(), Error<B::Error>> {
        let tables = self.tables();
        self.engine
            .flush(tables.link, &tables.encoding, self.startup)
    }

    /// Sends mode, picture and brightness again. It never blanks the display.
    pub fn refresh(&mut self) -> Result<(), Error<B::Error>> {
        self.engine.head.state.start_again();
        self.flush()
    }

    /// The names of the keys that are held. A chip with no keys is not asked, and gives none.
    pub fn read_keys(&mut self) -> Result<Vec<&'static str>, Error<B::Error>>
    where
        B: ReadBus,
    {
        let tables = self.tables();
        let (Some(scan), Some(lowered)) = (&tables.key_scan, &tables.lowered.keys) else {
            return Ok(Vec::new());
        };
        let (mut reply, memory) = (vec![0; lowered.reply_bytes], &mut self.key_memory);
        let held = self
            .engine
            .read_keys(&tables.encoding, scan, memory, &mut reply)?;
        let keys = lowered.keys.iter().filter(|key| held >> key.slot & 1 == 1);
        Ok(keys.map(|key| key.name.as_str()).collect())
    }
}

impl<B> fmt::Debug for Driver<B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(self.chip.name())
            .field("ram", &self.engine.ram)
            .field("level", &self.level())
            .field("on", &self.is_on())
            .finish_non_exhaustive()
    }
}
