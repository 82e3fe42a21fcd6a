//! What a test can ask of the simulated chip, and its keys.

use core::cell::RefMut;
use core::mem::take;
use std::string::String;
use std::vec::Vec;

use ledchip_model::chip::Role;

use super::log::Log;
use super::{Edge, Frames, Shown, Sim, Violation, vcd};
use crate::HasKeys;

impl<C> Sim<C> {
    /// The display RAM, by address.
    pub fn ram(&self) -> Vec<u8> {
        self.device().logic.registers.ram.clone()
    }

    /// Whether the display is on. Where the description does not say, it is off at power-on.
    pub fn is_on(&self) -> bool {
        self.device().logic.registers.on
    }

    /// The brightness level, from 0 for the dimmest. `None` until it is known.
    pub fn brightness(&self) -> Option<u8> {
        self.device().logic.registers.level.map(|level| level as u8)
    }

    /// The mode, as grids by segments: `7x10`. `None` until it is known.
    pub fn mode(&self) -> Option<String> {
        self.device().logic.registers.mode().map(|mode| mode.name())
    }

    /// The value last sent for a setting, both named as in the YAML: `sleep` may be `Asleep`.
    /// A setting has no effect on the simulated LEDs.
    ///
    /// # Panics
    /// If the chip has no such setting.
    #[track_caller]
    pub fn setting(&self, name: &str) -> Option<String> {
        let device = self.device();
        let fields = device
            .model()
            .commands
            .iter()
            .flat_map(|command| &command.fields);
        let settings = fields.filter(|field| matches!(field.role, Role::Setting(_)));
        let known = Vec::from_iter(settings.map(|field| field.name.as_str()));
        let chip = &device.model().name;
        assert!(
            known.contains(&name),
            "{chip} has no setting `{name}`; it has {known:?}"
        );
        device.logic.registers.settings.get(name).cloned()
    }

    /// The RAM bits whose LEDs are lit, by address: those that reach a pin in the present mode,
    /// and none while the display is off.
    pub fn lit_ram(&self) -> Vec<u8> {
        self.device().logic.registers.lit_ram()
    }

    /// Whether the LED between these pins is lit. Both count from 1.
    pub fn is_lit(&self, grid: u8, segment: u8) -> bool {
        self.device().logic.registers.is_lit(grid, segment)
    }

    /// Everything that the LEDs have shown, however briefly, up to what they show now.
    pub fn history(&self) -> Vec<Shown> {
        self.log().history.clone()
    }

    /// The frames that have ended.
    pub fn frames(&self) -> Frames {
        Frames(self.log().frames.clone())
    }

    /// Returns [`frames`](Self::frames), and forgets them.
    pub fn take_frames(&self) -> Frames {
        Frames(take(&mut self.log().frames))
    }

    /// Every breach of a rule. A sound bus leaves this empty.
    pub fn violations(&self) -> Vec<Violation> {
        self.log().violations.clone()
    }

    /// Returns [`violations`](Self::violations), and forgets them.
    pub fn take_violations(&self) -> Vec<Violation> {
        take(&mut self.log().violations)
    }

    /// The edges on the chip's wires.
    pub fn edges(&self) -> Vec<Edge> {
        self.log().edges.clone()
    }

    /// The edges as a VCD file, for PulseView or GTKWave. Its signals are STB, CLK and DIO.
    pub fn vcd(&self) -> String {
        let edges = self.edges();
        let (circuit, device) = (self.circuit.borrow(), self.device());
        let level = |(wire, line): (_, usize)| (wire, circuit.lines[line].high);
        let wires: Vec<_> = device.wires.iter().map(level).collect();
        vcd::write(&device.model().name, &wires, &edges, self.now())
    }

    /// Forgets frames, violations, edges and history, which otherwise grow without end. The
    /// history starts again with what is lit now.
    pub fn clear_logs(&self) {
        *self.log() = Log::default();
        let (now, lit_ram) = (self.circuit.borrow().now, self.lit_ram());
        self.log().show(now, lit_ram);
    }

    /// Holds or lets go of a key by its name, for tools that have no generated type.
    #[doc(hidden)]
    #[track_caller]
    pub fn set_key(&self, name: &str, held: bool) {
        let logic = &mut self.device_mut().logic;
        let slots = logic.model.keys.iter().flat_map(|keys| keys.slots());
        let known = slots.map(|(key, _)| key).any(|key| key == name);
        assert!(known, "{} has no key {name}", logic.model.name);
        logic.keypad.set(name, held);
    }

    pub(super) fn is_held(&self, key: &str) -> bool {
        self.device().logic.keypad.is_held(key)
    }

    /// An SPI device returns as it raises STB. That edge may arrive first, so that the frame is
    /// in the log when a test looks for it.
    fn log(&self) -> RefMut<'_, Log> {
        let stb = self.device().wires.stb;
        if let Some(stb) = stb {
            self.circuit.borrow_mut().finish_edge(stb);
        }
        RefMut::map(self.device_mut(), |device| &mut device.logic.log)
    }
}

impl<C: HasKeys> Sim<C> {
    /// Holds a key down. The chip reports it at once, with no scan time, if it is scanning.
    pub fn press(&self, key: C::Key) {
        self.set_key(C::key_name(key), true);
    }

    /// Lets go of a key.
    pub fn release(&self, key: C::Key) {
        self.set_key(C::key_name(key), false);
    }
}
