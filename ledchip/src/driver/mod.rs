//! The driver: a picture in RAM, and the means to edit it.

mod engine;
pub mod finder;
mod io;
mod key_poll;
mod plan;
mod state;

use core::fmt;
use core::marker::PhantomData;

use crate::bus::Reaches;
use crate::chip::{Address, Brightness, Chip, Grid, Mode, Segment, Setting, place};
use crate::contract::{KeyMemory, Ram};
pub(crate) use engine::{Engine, Head};
pub(crate) use state::State;

/// Drives the chip `C` on the bus `B`, in the mode `M`.
///
/// Each chip's module has a name for it, such as [`Sm1628c`](crate::chips::sm1628c::Sm1628c). The
/// `set_*` methods edit a picture and never touch the bus; [`flush`](Self::flush) sends what
/// changed. A new driver is blank, on, and at its brightest.
///
/// `TAKES_MODE` only tells whether `new` asks for a mode. It is `false` in the names of chips
/// that have just one.
pub struct Driver<C: Chip, B, M, const TAKES_MODE: bool = true> {
    engine: Engine<B, C::Sizes, C::Ram>,
    key_memory: C::KeyMemory,
    mode: PhantomData<M>,
}

impl<C: Chip, B, M> Driver<C, B, M, true> {
    /// Takes the bus, and the mode that the board is wired for. It does no I/O.
    pub const fn new<Via>(bus: B, _mode: M) -> Self
    where
        B: Reaches<C, Via>,
        M: Mode<C>,
    {
        Self::blank(bus)
    }

    /// Changes the mode at the next flush, and keeps the picture.
    ///
    /// Most chips go dark for as long as that flush takes.
    pub fn into_mode<New>(mut self, _mode: New) -> Driver<C, B, New>
    where
        M: Mode<C>,
        New: Mode<C>,
    {
        // Two modes' first control bytes differ in the mode's bits alone.
        let state = &mut self.engine.head.state;
        state.set_control_bits(M::CONTROL ^ New::CONTROL, New::CONTROL, C::ENCODING);
        state.start_again();
        Driver {
            engine: self.engine,
            key_memory: self.key_memory,
            mode: PhantomData,
        }
    }
}

impl<C: Chip, B, M: Mode<C>> Driver<C, B, M, false> {
    /// Takes the bus. It does no I/O.
    pub const fn new<Via>(bus: B) -> Self
    where
        B: Reaches<C, Via>,
    {
        Self::blank(bus)
    }
}

impl<C: Chip, B, M: Mode<C>, const TAKES_MODE: bool> Driver<C, B, M, TAKES_MODE> {
    const fn blank(bus: B) -> Self {
        let state = State::new(M::CONTROL, C::REGISTERS);
        Self {
            engine: Engine::new(Head { bus, state }, C::Ram::BLANK),
            key_memory: C::KeyMemory::NEW,
            mode: PhantomData,
        }
    }

    /// The engine, as the same type for chips of any size.
    fn engine(&mut self) -> &mut Engine<B, C::Sizes> {
        Ram::forget_size(&mut self.engine)
    }

    /// Gives the bus back. The chip keeps showing what was last flushed.
    pub fn release(self) -> B {
        self.engine.head.bus
    }

    /// The picture, from address 0.
    pub fn ram(&self) -> &C::Ram {
        &self.engine.ram
    }

    /// Replaces the whole picture.
    pub fn set_ram(&mut self, ram: C::Ram) {
        self.engine().store(ram.as_ref(), C::ENCODING);
    }

    /// Blanks the picture.
    pub fn clear(&mut self) {
        self.set_ram(C::Ram::BLANK);
    }

    /// Replaces one byte of the picture.
    pub fn set_byte(&mut self, address: Address<C>, byte: u8) {
        self.set_bits(address.0, 0xFF, byte);
    }

    /// Replaces the bits of `mask` at an address, if RAM has it.
    pub(crate) fn set_bits(&mut self, address: impl Into<usize>, mask: u8, bits: u8) {
        self.engine()
            .store_bits(address.into(), mask, bits, C::ENCODING);
    }

    /// Lights or darkens one LED.
    pub fn set_led(&mut self, grid: Grid<M>, segment: Segment<M>, lit: bool) {
        let (address, bit) = place::locate(grid, segment);
        self.set_bits(address, 1 << bit, u8::from(lit) << bit);
    }

    /// Whether an LED is lit in the picture.
    pub fn led(&self, grid: Grid<M>, segment: Segment<M>) -> bool {
        let (address, bit) = place::locate(grid, segment);
        let byte = self.engine.ram.as_ref().get(address);
        byte.is_some_and(|byte| byte >> bit & 1 == 1)
    }

    /// The brightness, which is kept while the display is off.
    pub fn brightness(&self) -> Brightness<C> {
        Brightness::or_max(self.level())
    }

    /// The number of the brightness level. Unlike `brightness`, it compiles for an LCD.
    pub(crate) fn level(&self) -> Option<u8> {
        self.engine.head.state.level(C::LEVEL_FIELD, C::LEVELS)
    }

    /// Sets the brightness level of this number, if the chip has it.
    pub(crate) fn set_level(&mut self, level: u8) {
        if let Some(bits) = C::LEVELS.get(usize::from(level)) {
            self.engine
                .head
                .state
                .set_field(C::LEVEL_FIELD, *bits, C::ENCODING);
        }
    }

    /// Sets the brightness. It does not switch the display on.
    pub fn set_brightness(&mut self, brightness: Brightness<C>) {
        self.engine
            .head
            .state
            .set_field(C::LEVEL_FIELD, brightness.bits(), C::ENCODING);
    }

    /// Whether the display is on.
    pub fn is_on(&self) -> bool {
        self.engine.head.state.is_on()
    }

    /// Switches the display on or off. The picture is kept, and can be edited meanwhile.
    pub fn set_on(&mut self, on: bool) {
        self.engine.head.state.set_on(on, C::ENCODING);
    }

    /// Sets an option that only some chips have, such as a drive current, blinking or a port's LEDs.
    pub fn set_option<S: Setting<C>>(&mut self, option: S) {
        self.engine
            .head
            .state
            .set_field(S::FIELD, option.bits(), C::ENCODING);
    }
}

impl<C: Chip, B, M: Mode<C>, const TAKES_MODE: bool> fmt::Debug for Driver<C, B, M, TAKES_MODE> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut driver = f.debug_struct(C::NAME);
        driver
            .field("mode", &M::default())
            .field("ram", &self.engine.ram);
        if let Some(Ok(brightness)) = self.level().map(Brightness::<C>::try_from) {
            driver.field("brightness", &brightness);
        }
        driver.field("on", &self.is_on()).finish_non_exhaustive()
    }
}
