//! What a test can ask of the simulated chip, and its keys and inputs.

use std::cell::RefMut;
use std::mem::take;

use ledchip_model::chip::{Payload, Role};

use super::Sim;
use crate::device::{Device, Log, Shown};
use crate::frame::Frames;
use crate::time::nanoseconds;
use crate::vcd;
use crate::violation::Violation;
use crate::wire::Edge;

impl Sim {
    /// The display RAM, by address.
    pub fn ram(&self) -> Vec<u8> {
        let ram = self.settled().state().ram();
        ram.into_iter().flatten().collect()
    }

    /// Whether the display is on.
    pub fn is_on(&self) -> bool {
        self.settled().state().is_on() == Some(true)
    }

    /// The brightness level, from 0 for the dimmest.
    pub fn brightness(&self) -> Option<u8> {
        self.settled().state().level().map(|level| level as u8)
    }

    /// The mode, as grids by segments: `7x10`.
    pub fn mode(&self) -> Option<String> {
        self.settled().state().mode().map(|mode| mode.name())
    }

    /// The value last sent for a setting.
    #[track_caller]
    pub fn setting(&self, name: &str) -> Option<String> {
        self.require_field("setting", name, |role| matches!(role, Role::Setting(_)));
        self.settled().state().setting(name).map(String::from)
    }

    /// The pins that are on in an output, a bit each.
    #[track_caller]
    pub fn output(&self, name: &str) -> Option<u8> {
        self.require_field("output", name, |role| matches!(role, Role::Output(_)));
        self.settled().state().output(name)
    }

    /// The RAM bits whose LEDs are lit, by address.
    pub fn lit_ram(&self) -> Vec<u8> {
        self.settled().state().lit_ram(None)
    }

    /// Whether the LED between these pins is lit. Both count from 1.
    pub fn is_lit(&self, grid: u8, segment: u8) -> bool {
        self.settled().state().is_lit(grid, segment)
    }

    /// Everything that the LEDs have shown.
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

    /// Every breach of a rule.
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

    /// The edges as a VCD file.
    pub fn vcd(&self) -> String {
        let edges = self.edges();
        let level = |(wire, line): (_, usize)| (wire, self.port.circuit().lines[line].high);
        let wires: Vec<_> = self.wires().iter().map(level).collect();
        vcd::write(&self.chip().name, &wires, &edges, self.now())
    }

    /// Forgets frames, violations, edges and history.
    pub fn clear_logs(&self) {
        *self.log() = Log::default();
        let (now, lit_ram) = (nanoseconds(self.now()), self.lit_ram());
        self.log().show(now, lit_ram);
    }

    /// Holds or lets go of a key, by its name in Rust.
    #[track_caller]
    pub fn set_key(&self, name: &str, held: bool) {
        let chip = self.chip();
        let mut slots = chip.keys.iter().flat_map(|keys| keys.slots());
        let is_known = slots.any(|(key, _)| key == name);
        assert!(is_known, "{} has no key {name}", chip.name);
        let now = nanoseconds(self.now());
        self.device().set_key(now, name, held);
    }

    /// Whether the key of this name is held.
    pub fn is_held(&self, name: &str) -> bool {
        self.device().keypad.is_held(name)
    }

    /// Sets the levels that the command of this name reads from a port of inputs.
    #[track_caller]
    pub fn set_input(&self, name: &str, levels: u8) {
        let chip = self.chip();
        let commands = chip.commands.iter().enumerate();
        let inputs =
            commands.filter(|(_, command)| matches!(command.payload, Payload::Input { .. }));
        let (indices, names): (Vec<_>, Vec<_>) = inputs
            .map(|(index, command)| (index, command.name.as_str()))
            .unzip();
        let found = self.require_among("input", name, &names);
        self.device().inputs.insert(indices[found], levels);
    }

    #[track_caller]
    fn require_field(&self, kind: &str, name: &str, is_kind: fn(&Role) -> bool) {
        let chip = self.chip();
        let fields = chip.commands.iter().flat_map(|command| &command.fields);
        let of_kind = fields.filter(|field| is_kind(&field.role));
        let names: Vec<_> = of_kind.map(|field| field.name.as_str()).collect();
        self.require_among(kind, name, &names);
    }

    #[track_caller]
    fn require_among(&self, kind: &str, name: &str, names: &[&str]) -> usize {
        let Some(index) = names.iter().position(|known| *known == name) else {
            let chip = &self.chip().name;
            panic!("{chip} has no {kind} `{name}`; it has {names:?}")
        };
        index
    }

    /// An SPI device returns as it raises STB. That edge may arrive first, so that a test finds
    /// the frame in the log, and finds that a chain has latched it.
    fn settled(&self) -> RefMut<'_, Device> {
        if let Some(stb) = self.wires().stb {
            self.port.circuit().finish_edge(stb);
        }
        self.device()
    }

    fn log(&self) -> RefMut<'_, Log> {
        RefMut::map(self.settled(), |device| &mut device.log)
    }
}
