//! Holds the documented start-up against what the driver would send.

use super::decode::Protocol;
use crate::chip::{Brightness, Command, Frame, Payload, Role, Startup, Step};
use crate::read::{Checked, Value};
use crate::reference::notation;

/// A driver with the mode, level and picture of the example, which its user is free to choose too.
struct Driver<'a> {
    commands: &'a [Command],
    address_codes: &'a [u8],
    off_code: Option<u8>,
    mode: u8,
    level: u8,
    picture: Vec<u8>,
}

pub(super) fn check(
    bytes: Value<'_>,
    documented: &[(Frame, &str)],
    protocol: Protocol<'_>,
    startup: &Startup,
) -> Checked<()> {
    let driver = Driver::like(documented, protocol)?;
    let sent: Vec<_> = startup
        .steps
        .iter()
        .flat_map(|step| driver.frames(step))
        .map(|sent| Frame {
            header: None,
            sent,
            reply_bytes: 0,
        })
        .collect();
    let documented_at = |index: usize| documented.get(index).map(|(frame, _)| frame);
    let Some(index) = (0..sent.len().max(documented.len()))
        .find(|index| sent.get(*index) != documented_at(*index))
    else {
        return Ok(());
    };
    let message = format!(
        "the driver would start the chip with `{}`, which is not this sequence",
        notation::frames(&sent)
    );
    let error = match documented.get(index) {
        Some((_, text)) => bytes.error_in(text, message),
        None => bytes.error(message),
    };
    error
        .hint("make `startup` and the sequence agree, or say why they do not in `driver_differs`")
        .fail()
}

impl<'a> Driver<'a> {
    fn like(documented: &[(Frame, &str)], protocol: Protocol<'a>) -> Checked<Self> {
        let (ram, Brightness { levels, off_code }) = (protocol.ram?, protocol.brightness?);
        let (mut mode, mut level, mut picture) =
            (protocol.modes?[0].code, levels[0].code, Vec::new());
        for (Frame { sent, .. }, _) in documented {
            let Some(command) = protocol.command_of(sent[0]) else {
                continue;
            };
            let (head, data) = sent.split_at(1 + usize::from(command.argument.is_some()));
            let code = |role| Some(command.field(role)?.extract(*head.last()?));
            mode = code(&Role::Mode).unwrap_or(mode);
            level = code(&Role::Brightness)
                .filter(|code| Some(*code) != *off_code)
                .unwrap_or(level);
            picture.extend(data);
        }
        picture.resize(ram.bytes.into(), 0);
        Ok(Self {
            commands: protocol.table.all()?,
            address_codes: &ram.address_codes,
            off_code: *off_code,
            mode,
            level,
            picture,
        })
    }

    fn frames(&self, step: &Step) -> Vec<Vec<u8>> {
        let named = |name: &String| self.commands.iter().find(|command| command.name == *name);
        let command = match step {
            Step::Ram => Role::Address.owner(self.commands),
            Step::Control | Step::ControlOff => Role::Brightness.owner(self.commands),
            Step::Command(name) => named(name),
        };
        let Some(command) = command else {
            return Vec::new();
        };
        let encode = |command: &Command, address: u8| {
            command.encode(|field| match &field.role {
                Role::Mode => self.mode,
                Role::Address => address,
                Role::Brightness if *step == Step::ControlOff => {
                    self.off_code.unwrap_or(self.level)
                }
                Role::Brightness => self.level,
                Role::DisplayOn => u8::from(*step == Step::Control),
                role => role.first_code(self.mode, self.level),
            })
        };
        let burst = match command.payload {
            Payload::Data => self.picture.len(),
            Payload::OneByte => 1,
            _ => return vec![encode(command, 0)],
        };
        let mut frames = Vec::new();
        for (data, address) in self.picture.chunks(burst).zip(self.address_codes) {
            frames.extend(
                command
                    .after
                    .as_ref()
                    .and_then(named)
                    .map(|before| encode(before, 0)),
            );
            frames.push([&encode(command, *address), data].concat());
        }
        frames
    }
}
