//! The driver: a picture in RAM, and the means to edit it.

mod engine;
pub mod finder;
mod io;
mod plan;
pub(crate) mod power_on;
mod state;

use core::fmt;
use core::marker::PhantomData;

use crate::bus::Carries;
use crate::chip::{Address, Brightness, Grid, Segment, place};
use crate::chip::{Chip, Mode, Ram, Setting};
pub(crate) use engine::Engine;
use state::State;

/// Drives the chip `C` on the bus `B`, in the mode `M`.
///
/// Each chip's module has a name for it, such as [`Sm1628c`](crate::chips::sm1628c::Sm1628c). The
/// `set_*` methods edit a picture and never touch the bus; [`flush`](Self::flush) sends what
/// changed. A new driver is blank, on, and at its brightest.
///
/// `TAKES_MODE` only tells whether `new` asks for a mode. It is `false` in the names of chips
/// that have just one.
pub struct Driver<C: Chip, B, M, const TAKES_MODE: bool = true> {
    engine: Engine<B, C::Ram>,
    mode: PhantomData<M>,
}

impl<C: Chip, B, M> Driver<C, B, M, true> {
    /// Takes the bus, and the mode that the board is wired for. It does no I/O.
    pub const fn new(bus: B, _mode: M) -> Self
    where
        B: Carries<C::Protocol>,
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
        (self.engine.state).set_control_bits(M::CONTROL ^ New::CONTROL, New::CONTROL, C::ENCODING);
        self.engine.state.start_again();
        Driver {
            engine: self.engine,
            mode: PhantomData,
        }
    }
}

impl<C: Chip, B, M: Mode<C>> Driver<C, B, M, false> {
    /// Takes the bus. It does no I/O.
    pub const fn new(bus: B) -> Self
    where
        B: Carries<C::Protocol>,
    {
        Self::blank(bus)
    }
}

impl<C: Chip, B, M: Mode<C>, const TAKES_MODE: bool> Driver<C, B, M, TAKES_MODE> {
    const fn blank(bus: B) -> Self {
        Self {
            engine: Engine {
                bus,
                state: State::new(M::CONTROL),
                _alignment: [],
                ram: C::Ram::BLANK,
            },
            mode: PhantomData,
        }
    }

    fn engine(&mut self) -> &mut Engine<B> {
        C::Ram::forget_size(&mut self.engine)
    }

    /// Gives the bus back. The chip keeps showing what was last flushed.
    pub fn release(self) -> B {
        self.engine.bus
    }

    /// The picture, from address 0.
    pub fn ram(&self) -> &C::Ram {
        &self.engine.ram
    }

    /// Replaces the whole picture.
    pub fn set_ram(&mut self, ram: C::Ram) {
        self.engine().store(ram.as_ref());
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
    pub(crate) fn set_bits(&mut self, address: u8, mask: u8, bits: u8) {
        self.engine().store_bits(address, mask, bits);
    }

    /// Lights or darkens one LED.
    pub fn set_led(&mut self, grid: Grid<M>, segment: Segment<M>, lit: bool) {
        let (address, bit) = place::locate::<C, M>(grid, segment);
        self.set_bits(address.0, 1 << bit, u8::from(lit) << bit);
    }

    /// Whether an LED is lit in the picture.
    pub fn led(&self, grid: Grid<M>, segment: Segment<M>) -> bool {
        let (address, bit) = place::locate::<C, M>(grid, segment);
        let byte = self.engine.ram.as_ref().get(usize::from(address.0));
        byte.is_some_and(|byte| byte >> bit & 1 == 1)
    }

    /// The brightness, which is kept while the display is off.
    pub fn brightness(&self) -> Brightness<C> {
        Brightness::of_control(self.engine.state.control_when_on)
    }

    /// Sets the brightness. It does not switch the display on.
    pub fn set_brightness(&mut self, brightness: Brightness<C>) {
        (self.engine.state).set_control_bits(C::LEVEL_MASK, brightness.bits(), C::ENCODING);
    }

    /// Whether the display is on.
    pub fn is_on(&self) -> bool {
        self.engine.state.is_on()
    }

    /// Switches the display on or off. The picture is kept, and can be edited meanwhile.
    pub fn set_on(&mut self, on: bool) {
        self.engine.state.set_on(on, C::ENCODING);
    }

    /// Sets an option that only some chips have, such as a drive current or sleep.
    pub fn set_option<S: Setting<C>>(&mut self, option: S) {
        (self.engine.state).set_control_bits(S::MASK, option.bits(), C::ENCODING);
    }
}

impl<C: Chip, B, M: Mode<C>, const TAKES_MODE: bool> fmt::Debug for Driver<C, B, M, TAKES_MODE> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(C::NAME)
            .field("mode", &M::default())
            .field("ram", &self.engine.ram)
            .field("brightness", &self.brightness())
            .field("on", &self.is_on())
            .finish_non_exhaustive()
    }
}
