//! A simulated chip: a receiver turns edges into bytes, and the logic acts on them.

mod clocked;
mod keypad;
mod logic;
mod noise;
mod registers;
mod serial;

use core::time::Duration;
use std::rc::Rc;

use ledchip_model::chip::{Bus, Chip as Model};

use super::circuit::LineId;
use super::line::{Line, Output};
use super::{Edge, NEVER, Ns, Rule, Wire};
use clocked::Clocked;
use logic::Logic;
use serial::Serial;

/// The lines that a chip is on.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wires {
    pub stb: Option<LineId>,
    pub clk: Option<LineId>,
    pub dio: LineId,
}

impl Wires {
    pub fn iter(self) -> impl Iterator<Item = (Wire, LineId)> {
        let all = [
            (Wire::Stb, self.stb),
            (Wire::Clk, self.clk),
            (Wire::Dio, Some(self.dio)),
        ];
        (all.into_iter()).filter_map(|(wire, line)| Some((wire, line?)))
    }

    fn find(self, line: LineId) -> Option<Wire> {
        match Some(line) {
            _ if line == self.dio => Some(Wire::Dio),
            line if line == self.clk => Some(Wire::Clk),
            line if line == self.stb => Some(Wire::Stb),
            _ => None,
        }
    }
}

#[derive(Debug)]
enum Receiver {
    Unpowered,
    Clocked(Clocked),
    Serial(Serial),
}

#[derive(Debug)]
pub(super) struct Device {
    pub wires: Wires,
    pub logic: Logic,
    /// Whether it pulls DIO low.
    pub pulling: bool,
    receiver: Receiver,
    output_delay: Option<Ns>,
}

impl Device {
    pub fn new(model: Rc<Model>, wires: Wires, seed: u64, output_delay: Option<Ns>) -> Self {
        Self {
            wires,
            logic: Logic::new(model, seed),
            pulling: false,
            receiver: Receiver::Unpowered,
            output_delay,
        }
    }

    pub fn model(&self) -> &Model {
        &self.logic.model
    }

    pub fn power_on(&mut self, now: Ns) {
        self.logic.power_on(now);
        self.receiver = match &self.logic.model.bus {
            bus @ (Bus::ThreeWire { .. } | Bus::TwoWire { .. }) => {
                Receiver::Clocked(Clocked::new(bus, self.output_delay))
            }
            bus @ Bus::Uart { .. } => Receiver::Serial(Serial::new(bus)),
        };
    }

    pub fn power_off(&mut self, now: Ns) {
        self.logic.power_off(now);
        self.receiver = Receiver::Unpowered;
    }

    /// A line has passed the chip's threshold.
    pub fn on_edge(&mut self, now: Ns, line: LineId, lines: &[Line]) {
        let Some(wire) = self.wires.find(line) else {
            return;
        };
        let (at, high) = (Duration::from_nanos(now), lines[line].high);
        self.logic.log.edges.push(Edge { at, wire, high });
        let (dio, logic) = (&lines[self.wires.dio], &mut self.logic);
        match &mut self.receiver {
            Receiver::Unpowered => {}
            Receiver::Serial(serial) => serial.on_edge(now, high),
            Receiver::Clocked(clocked) => match (wire, high) {
                (Wire::Stb, _) => clocked.on_strobe(now, high, logic),
                (Wire::Clk, true) => clocked.on_rising_clock(now, dio, self.pulling, logic),
                (Wire::Clk, false) => clocked.on_falling_clock(now, logic),
                (Wire::Dio, _) => {
                    let clk_high = self.wires.clk.is_some_and(|clk| lines[clk].high);
                    clocked.on_data(now, dio, clk_high, logic);
                }
            },
        }
    }

    /// What drives a line has changed. `turned_back` says that an edge under way is now lost.
    pub fn on_drive(&mut self, now: Ns, line: LineId, turned_back: bool, lines: &[Line]) {
        let Receiver::Clocked(clocked) = &self.receiver else {
            return;
        };
        let dio = &lines[self.wires.dio];
        // A frame begins when this line falls. If it turns back with no clock, nothing is lost.
        let opener = &lines[self.wires.stb.unwrap_or(self.wires.dio)];
        let is_framing = clocked.is_in_frame() || (opener.high && opener.is_moving());
        let rule = match self.wires.find(line) {
            Some(Wire::Dio) if self.pulling && dio.mcu == Output::High => Rule::Contention,
            Some(Wire::Stb | Wire::Clk) if turned_back && is_framing => Rule::LostPulse,
            _ => return,
        };
        self.logic.log.report(now, rule);
    }

    /// When the chip next acts with no edge to prompt it.
    pub fn next_event(&self) -> Ns {
        match &self.receiver {
            Receiver::Unpowered => NEVER,
            Receiver::Clocked(clocked) => clocked.next_output_at(),
            Receiver::Serial(serial) => serial.deadline,
        }
    }

    /// Acts at `next_event`, and returns whether it now pulls DIO low, if that may have changed.
    pub fn on_time(&mut self, now: Ns) -> Option<bool> {
        match &mut self.receiver {
            Receiver::Unpowered => None,
            Receiver::Clocked(clocked) => clocked.take_output(),
            Receiver::Serial(serial) => {
                serial.on_idle(now, &mut self.logic);
                None
            }
        }
    }
}
