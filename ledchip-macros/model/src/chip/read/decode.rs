//! Whether the chip's commands can produce a frame.

use crate::chip::{Brightness, Command, Field, Frame, Mode, Payload, Ram, Role};

/// The parts of a chip that decide its bytes.
#[derive(Clone, Copy)]
pub(super) struct Protocol<'a> {
    pub commands: &'a [Command],
    pub ram: &'a Ram,
    pub modes: &'a [Mode],
    pub brightness: &'a Brightness,
    pub reply_bytes: usize,
}

impl<'a> Protocol<'a> {
    /// The command that starts with this byte.
    pub fn command_of(self, first: u8) -> Option<&'a Command> {
        self.commands.iter().find(|command| match command.argument {
            Some(_) => first == command.opcode,
            None => first & !command.field_mask() == command.opcode,
        })
    }

    /// Says why no command gives this frame, if none does.
    pub fn check(self, frame: &Frame) -> Result<(), String> {
        let (&first, rest) = frame.sent.split_first().ok_or("it is empty")?;
        let command = self
            .command_of(first)
            .ok_or_else(|| format!("no command starts with {first:02X}"))?;
        let name = &command.name;
        let (byte, data) = match (command.argument, rest) {
            (None, _) => (first, rest),
            (Some(_), []) => return Err(format!("`{name}` has a second byte")),
            (Some(_), [second, data @ ..]) => (*second, data),
        };
        let stray = (byte ^ command.field_byte(|_| 0)) & !command.field_mask();
        if stray != 0 {
            return Err(format!(
                "no field of `{name}` covers bit {} of {byte:02X}",
                stray.trailing_zeros()
            ));
        }
        if let Some(field) = command
            .fields
            .iter()
            .find(|field| !self.has_code(field, field.extract(byte)))
        {
            return Err(format!(
                "the chip has no `{}` with the code 0x{:02X}",
                field.name,
                field.extract(byte)
            ));
        }
        let reply = if command.payload == Payload::Keys {
            self.reply_bytes
        } else {
            0
        };
        if frame.reply_bytes != reply {
            return Err(format!(
                "the reply to `{name}` has a length of {reply}, not {}",
                frame.reply_bytes
            ));
        }
        self.check_data(command, byte, data.len())
    }

    fn check_data(self, command: &Command, byte: u8, count: usize) -> Result<(), String> {
        let name = &command.name;
        match command.payload {
            Payload::Nothing | Payload::Keys if count > 0 => {
                Err(format!("no data follows `{name}`; is a `|` missing?"))
            }
            Payload::OneByte if count != 1 => {
                Err(format!("`{name}` takes exactly one byte, not {count}"))
            }
            Payload::Data => {
                let code = command
                    .field(&Role::Address)
                    .map(|field| field.extract(byte));
                let address = self
                    .ram
                    .address_codes
                    .iter()
                    .position(|known| Some(*known) == code)
                    .unwrap_or(0);
                if address + count > self.ram.bytes.into() {
                    return Err(format!(
                        "{count} bytes from address {address} run past the {} bytes of RAM",
                        self.ram.bytes
                    ));
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn has_code(self, field: &Field, code: u8) -> bool {
        match &field.role {
            Role::Mode => self.modes.iter().any(|mode| mode.code == code),
            Role::Address => self.ram.address_codes.contains(&code),
            Role::Brightness => {
                self.brightness.off_code == Some(code)
                    || self
                        .brightness
                        .levels
                        .iter()
                        .any(|level| level.code == code)
            }
            Role::Setting(setting) => setting.values.iter().any(|(_, known)| *known == code),
            Role::DisplayOn | Role::FixedAddress => true,
        }
    }
}
