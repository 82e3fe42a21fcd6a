//! What a chip does with commands and their data, however they were framed.

use std::sync::Arc;

use ledchip_model::chip::{Chip, Command, Payload, Role};

use super::addresses::AddressMap;
use super::events::{Action, Events};
use super::registers::{DataMode, Registers, has_known_codes};
use super::state::State;
use crate::time::Ns;
use crate::violation::Rule;

/// A command that wants a reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Request {
    Keys {
        /// Whether the command before this one read the keys too.
        follows_read: bool,
    },
    Input {
        command: usize,
        mask: u8,
    },
}

/// What the next byte is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Expect {
    Command,
    /// The second byte of a command with this opcode.
    Argument(u8),
    Data(Burst),
    End,
    /// The frame has gone wrong, and that has been reported.
    Anything,
}

/// A write to RAM that is under way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Burst {
    /// The chip's address counter.
    count: usize,
    /// How many bits have come.
    bits: usize,
    /// Whether some of them found no RAM, which has been reported.
    has_missed: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Interpreter {
    pub state: State,
    pub events: Events,
    /// What the frame has done so far.
    pub actions: Vec<Action>,
    /// The last command, if it wants a reply.
    pub request: Option<Request>,
    addresses: AddressMap,
    /// The index of the command that writes RAM.
    write_command: usize,
    /// The place in the chain of the chip that the bytes are for.
    place: u8,
    expect: Expect,
}

impl Interpreter {
    pub fn new(chip: Arc<Chip>) -> Self {
        let writes = |command: &Command| command.field(&Role::Address).is_some();
        Self {
            events: Events::default(),
            actions: Vec::new(),
            request: None,
            addresses: AddressMap::new(&chip.ram),
            write_command: chip.commands.iter().position(writes).unwrap_or(0),
            place: 0,
            expect: Expect::Command,
            state: State::unknown(chip),
        }
    }

    /// A command for the chip at this place in the chain comes next.
    pub fn begin(&mut self, place: u8) {
        (self.place, self.expect) = (place, Expect::Command);
    }

    /// Whether a byte that the last command needs has not come.
    pub fn is_inside_command(&self) -> bool {
        match self.expect {
            Expect::Argument(_) => true,
            Expect::Data(_) => self.writer().payload == Payload::OneByte,
            _ => false,
        }
    }

    pub fn receive(&mut self, now: Ns, byte: u8) {
        let outcome = match self.expect {
            Expect::Command => self.start_command(now, byte),
            Expect::Argument(opcode) => self.finish_command(now, opcode, byte),
            Expect::Data(burst) => self.store(now, burst, byte, 8),
            Expect::End => Err(Rule::ExtraByte),
            Expect::Anything => return,
        };
        self.go_on(now, byte, outcome);
    }

    /// Takes the command byte that follows a header for RAM.
    pub fn receive_address(&mut self, now: Ns, byte: u8) {
        let outcome = self.start_write(byte);
        self.go_on(now, byte, outcome);
    }

    /// Takes data for one address, on a chip whose addresses count nibbles.
    pub fn receive_nibble(&mut self, now: Ns, nibble: u8) {
        let outcome = match self.expect {
            Expect::Data(burst) => self.store(now, burst, nibble, 4),
            Expect::End => Err(Rule::ExtraByte),
            _ => return,
        };
        self.go_on(now, nibble, outcome);
    }

    /// Notes why the chip does nothing with a command, or with the rest of the frame.
    pub fn note_ignored(&mut self, rule: Rule) {
        let chip = self.place;
        self.actions.push(Action::Ignored { chip, rule });
    }

    fn go_on(&mut self, now: Ns, byte: u8, outcome: Result<Expect, Rule>) {
        self.expect = outcome.unwrap_or_else(|rule| {
            self.events.report_byte(now, rule, byte);
            self.note_ignored(rule);
            if rule == Rule::UnknownCommand && self.state.chip.framing.commands_in_a_row {
                Expect::Command
            } else {
                Expect::Anything
            }
        });
    }

    fn start_command(&mut self, now: Ns, byte: u8) -> Result<Expect, Rule> {
        let chip = &*self.state.chip;
        let found = chip.commands.iter().position(|command| {
            let writes = command.field(&Role::Address).is_some();
            command.can_start_with(byte)
                && (command.argument.is_some() || !writes && has_known_codes(chip, command, byte))
        });
        match found {
            Some(index) if chip.commands[index].argument.is_some() => Ok(Expect::Argument(byte)),
            Some(index) => Ok(self.carry_out(now, index, byte)),
            // With headers, it is the header that tells an address from a command.
            None if chip.framing.headers.is_none() && self.writer().can_start_with(byte) => {
                self.start_write(byte)
            }
            None => Err(Rule::UnknownCommand),
        }
    }

    fn finish_command(&mut self, now: Ns, opcode: u8, byte: u8) -> Result<Expect, Rule> {
        let chip = &*self.state.chip;
        let found = chip.commands.iter().position(|command| {
            let is_filler = chip.framing.chain_filler.as_ref() == Some(&command.name);
            let fits = command.argument == Some(byte & !command.field_mask());
            command.opcode == opcode && (is_filler || fits && has_known_codes(chip, command, byte))
        });
        Ok(self.carry_out(now, found.ok_or(Rule::UnknownCommand)?, byte))
    }

    fn carry_out(&mut self, now: Ns, index: usize, byte: u8) -> Expect {
        let chip = &*self.state.chip;
        let command = &chip.commands[index];
        let registers = &mut self.state.registers[usize::from(self.place)];
        registers.apply(chip, command, byte);
        self.state.changes += 1;
        self.actions.push(Action::Command {
            chip: self.place,
            command: index,
            byte,
        });
        let lacks_mode = registers.is_followed_from_power_on && registers.mode.is_none();
        if lacks_mode && registers.is_on() == Some(true) && command.payload == Payload::Nothing {
            self.events.report_byte(now, Rule::NoMode, byte);
        }
        self.request = match command.payload {
            Payload::Keys => Some(Request::Keys {
                follows_read: matches!(self.request, Some(Request::Keys { .. })),
            }),
            Payload::Input { mask } => Some(Request::Input {
                command: index,
                mask,
            }),
            _ => None,
        };
        if chip.framing.commands_in_a_row && self.request.is_none() {
            Expect::Command
        } else {
            Expect::End
        }
    }

    fn start_write(&mut self, byte: u8) -> Result<Expect, Rule> {
        let code = self.writer().fields[0].extract(byte);
        let count = self.addresses.count_of(code);
        let Some(cell) = self.addresses.cell(count, self.ram_bytes()) else {
            // Where every command is a register, a code that is not RAM is an unknown register.
            return Err(match self.state.chip.framing.chain_filler {
                Some(_) => Rule::UnknownCommand,
                None => Rule::PastEndOfRam,
            });
        };
        self.request = None;
        self.actions.push(Action::Write {
            chip: self.place,
            address: cell.address,
            bits: 0,
        });
        Ok(Expect::Data(Burst {
            count,
            bits: 0,
            has_missed: false,
        }))
    }

    fn store(&mut self, now: Ns, mut burst: Burst, data: u8, bits: u8) -> Result<Expect, Rule> {
        let data_mode = match self.writer().after {
            Some(_) => self.registers().data_mode,
            None => DataMode::AutoIncrement,
        };
        // The appliance in a capture works, so its data is taken to arrive whatever the datasheet says.
        if data_mode == DataMode::Elsewhere && self.registers().is_followed_from_power_on {
            return Err(Rule::NoDataCommand);
        }
        if burst.bits == 0 && matches!(data_mode, DataMode::Unset | DataMode::Elsewhere) {
            self.events.report_byte(now, Rule::NoDataCommand, data);
        }
        let ram_bytes = self.ram_bytes();
        for offset in (0..bits).step_by(self.addresses.cell_bits.into()) {
            if !self.store_cell(burst.count, ram_bytes, data >> offset) && !burst.has_missed {
                self.events.report_byte(now, Rule::PastEndOfRam, data);
                burst.has_missed = true;
            }
            burst.count = self.addresses.after(burst.count, ram_bytes);
        }
        burst.bits += usize::from(bits);
        let takes_one_byte =
            self.writer().payload == Payload::OneByte || data_mode == DataMode::FixedAddress;
        if takes_one_byte && burst.bits == 8 {
            return Ok(Expect::End);
        }
        Ok(Expect::Data(burst))
    }

    /// Stores the low bits of `data`, and returns whether there was RAM for them.
    fn store_cell(&mut self, count: usize, ram_bytes: usize, data: u8) -> bool {
        let Some(cell) = self.addresses.cell(count, ram_bytes) else {
            return false;
        };
        let width = self.addresses.cell_bits;
        let mask = (0xFF >> (8 - width)) << cell.shift;
        let registers = &mut self.state.registers[usize::from(self.place)];
        registers.store(cell.address.into(), mask, data << cell.shift);
        self.state.changes += 1;
        if let Some(Action::Write { bits, .. }) = self.actions.last_mut() {
            *bits += usize::from(width);
        }
        true
    }

    fn writer(&self) -> &Command {
        &self.state.chip.commands[self.write_command]
    }

    fn registers(&self) -> &Registers {
        &self.state.registers[usize::from(self.place)]
    }

    fn ram_bytes(&self) -> usize {
        self.registers().ram_bytes(&self.state.chip)
    }
}
