//! A frame, taken apart into the arguments of a function in `cmd`.

use ledchip::cmd::{Addressing, Display};
use ledchip_model::chip::{Chip, Command, Field, Frame, Payload, Role, parse_frames};

pub struct Call<'a> {
    chip: &'a Chip,
    command: &'a Command,
    field_byte: u8,
    pub data: Vec<u8>,
}

/// The frame of `command` with these bytes, with its header and the length of its reply.
pub fn frame_of(chip: &Chip, command: &Command, sent: Vec<u8>) -> Frame {
    Frame {
        header: chip.framing.headers.map(|headers| headers.of(command)),
        sent,
        reply_bytes: match (command.payload, &chip.keys) {
            (Payload::Keys, Some(keys)) => keys.reply_bytes(),
            (Payload::Input { .. }, _) => 1,
            _ => 0,
        },
    }
}

impl<'a> Call<'a> {
    /// The calls that send frames in the notation of `sequences`.
    pub fn parse(chip: &'a Chip, frames: &str) -> Vec<Self> {
        let frames = parse_frames(frames, chip.framing.headers.as_ref());
        let frames = frames.unwrap_or_else(|error| panic!("{}", error.message));
        frames
            .iter()
            .flat_map(|it| Self::decode(chip, &it.frame))
            .collect()
    }

    /// The call that sends `frame`, or several if it has commands in a row.
    pub fn decode(chip: &'a Chip, frame: &Frame) -> Vec<Self> {
        let (mut calls, mut rest) = (Vec::new(), &frame.sent[..]);
        while let Some(first) = rest.first() {
            let command = chip.command_for(*first, frame.header);
            let command = command.unwrap_or_else(|| panic!("no command sends {rest:02X?}"));
            let (head, later) = rest.split_at(1 + usize::from(command.argument.is_some()));
            let data_bytes = if command.payload == Payload::Nothing {
                0
            } else {
                later.len()
            };
            let call = Self {
                chip,
                command,
                field_byte: head[head.len() - 1],
                data: later[..data_bytes].to_vec(),
            };
            assert!(
                call.is_possible() && call.head() == head,
                "no call sends {head:02X?}"
            );
            calls.push(call);
            rest = &later[data_bytes..];
        }
        calls
    }

    /// A call of `command` for each choice of its arguments, with no data.
    pub fn all(chip: &'a Chip, command: &'a Command) -> impl Iterator<Item = Self> {
        let choices = (0..=u8::MAX).filter(|bits| bits & !command.field_mask() == 0);
        let calls = choices.map(move |field_byte| Self {
            chip,
            command,
            field_byte,
            data: Vec::new(),
        });
        calls.filter(Self::is_possible)
    }

    fn is_possible(&self) -> bool {
        self.command
            .fields
            .iter()
            .all(|field| self.index(field).is_some())
    }

    /// The bytes before the data.
    pub fn head(&self) -> Vec<u8> {
        self.command.encode(|field| field.extract(self.field_byte))
    }

    pub fn frame(&self) -> Frame {
        frame_of(
            self.chip,
            self.command,
            [self.head(), self.data.clone()].concat(),
        )
    }

    /// Which mode, address, level or choice a field holds.
    fn index(&self, field: &Field) -> Option<usize> {
        let (chip, code) = (self.chip, field.extract(self.field_byte));
        match &field.role {
            Role::Mode => chip.modes.iter().position(|mode| mode.code == code),
            Role::Address => chip.ram.address_codes.iter().position(|it| *it == code),
            Role::Brightness => chip.brightness.levels.iter().position(|it| it.code == code),
            Role::Setting(setting) => setting.values.iter().position(|it| it.1 == code),
            _ => Some(code.into()),
        }
    }

    fn index_of(&self, role: Role) -> usize {
        self.index(self.command.field(&role).unwrap()).unwrap()
    }

    pub fn name(&self) -> &'a str {
        &self.command.name
    }

    pub fn has_reply(&self) -> bool {
        self.command.payload.is_reply()
    }

    pub fn mode(&self) -> usize {
        self.index_of(Role::Mode)
    }

    pub fn address(&self) -> u8 {
        self.index_of(Role::Address) as u8
    }

    pub fn level(&self) -> u8 {
        self.index_of(Role::Brightness) as u8
    }

    pub fn display(&self) -> Display {
        [Display::Off, Display::On][self.index_of(Role::DisplayOn)]
    }

    pub fn addressing(&self) -> Addressing {
        [Addressing::AutoIncrement, Addressing::Fixed][self.index_of(Role::FixedAddress)]
    }

    fn field(&self, name: &str) -> &'a Field {
        let mut fields = self.command.fields.iter();
        fields.find(|field| field.name == name).unwrap()
    }

    /// The code in a field. For a port, it is the pins that are on.
    pub fn number(&self, name: &str) -> u8 {
        let field = self.field(name);
        match &field.role {
            Role::Output(output) if output.is_active_low => field.extract(!self.field_byte),
            _ => field.extract(self.field_byte),
        }
    }

    pub fn choice(&self, name: &str) -> &'a str {
        let field = self.field(name);
        let Role::Setting(setting) = &field.role else {
            panic!("{name} is no setting");
        };
        &setting.values[self.index(field).unwrap()].0
    }
}
