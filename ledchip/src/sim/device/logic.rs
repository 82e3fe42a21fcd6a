//! What a chip does with the bytes of a frame, whichever bus they came on.

use core::time::Duration;
use std::rc::Rc;
use std::vec::Vec;

use ledchip_model::chip::{Chip as Model, Command, Payload, Role};

use super::keypad::Keypad;
use super::noise::Noise;
use super::registers::{DataMode, Registers};
use crate::sim::log::Log;
use crate::sim::{Frame, Ns, Rule};

/// What the next byte of a frame is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Expect {
    Command,
    /// The second byte of a command with this opcode.
    Argument(u8),
    Data(usize),
    End,
    /// The frame has gone wrong, and that has been reported.
    Anything,
}

#[derive(Debug)]
pub struct Logic {
    pub model: Rc<Model>,
    pub registers: Registers,
    pub keypad: Keypad,
    pub log: Log,
    noise: Noise,
    powered_at: Ns,
    expect: Expect,
    frame_start: Ns,
    sent: Vec<u8>,
}

impl Logic {
    pub fn new(model: Rc<Model>, seed: u64) -> Self {
        let mut noise = Noise(seed);
        Self {
            registers: Registers::at_power_on(model.clone(), &mut noise),
            model,
            keypad: Keypad::default(),
            log: Log::default(),
            noise,
            powered_at: 0,
            expect: Expect::Command,
            frame_start: 0,
            sent: Vec::new(),
        }
    }

    pub fn power_on(&mut self, now: Ns) {
        self.registers = Registers::at_power_on(self.model.clone(), &mut self.noise);
        self.keypad.last_code = None;
        self.powered_at = now;
        self.log.show(now, self.registers.lit_ram());
    }

    pub fn power_off(&mut self, now: Ns) {
        self.registers.on = false;
        self.log.show(now, self.registers.lit_ram());
    }

    pub fn begin_frame(&mut self, now: Ns) {
        (self.frame_start, self.expect) = (now, Expect::Command);
        self.sent.clear();
    }

    /// Logs the rest of the frame, and does not act on it.
    pub fn ignore_frame(&mut self) {
        self.expect = Expect::Anything;
    }

    /// Whether the frame began after the power-on wait.
    pub fn is_awake(&self) -> bool {
        self.frame_start - self.powered_at >= self.power_on_wait()
    }

    /// Acts on a byte, and returns the key bytes if it asks for them.
    pub fn receive(&mut self, now: Ns, byte: u8) -> Option<Vec<u8>> {
        self.sent.push(byte);
        let mut reply = None;
        let outcome = match self.expect {
            Expect::Command if !self.is_awake() => {
                let (waited, wait) = (self.frame_start - self.powered_at, self.power_on_wait());
                self.log.report_time(now, Rule::PowerOnWait, waited, wait);
                Ok(Expect::Anything)
            }
            Expect::Command => self.start_command(now, byte, &mut reply),
            Expect::Argument(opcode) => self.finish_command(now, opcode, byte),
            Expect::Data(address) => self.store(now, address, byte),
            Expect::End => Err(Rule::ExtraByte),
            Expect::Anything => Ok(Expect::Anything),
        };
        self.expect = outcome.unwrap_or_else(|rule| {
            self.log.report_byte(now, rule, byte);
            Expect::Anything
        });
        self.log.show(now, self.registers.lit_ram());
        reply
    }

    /// Logs the frame, unless it was empty. `inside_byte` says that some bits were dropped.
    pub fn end_frame(&mut self, now: Ns, reply: &[u8], inside_byte: bool) {
        let needs_data = self.model.write_command().payload == Payload::OneByte;
        let cut_short = match self.expect {
            Expect::Argument(_) => true,
            Expect::Data(_) => inside_byte || needs_data,
            _ => inside_byte,
        };
        if cut_short {
            self.log.report(now, Rule::CutShort);
        }
        if cut_short || !self.sent.is_empty() {
            self.log.frames.push(Frame {
                start: Duration::from_nanos(self.frame_start),
                end: Duration::from_nanos(now),
                sent: core::mem::take(&mut self.sent),
                reply: reply.into(),
                cut_short,
            });
        }
    }

    fn power_on_wait(&self) -> Ns {
        Ns::from(self.model.power_on.wait_ms) * 1_000_000
    }

    fn start_command(
        &mut self,
        now: Ns,
        byte: u8,
        reply: &mut Option<Vec<u8>>,
    ) -> Result<Expect, Rule> {
        let model = self.model.clone();
        let fits = |command: &Command| byte & !command.field_mask() == command.opcode;
        let found = model
            .commands
            .iter()
            .find(|command| match command.argument {
                Some(_) => byte == command.opcode,
                None => fits(command) && self.registers.accepts(command, byte),
            });
        let Some(command) = found else {
            return Err(match fits(model.write_command()) {
                true => Rule::PastEndOfRam,
                false => Rule::UnknownCommand,
            });
        };
        match command.payload {
            Payload::Nothing if command.argument.is_some() => Ok(Expect::Argument(byte)),
            Payload::Nothing => Ok(self.carry_out(now, command, byte)),
            Payload::Data | Payload::OneByte => {
                let code = command.field(&Role::Address).map(|f| f.extract(byte));
                let address = (model.ram.address_codes.iter()).position(|c| Some(*c) == code);
                address.map(Expect::Data).ok_or(Rule::PastEndOfRam)
            }
            Payload::Keys | Payload::Input { .. } => {
                self.registers.data_mode = DataMode::Read;
                let scanning = self.registers.is_scanning();
                let layout = model.keys.as_ref().map(|keys| &keys.layout);
                *reply = layout.map(|layout| self.keypad.reply(layout, scanning, &mut self.noise));
                Ok(Expect::End)
            }
        }
    }

    fn finish_command(&mut self, now: Ns, opcode: u8, byte: u8) -> Result<Expect, Rule> {
        let model = self.model.clone();
        let found = model.commands.iter().find(|command| {
            command.opcode == opcode
                && command.argument == Some(byte & !command.field_mask())
                && self.registers.accepts(command, byte)
        });
        Ok(self.carry_out(now, found.ok_or(Rule::UnknownCommand)?, byte))
    }

    fn carry_out(&mut self, now: Ns, command: &Command, byte: u8) -> Expect {
        self.registers.apply(command, byte);
        if self.registers.on && self.registers.mode().is_none() {
            self.log.report_byte(now, Rule::NoMode, byte);
        }
        Expect::End
    }

    fn store(&mut self, now: Ns, address: usize, byte: u8) -> Result<Expect, Rule> {
        let write = self.model.write_command();
        let data_mode = match write.after {
            Some(_) => self.registers.data_mode,
            None => DataMode::AutoIncrement,
        };
        match data_mode {
            DataMode::Read => return Err(Rule::NoDataCommand),
            DataMode::Unset if self.sent.len() == 2 => {
                self.log.report_byte(now, Rule::NoDataCommand, byte);
            }
            _ => {}
        }
        *(self.registers.ram.get_mut(address)).ok_or(Rule::PastEndOfRam)? = byte;
        let is_last = write.payload == Payload::OneByte || data_mode == DataMode::FixedAddress;
        Ok(match is_last {
            true => Expect::End,
            false => Expect::Data(address + 1),
        })
    }
}
