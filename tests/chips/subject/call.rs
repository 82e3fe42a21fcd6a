//! A frame, taken apart into the arguments of a function in `cmd`.

use ledchip::cmd::{Addressing, Display};
use ledchip_model::chip::{Chip, Command, Field, Payload, Role};

pub struct Call<'a> {
    chip: &'a Chip,
    command: &'a Command,
    field_byte: u8,
    pub data: &'a [u8],
}

impl<'a> Call<'a> {
    /// `None` if no command begins like `frame`, or if a field has a code that the chip lacks.
    pub fn decode(chip: &'a Chip, frame: &'a [u8]) -> Option<Self> {
        chip.commands.iter().find_map(|command| {
            let (head, data) =
                frame.split_at_checked(1 + usize::from(command.argument.is_some()))?;
            let field_byte = *head.last()?;
            let call = Self {
                chip,
                command,
                field_byte,
                data,
            };
            let is_known = command
                .fields
                .iter()
                .all(|field| call.index(field).is_some());
            (is_known && head == command.encode(|field| field.extract(field_byte))).then_some(call)
        })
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

    pub fn reads(&self) -> bool {
        self.command.payload == Payload::Keys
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

    pub fn choice(&self, name: &str) -> &'a str {
        let field = self
            .command
            .fields
            .iter()
            .find(|it| it.name == name)
            .unwrap();
        let Role::Setting(setting) = &field.role else {
            panic!("{name} is no setting");
        };
        &setting.values[self.index(field).unwrap()].0
    }
}
