//! Frames that are not whole bytes: an ID, then commands, or an address and data.

use ledchip_model::chip::{BitOrder, Chip, Command, Header, Headers, Role};

/// One whole part of such a frame.
#[derive(Clone, Copy, Debug)]
pub(super) enum Part {
    Id {
        value: u8,
        bits: u8,
        is_known: bool,
    },
    /// The byte of a command other than the one that writes RAM.
    Command(u8),
    /// The byte of the command that writes RAM.
    Address(u8),
    Nibble(u8),
    Byte(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Id,
    Command,
    Address,
    Data,
    /// The ID was unknown.
    Lost,
}

#[derive(Clone, Debug)]
pub(super) struct HeaderParser {
    pub headers: Headers,
    takes_nibbles: bool,
    stage: Stage,
    /// The bits of the part under way, with the last at bit 0.
    value: u16,
    count: u8,
}

impl HeaderParser {
    pub fn new(chip: &Chip, headers: Headers) -> Self {
        // A byte that starts with its high bit does not start with the nibble of its address.
        let takes_nibbles =
            chip.ram.counter.bits_per_address == 4 && headers.data_bit_order == BitOrder::LsbFirst;
        Self {
            headers,
            takes_nibbles,
            stage: Stage::Id,
            value: 0,
            count: 0,
        }
    }

    /// Gets ready for the next frame, and returns how many bits were left over.
    pub fn restart(&mut self) -> u8 {
        (self.stage, self.value) = (Stage::Id, 0);
        std::mem::take(&mut self.count)
    }

    pub fn push(&mut self, chip: &Chip, bit: bool) -> Option<Part> {
        if self.stage == Stage::Lost {
            return None;
        }
        self.value = self.value << 1 | u16::from(bit);
        self.count += 1;
        let part = match self.stage {
            Stage::Id => self.id()?,
            Stage::Command => {
                let header = self.headers.command;
                Part::Command(command_byte(chip, header, self.code(header)?))
            }
            Stage::Address => {
                let code = self.code(self.headers.ram)?;
                self.stage = Stage::Data;
                Part::Address(chip.write_command().opcode & high_bits(self.headers.ram) | code)
            }
            Stage::Data | Stage::Lost => self.data()?,
        };
        (self.value, self.count) = (0, 0);
        Some(part)
    }

    fn id(&mut self) -> Option<Part> {
        let Headers { ram, command, .. } = self.headers;
        let (value, bits) = (self.value as u8, self.count);
        self.stage = match (value, bits) {
            id if id == (ram.id, ram.id_bits) => Stage::Address,
            id if id == (command.id, command.id_bits) => Stage::Command,
            _ if bits >= ram.id_bits.max(command.id_bits) => Stage::Lost,
            _ => return None,
        };
        Some(Part::Id {
            value,
            bits,
            is_known: self.stage != Stage::Lost,
        })
    }

    fn code(&self, header: Header) -> Option<u8> {
        let is_whole = self.count == header.code_bits + header.spare_bits;
        is_whole.then(|| (self.value >> header.spare_bits) as u8)
    }

    fn data(&self) -> Option<Part> {
        let bits = self.value as u8;
        match (self.count, self.headers.data_bit_order) {
            (4, _) if self.takes_nibbles => Some(Part::Nibble(bits.reverse_bits() >> 4)),
            (8, BitOrder::LsbFirst) => Some(Part::Byte(bits.reverse_bits())),
            (8, BitOrder::MsbFirst) => Some(Part::Byte(bits)),
            _ => None,
        }
    }
}

/// The bits of a command byte that are not sent.
fn high_bits(header: Header) -> u8 {
    !(0xFF >> (8 - header.code_bits))
}

/// The whole byte of the command whose low bits are `code`.
fn command_byte(chip: &Chip, header: Header, code: u8) -> u8 {
    let unsent = high_bits(header);
    let fits = |command: &&Command| {
        let differs = (command.opcode ^ code) & !command.field_mask() & !unsent;
        differs == 0 && command.field(&Role::Address).is_none()
    };
    let found = chip.commands.iter().find(fits);
    found.map_or(code, |command| command.opcode & unsent | code)
}
