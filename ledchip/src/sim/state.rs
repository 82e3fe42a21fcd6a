//! What a test can ask of the simulated chip, and its keys.

use std::string::String;
use std::vec::Vec;

use super::{Edge, Frames, Shown, Sim, Violation};
use crate::HasKeys;

impl<C> Sim<C> {
    /// The display RAM, by address. For a daisy chain it is that of every chip in a row, from the
    /// one at the MCU.
    pub fn ram(&self) -> Vec<u8> {
        self.untyped.ram()
    }

    /// Whether the display is on. Where the description does not say, it is off at power-on.
    /// It is off while the oscillator is stopped, and while any chip of a chain is off.
    pub fn is_on(&self) -> bool {
        self.untyped.is_on()
    }

    /// The brightness level, from 0 for the dimmest. `None` until it is known, and while the chips
    /// of a chain differ.
    pub fn brightness(&self) -> Option<u8> {
        self.untyped.brightness()
    }

    /// The mode, as grids by segments: `7x10`. `None` until it is known, and while the chips of a
    /// chain differ.
    pub fn mode(&self) -> Option<String> {
        self.untyped.mode()
    }

    /// The value last sent for a setting, both named as in the YAML: `sleep` may be `Asleep`.
    /// A setting has no effect on the simulated LEDs.
    ///
    /// # Panics
    /// If the chip has no such setting.
    #[track_caller]
    pub fn setting(&self, name: &str) -> Option<String> {
        self.untyped.setting(name)
    }

    /// The pins that are on in a port of outputs, a bit each, whichever level switches them on.
    /// `name` is that of the field in the YAML. `None` until the port has been written.
    ///
    /// # Panics
    /// If the chip has no such output.
    #[track_caller]
    pub fn output(&self, name: &str) -> Option<u8> {
        self.untyped.output(name)
    }

    /// Sets the levels on a port of inputs, which are low at first. `name` is that of the command
    /// that reads it.
    ///
    /// # Panics
    /// If the chip has no such input.
    #[track_caller]
    pub fn set_input(&self, name: &str, levels: u8) {
        self.untyped.set_input(name, levels);
    }

    /// The RAM bits whose LEDs are lit, by address: those that reach a pin in the present mode,
    /// and none while the display is off. The chip's own font and its lamp test are applied.
    pub fn lit_ram(&self) -> Vec<u8> {
        self.untyped.lit_ram()
    }

    /// Whether the LED between these pins is lit. Both count from 1. In a chain, they are the
    /// pins of the chip at the MCU.
    pub fn is_lit(&self, grid: u8, segment: u8) -> bool {
        self.untyped.is_lit(grid, segment)
    }

    /// Everything that the LEDs have shown, however briefly, up to what they show now.
    pub fn history(&self) -> Vec<Shown> {
        self.untyped.history()
    }

    /// The frames that have ended.
    pub fn frames(&self) -> Frames {
        self.untyped.frames()
    }

    /// Returns [`frames`](Self::frames), and forgets them.
    pub fn take_frames(&self) -> Frames {
        self.untyped.take_frames()
    }

    /// Every breach of a rule. A sound bus leaves this empty.
    pub fn violations(&self) -> Vec<Violation> {
        self.untyped.violations()
    }

    /// Returns [`violations`](Self::violations), and forgets them.
    pub fn take_violations(&self) -> Vec<Violation> {
        self.untyped.take_violations()
    }

    /// The edges on the chip's wires.
    pub fn edges(&self) -> Vec<Edge> {
        self.untyped.edges()
    }

    /// The edges as a VCD file, for PulseView or GTKWave. Its signals are STB, CLK and DIO.
    pub fn vcd(&self) -> String {
        self.untyped.vcd()
    }

    /// Forgets frames, violations, edges and history, which otherwise grow without end. The
    /// history starts again with what is lit now.
    pub fn clear_logs(&self) {
        self.untyped.clear_logs();
    }

    /// Holds or lets go of a key by its name, for tools that have no generated type.
    #[doc(hidden)]
    #[track_caller]
    pub fn set_key(&self, name: &str, held: bool) {
        self.untyped.set_key(name, held);
    }

    pub(super) fn is_held(&self, key: &str) -> bool {
        self.untyped.is_held(key)
    }
}

impl<C: HasKeys> Sim<C> {
    /// Holds a key down. The chip reports it at once, with no scan time, if it is scanning.
    /// A chip that latches keys reports it once, and then again after each scan.
    pub fn press(&self, key: C::Key) {
        self.set_key(C::key_name(key), true);
    }

    /// Lets go of a key.
    pub fn release(&self, key: C::Key) {
        self.set_key(C::key_name(key), false);
    }
}
