//! Commands as data: an opcode, bit fields, and what follows in the frame.

use super::{Framing, Header};

/// The start of a frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Command {
    /// The name of its function in `cmd`, in snake case.
    pub name: String,
    /// What it does, for the documentation.
    pub doc: Option<String>,
    /// The first byte, with every field at zero.
    pub opcode: u8,
    /// The second byte, with every field at zero. If there is one, the fields lie in it, and
    /// there is no payload.
    pub argument: Option<u8>,
    /// The bit fields, in the order of the function's parameters. No other bit can be changed.
    pub fields: Vec<Field>,
    /// What follows in the same frame.
    pub payload: Payload,
    /// For the command that writes RAM: the one-byte command that must come before it, and again
    /// after every key read. Its only field, if it has one, is `fixed_address`.
    pub after: Option<String>,
}

impl Command {
    /// The field in this role.
    pub fn field(&self, role: &Role) -> Option<&Field> {
        self.fields.iter().find(|field| field.role == *role)
    }

    /// The byte that holds the fields, with `code_of` each put in its place.
    pub fn field_byte(&self, code_of: impl Fn(&Field) -> u8) -> u8 {
        let base = self.argument.unwrap_or(self.opcode);
        let place = |byte, field: &Field| byte | field.place(code_of(field));
        self.fields.iter().fold(base, place)
    }

    /// The opcode and the argument, if any, with `code_of` each field put in its place.
    pub fn encode(&self, code_of: impl Fn(&Field) -> u8) -> Vec<u8> {
        let opcode = self.argument.map(|_| self.opcode);
        opcode
            .into_iter()
            .chain([self.field_byte(code_of)])
            .collect()
    }

    /// The bits that fields cover.
    pub fn field_mask(&self) -> u8 {
        self.fields
            .iter()
            .fold(0, |mask, field| mask | field.mask())
    }

    /// The bits of the first byte that fields cover.
    fn free_opcode_bits(&self) -> u8 {
        if self.argument.is_some() {
            0
        } else {
            self.field_mask()
        }
    }

    /// Whether some codes in its fields make this its first byte.
    pub fn can_start_with(&self, byte: u8) -> bool {
        byte & !self.free_opcode_bits() == self.opcode
    }

    /// Whether it is one byte with nothing to choose, but perhaps how RAM is addressed.
    pub fn is_plain(&self) -> bool {
        self.argument.is_none()
            && self.payload == Payload::Nothing
            && self.fields.iter().all(|it| it.role == Role::FixedAddress)
    }

    /// Whether one of its fields is a setting.
    pub fn has_settings(&self) -> bool {
        self.fields
            .iter()
            .any(|it| matches!(it.role, Role::Setting(_)))
    }

    /// Whether it has a field that no driver can leave at a fixed value.
    pub fn must_be_remembered(&self) -> bool {
        let changes = |field: &Field| {
            matches!(
                field.role,
                Role::Brightness | Role::DisplayOn | Role::Output(_)
            )
        };
        self.fields.iter().any(changes)
    }
}

/// The one of `commands` that a frame begins with.
///
/// The codes that the `address` field has no use for may be other commands, so those come first.
pub fn find_command<'a>(
    commands: &'a [Command],
    framing: &Framing,
    first_byte: u8,
    header: Option<Header>,
) -> Option<&'a Command> {
    let among = |writes_ram: bool| {
        commands.iter().find(|command| {
            command.field(&Role::Address).is_some() == writes_ram
                && command.can_start_with(first_byte)
        })
    };
    match (framing.headers, header) {
        (None, None) => among(false).or_else(|| among(true)),
        (Some(headers), Some(header)) if headers.ram.has_id_of(header) => among(true),
        (Some(headers), Some(header)) if headers.command.has_id_of(header) => among(false),
        _ => None,
    }
}

/// What follows a command in its frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Payload {
    /// The frame ends.
    Nothing,
    /// RAM bytes, for consecutive addresses.
    Data,
    /// Exactly one RAM byte.
    OneByte,
    /// The chip's key bytes.
    Keys,
    /// One byte from the chip, such as the state of its switches.
    Input {
        /// The bits that mean something.
        mask: u8,
    },
}

impl Payload {
    /// Whether it comes from the chip.
    pub fn is_reply(self) -> bool {
        matches!(self, Self::Keys | Self::Input { .. })
    }
}

/// Adjacent bits of a command.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    /// The name in the file, in snake case.
    pub name: String,
    /// What the bits mean.
    pub role: Role,
    /// The highest bit.
    pub high: u8,
    /// The lowest bit.
    pub low: u8,
}

impl Field {
    /// The field's bits, set.
    pub fn mask(&self) -> u8 {
        (0xFF >> (7 - self.high)) & (0xFF << self.low)
    }

    /// How many bits it has.
    pub fn width(&self) -> u8 {
        self.high - self.low + 1
    }

    /// `code`, moved to the field's bits.
    pub fn place(&self, code: u8) -> u8 {
        (code << self.low) & self.mask()
    }

    /// The code that `byte` has in the field's bits.
    pub fn extract(&self, byte: u8) -> u8 {
        (byte & self.mask()) >> self.low
    }
}

/// What a field means. Its name says so, and each role but `Setting` and `Output` stands once in a chip.
#[derive(Clone, Debug, PartialEq)]
pub enum Role {
    /// `mode`: a mode's code. It stands in the control command, or in a command with no payload.
    Mode,
    /// `address`: a RAM address's code. It is its command's only field.
    Address,
    /// `brightness`: a level's code.
    Brightness,
    /// `display_on`: one bit of the control command, set for on.
    DisplayOn,
    /// `fixed_address`: one bit, set to stop auto-increment.
    FixedAddress,
    /// `running`: one bit, clear to stop the oscillator, and with it the display and the key scan.
    Running,
    /// `lamp_test`: one bit, set to light every LED whatever the other commands say.
    LampTest,
    /// `decode`: a bit for each byte of RAM, set to show that byte through the chip's font.
    Decode,
    /// Pins beside the display that the MCU switches, a bit each, in a command with no payload.
    Output(Output),
    /// Any other name: a choice among named codes, in a command with no payload.
    Setting(Setting),
}

impl Role {
    /// The one of `commands` that switches the display on and off.
    pub fn control_owner(commands: &[Command]) -> Option<&Command> {
        Self::DisplayOn
            .owner(commands)
            .or_else(|| Self::Brightness.owner(commands))
    }

    /// The code that a new driver puts in a field of this role, given its mode's and level's codes.
    pub fn first_code(&self, mode: u8, level: u8) -> u8 {
        match self {
            Self::Mode => mode,
            Self::Brightness => level,
            Self::DisplayOn | Self::Running => 1,
            Self::Setting(setting) => setting.default,
            Self::Output(output) => output.default,
            Self::Address | Self::FixedAddress | Self::LampTest | Self::Decode => 0,
        }
    }

    /// The first of `commands` that has a field in this role.
    pub fn owner<'a>(&self, commands: &'a [Command]) -> Option<&'a Command> {
        commands
            .iter()
            .find(|command| command.field(self).is_some())
    }
}

/// A choice that only some chips have, such as a drive current.
#[derive(Clone, Debug, PartialEq)]
pub struct Setting {
    /// Enum variant names, and their codes.
    pub values: Vec<(String, u8)>,
    /// The code that the driver starts with.
    pub default: u8,
}

/// A port of output pins, such as the LEDs beside a VFD.
#[derive(Clone, Debug, PartialEq)]
pub struct Output {
    /// Whether a clear bit switches its pin on.
    pub is_active_low: bool,
    /// The code that the driver starts with, as it is sent.
    pub default: u8,
}
