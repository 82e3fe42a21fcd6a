//! The lines, the chips on them, and the clock that moves both.

use std::collections::VecDeque;
use std::rc::Rc;
use std::vec::Vec;

use ledchip_model::chip::{Bus, Chip as Model};

use super::builder::Settings;
use super::device::{Device, Wires};
use super::line::{Line, Output};
use super::mcu::Error;
use super::{NEVER, Ns};

/// An index into [`Circuit::lines`].
pub(super) type LineId = usize;

/// Every clocked chip of a circuit is on the same CLK.
pub(super) const CLK: LineId = 0;
/// Every three-wire chip of a circuit is on the same DIO.
const SHARED_DIO: LineId = 1;

/// What happens at one of the MCU's calls.
#[derive(Clone, Copy, Debug)]
pub(super) enum Mishap {
    Fail,
    Pause(Ns),
    Short(LineId),
}

/// Who changes what drives a line.
#[derive(Clone, Copy, PartialEq)]
enum Cause {
    Chip,
    Outside,
}

#[derive(Debug)]
pub(super) struct Circuit {
    pub now: Ns,
    pub settings: Settings,
    pub lines: Vec<Line>,
    pub devices: Vec<Device>,
    /// How many calls the MCU has made.
    pub calls: u64,
    /// What a peripheral is going to do in the background, in order of time.
    scheduled: VecDeque<(Ns, LineId, Output)>,
    /// By the number of the call, latest first.
    mishaps: Vec<(u64, Mishap)>,
    next_mishap: u64,
    next_event: Ns,
    turns: u64,
}

impl Circuit {
    pub fn new(settings: Settings) -> Self {
        Self {
            now: 0,
            settings,
            lines: [Line::idle(), Line::idle()].into(),
            devices: Vec::new(),
            calls: 0,
            scheduled: VecDeque::new(),
            mishaps: Vec::new(),
            next_mishap: u64::MAX,
            next_event: NEVER,
            turns: 0,
        }
    }

    /// Wires a chip up, with one line of its own, and returns its index.
    pub fn add(&mut self, model: Rc<Model>) -> usize {
        let own = self.lines.len();
        self.lines.push(Line::idle());
        let (stb, clk, dio) = match model.bus {
            Bus::ThreeWire { .. } => (Some(own), Some(CLK), SHARED_DIO),
            Bus::TwoWire { .. } => (None, Some(CLK), own),
            Bus::Uart { .. } => (None, None, own),
        };
        let index = self.devices.len();
        let seed = self.settings.seed.wrapping_add((index as u64) << 32);
        let wires = Wires { stb, clk, dio };
        let mut device = Device::new(model, wires, seed, self.settings.output_delay);
        device.power_on(self.now);
        self.devices.push(device);
        index
    }

    /// Accounts for one call of the MCU. If it fails, it must have no effect.
    pub fn call(&mut self) -> Result<(), Error> {
        let number = self.calls;
        self.calls += 1;
        if self.settings.call_cost != 0 {
            self.wait(self.settings.call_cost);
        }
        if number == self.next_mishap {
            return self.suffer_mishaps(number);
        }
        Ok(())
    }

    /// Plans a mishap for the call that comes after `skipped` more.
    pub fn plan(&mut self, skipped: u64, mishap: Mishap) {
        let number = self.calls.saturating_add(skipped);
        let place = self.mishaps.partition_point(|(at, _)| *at > number);
        self.mishaps.insert(place, (number, mishap));
        self.next_mishap = self.next_mishap.min(number);
    }

    fn suffer_mishaps(&mut self, number: u64) -> Result<(), Error> {
        let mut result = Ok(());
        while let Some(&(_, mishap)) = self.mishaps.last().filter(|(at, _)| *at == number) {
            self.mishaps.pop();
            match mishap {
                Mishap::Fail => result = Err(Error::Injected),
                Mishap::Pause(span) => self.wait(span),
                Mishap::Short(line) => self.set_shorted(line, true),
            }
        }
        self.next_mishap = self.mishaps.last().map_or(u64::MAX, |(at, _)| *at);
        result
    }

    pub fn reads_high(&self, line: LineId) -> bool {
        self.lines[line].mcu_reads_high(self.now)
    }

    pub fn drive(&mut self, id: LineId, output: Output) {
        if self.lines[id].mcu != output {
            self.change(id, Cause::Outside, |line| line.mcu = output);
        }
    }

    pub fn drive_at(&mut self, at: Ns, line: LineId, output: Output) {
        let place = self.scheduled.partition_point(|(other, ..)| *other <= at);
        self.scheduled.insert(place, (at, line, output));
        self.next_event = self.next_event.min(at);
    }

    pub fn set_shorted(&mut self, id: LineId, shorted: bool) {
        self.change(id, Cause::Outside, |line| line.shorted = shorted);
    }

    pub fn set_capacitance_pf(&mut self, picofarads: u32) {
        self.settings.capacitance_pf = picofarads.into();
        for id in 0..self.lines.len() {
            self.change(id, Cause::Outside, |_| {});
        }
    }

    pub fn power_off(&mut self, device: usize) {
        self.devices[device].power_off(self.now);
        self.set_pulling(device, false);
    }

    pub fn wait(&mut self, span: Ns) {
        self.wait_until(self.now + span);
    }

    pub fn finish_edge(&mut self, line: LineId) {
        if self.lines[line].is_moving() {
            self.wait_until(self.lines[line].flips_at);
        }
    }

    pub fn wait_until(&mut self, time: Ns) {
        while self.next_event <= time {
            self.now = self.next_event;
            self.run_one_event();
            self.find_next_event();
        }
        if time > self.now {
            self.now = time;
        }
    }

    fn run_one_event(&mut self) {
        let now = self.now;
        let flipping = (0..self.lines.len()).filter(|&id| self.lines[id].flips_at == now);
        if let Some(id) = flipping.min_by_key(|&id| self.lines[id].turn) {
            let line = &mut self.lines[id];
            (line.high, line.flips_at) = (!line.high, NEVER);
            for device in &mut self.devices {
                device.on_edge(now, id, &self.lines);
            }
        } else if let Some(index) = self.devices.iter().position(|d| d.next_event() == now) {
            if let Some(pulling) = self.devices[index].on_time(now) {
                self.set_pulling(index, pulling);
            }
        } else if let Some((_, line, output)) = self.scheduled.pop_front() {
            self.drive(line, output);
        }
    }

    fn find_next_event(&mut self) {
        let mut next = self.scheduled.front().map_or(NEVER, |(at, ..)| *at);
        for line in &self.lines {
            next = next.min(line.flips_at);
        }
        for device in &self.devices {
            next = next.min(device.next_event());
        }
        self.next_event = next;
    }

    fn set_pulling(&mut self, index: usize, pulling: bool) {
        let device = &mut self.devices[index];
        if core::mem::replace(&mut device.pulling, pulling) != pulling {
            let dio = device.wires.dio;
            self.change(dio, Cause::Chip, |line| match pulling {
                true => line.chips_pulling += 1,
                false => line.chips_pulling -= 1,
            });
        }
        self.find_next_event();
    }

    fn change(&mut self, id: LineId, cause: Cause, edit: impl FnOnce(&mut Line)) {
        let line = &mut self.lines[id];
        let was_moving = line.is_moving();
        edit(line);
        line.retarget(self.now, &self.settings);
        if line.is_moving() && !was_moving {
            self.turns += 1;
            (line.turn, line.moved_by_chip) = (self.turns, cause == Cause::Chip);
        }
        let turned_back = was_moving && !line.is_moving();
        for device in &mut self.devices {
            device.on_drive(self.now, id, turned_back, &self.lines);
        }
        self.find_next_event();
    }
}
