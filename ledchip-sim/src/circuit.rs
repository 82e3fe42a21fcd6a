//! The lines, the chips on them, and the clock that moves both.

use std::collections::VecDeque;
use std::sync::Arc;

use ledchip_model::chip::{Bus, Chip};

use crate::device::{Device, Variation, Wires};
use crate::line::{Electrics, Line, LineId, Output};
use crate::time::{NEVER, Ns};

/// Every clocked chip of a circuit is on the same CLK.
pub(crate) const CLK: LineId = 0;
/// Every three-wire chip of a circuit is on the same DIO.
const SHARED_DIO: LineId = 1;

/// Who changes what drives a line.
#[derive(Clone, Copy, PartialEq)]
enum Cause {
    Chip,
    Outside,
}

#[derive(Debug)]
pub(crate) struct Circuit {
    pub now: Ns,
    pub lines: Vec<Line>,
    pub devices: Vec<Device>,
    /// That of the first chip. Later ones differ in their seed.
    variation: Variation,
    /// What a peripheral is going to do in the background, in order of time.
    scheduled: VecDeque<(Ns, LineId, Output)>,
    next_event: Ns,
    turns: u64,
}

impl Circuit {
    pub fn new(electrics: Electrics, variation: Variation) -> Self {
        Self {
            now: 0,
            lines: vec![Line::idle(electrics), Line::idle(electrics)],
            devices: Vec::new(),
            variation,
            scheduled: VecDeque::new(),
            next_event: NEVER,
            turns: 0,
        }
    }

    /// Wires a chip up, and returns its index. With no `i2c_address`, a chip that needs one takes
    /// the first that is free.
    #[track_caller]
    pub fn add(&mut self, chip: Arc<Chip>, i2c_address: Option<u8>) -> usize {
        let i2c_address = i2c_address.or_else(|| self.free_i2c_address(&chip));
        let on_i2c = self
            .devices
            .iter()
            .find(|other| other.i2c_address.is_some());
        let (stb, clk, dio) = match (&chip.bus, i2c_address.and(on_i2c)) {
            (_, Some(other)) => (None, Some(CLK), other.wires.dio),
            (Bus::ThreeWire { .. }, _) => (Some(self.add_line()), Some(CLK), SHARED_DIO),
            (Bus::TwoWire { .. }, _) => (None, Some(CLK), self.add_line()),
            (Bus::Uart { .. }, _) => (None, None, self.add_line()),
        };
        let index = self.devices.len();
        let variation = Variation {
            seed: self.variation.seed.wrapping_add((index as u64) << 32),
            ..self.variation
        };
        let wires = Wires { stb, clk, dio };
        let mut device = Device::new(chip, wires, i2c_address, variation);
        device.power_on(self.now);
        self.devices.push(device);
        index
    }

    fn add_line(&mut self) -> LineId {
        self.lines
            .push(Line::idle(self.lines[SHARED_DIO].electrics));
        self.lines.len() - 1
    }

    #[track_caller]
    fn free_i2c_address(&self, chip: &Chip) -> Option<u8> {
        let addresses = &chip.framing.i2c_addresses;
        let taken: Vec<_> = self
            .devices
            .iter()
            .flat_map(|other| other.i2c_address)
            .collect();
        let free = addresses.iter().find(|address| !taken.contains(address));
        assert!(
            addresses.is_empty() || free.is_some(),
            "every I²C address that {} can have is taken",
            chip.name
        );
        free.copied()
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

    pub fn change_electrics(&mut self, id: LineId, edit: impl FnOnce(&mut Electrics)) {
        self.change(id, Cause::Outside, |line| edit(&mut line.electrics));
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
        if std::mem::replace(&mut device.is_pulling, pulling) != pulling {
            let dio = device.wires.dio;
            self.change(dio, Cause::Chip, |line| {
                if pulling {
                    line.chips_pulling += 1;
                } else {
                    line.chips_pulling -= 1;
                }
            });
        }
        self.find_next_event();
    }

    fn change(&mut self, id: LineId, cause: Cause, edit: impl FnOnce(&mut Line)) {
        let line = &mut self.lines[id];
        let was_moving = line.is_moving();
        edit(line);
        line.retarget(self.now);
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
