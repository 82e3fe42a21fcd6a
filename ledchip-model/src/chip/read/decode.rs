//! Whether the chip's commands can produce a frame.

use super::table::Table;
use crate::chip::find_command;
use crate::chip::{Brightness, Command, Field, Frame, Framing, Mode, Payload, Ram, Role};
use crate::read::{Checked, Reported};

/// The parts of a chip that decide its bytes.
#[derive(Clone, Copy)]
pub(super) struct Protocol<'a> {
    pub table: &'a Table<'a>,
    pub framing: Checked<&'a Framing>,
    pub ram: Checked<&'a Ram>,
    pub modes: Checked<&'a Vec<Mode>>,
    pub brightness: Checked<&'a Brightness>,
    pub reply_bytes: Checked<usize>,
}

/// Why a frame did not pass.
pub(super) enum Fault {
    /// No command gives it, for this reason.
    Impossible(String),
    /// A part that would tell has a mistake of its own.
    Undecided(Reported),
}

impl From<Reported> for Fault {
    fn from(reported: Reported) -> Self {
        Self::Undecided(reported)
    }
}

fn impossible(cause: String) -> Result<(), Fault> {
    Err(Fault::Impossible(cause))
}

impl<'a> Protocol<'a> {
    /// The command that a frame begins with.
    pub fn command_of(self, frame: &Frame) -> Checked<Option<&'a Command>> {
        Ok(find_command(
            &self.table.valid,
            self.framing?,
            frame.sent[0],
            frame.header,
        ))
    }

    /// The frame as one for each command in it, on a chip that takes commands in a row.
    pub fn split(self, frame: &Frame) -> Checked<Vec<Frame>> {
        let (mut frames, mut rest) = (Vec::new(), frame.clone());
        while self.framing?.commands_in_a_row {
            let command = self
                .command_of(&rest)?
                .filter(|it| it.payload == Payload::Nothing);
            let length = command.map(|command| 1 + usize::from(command.argument.is_some()));
            let Some(length) = length.filter(|length| *length < rest.sent.len()) else {
                break;
            };
            frames.push(Frame {
                header: rest.header,
                sent: rest.sent.drain(..length).collect(),
                reply_bytes: 0,
            });
        }
        frames.push(rest);
        Ok(frames)
    }

    pub fn check(self, frame: &Frame) -> Result<(), Fault> {
        match (self.framing?.headers, frame.header) {
            (Some(headers), None) => {
                let id = crate::reference::notation::header_id;
                impossible(format!(
                    "a frame begins with `{}` or `{}`",
                    id(headers.command),
                    id(headers.ram)
                ))
            }
            (None, Some(_)) => impossible("the chip has no `headers`".into()),
            (Some(headers), Some(header)) if header != headers.ram && header != headers.command => {
                impossible("no header has this ID".into())
            }
            _ => self
                .split(frame)?
                .iter()
                .try_for_each(|frame| self.check_command(frame)),
        }
    }

    fn check_command(self, frame: &Frame) -> Result<(), Fault> {
        let (first, rest) = (frame.sent[0], &frame.sent[1..]);
        let Some(command) = self.command_of(frame)? else {
            self.table.complete?;
            return impossible(format!("no command starts with {first:02X}"));
        };
        let name = &command.name;
        let (byte, data) = match (command.argument, rest) {
            (None, _) => (first, rest),
            (Some(_), []) => return impossible(format!("`{name}` has a second byte")),
            (Some(_), [second, data @ ..]) => (*second, data),
        };
        let stray = (byte ^ command.field_byte(|_| 0)) & !command.field_mask();
        if stray != 0 {
            let bit = stray.trailing_zeros();
            return impossible(format!(
                "no field of `{name}` covers bit {bit} of {byte:02X}"
            ));
        }
        for field in &command.fields {
            let code = field.extract(byte);
            if !self.has_code(field, code)? {
                return impossible(format!(
                    "the chip has no `{}` with the code 0x{code:02X}",
                    field.name
                ));
            }
        }
        let reply = match (command.payload, frame.reply_bytes) {
            (Payload::Keys, _) => self.reply_bytes?,
            (Payload::Input { .. }, _) => 1,
            (_, 0) => 0,
            // This may be the command that should read the keys, which has been told.
            _ => self.reply_bytes.map(|_| 0)?,
        };
        if frame.reply_bytes != reply {
            return impossible(format!(
                "the reply to `{name}` has a length of {reply}, not {}",
                frame.reply_bytes
            ));
        }
        self.check_data(command, byte, data.len())
    }

    fn check_data(self, command: &Command, byte: u8, count: usize) -> Result<(), Fault> {
        let name = &command.name;
        match command.payload {
            Payload::Nothing | Payload::Keys | Payload::Input { .. } if count > 0 => {
                impossible(format!("no data follows `{name}`; is a `|` missing?"))
            }
            Payload::OneByte if count != 1 => {
                impossible(format!("`{name}` takes exactly one byte, not {count}"))
            }
            Payload::Data => {
                let Ram {
                    bytes,
                    address_codes,
                    counter,
                    ..
                } = self.ram?;
                let code = command
                    .field(&Role::Address)
                    .map(|field| field.extract(byte));
                let position =
                    |code: Option<u8>| address_codes.iter().position(|known| Some(*known) == code);
                // A write may begin with the high nibble of a byte.
                let address = position(code)
                    .or(position(code.map(|code| code.wrapping_sub(1))))
                    .unwrap_or(0);
                if address + count > usize::from(*bytes) && !counter.wraps {
                    return impossible(format!(
                        "{count} bytes from address {address} run past the {bytes} bytes of RAM"
                    ));
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn has_code(self, field: &Field, code: u8) -> Checked<bool> {
        Ok(match &field.role {
            Role::Mode => self.modes?.iter().any(|mode| mode.has_code(code)),
            Role::Address => {
                let Ram {
                    address_codes,
                    counter,
                    ..
                } = self.ram?;
                let is_high_nibble =
                    counter.bits_per_address == 4 && address_codes.contains(&code.wrapping_sub(1));
                address_codes.contains(&code) || is_high_nibble
            }
            Role::Brightness => {
                let Brightness { levels, off_code } = self.brightness?;
                *off_code == Some(code) || levels.iter().any(|level| level.code == code)
            }
            Role::Setting(setting) => setting.values.iter().any(|(_, known)| *known == code),
            _ => true,
        })
    }
}
