//! Holds the documented start-up against what the driver would send.

use super::decode::Protocol;
use crate::chip::{Brightness, Command, Frame, Headers, Payload, Ram, Role, Startup, Step};
use crate::read::{Checked, Value};
use crate::reference::notation;

/// A driver with the mode, level and picture of the example, which its user is free to choose too.
struct Driver<'a> {
    commands: &'a [Command],
    headers: Option<Headers>,
    ram: &'a Ram,
    off_code: Option<u8>,
    mode: u8,
    level: u8,
    picture: Vec<u8>,
    /// Whether a frame of RAM data ends where the address codes have a gap.
    minds_gaps: bool,
}

pub(super) fn check(
    bytes: Value<'_>,
    written: &[(Frame, &str)],
    protocol: Protocol<'_>,
    startup: &Startup,
) -> Checked<()> {
    // Commands in a row mean the same as a frame for each.
    let (mut documented, mut texts) = (Vec::new(), Vec::new());
    for (frame, text) in written {
        documented.extend(protocol.split(frame)?);
        texts.resize(documented.len(), *text);
    }
    let driver = Driver::like(&documented, protocol)?;
    let sent = driver.start(startup);
    let length = sent.len().max(documented.len());
    let Some(index) = (0..length).find(|index| sent.get(*index) != documented.get(*index)) else {
        return Ok(());
    };
    let message = format!(
        "the driver would start the chip with `{}`, which is not this sequence",
        notation::frames(&sent)
    );
    let error = match texts.get(index) {
        Some(text) => bytes.error_in(text, message),
        None => bytes.error(message),
    };
    // Format 1 allows a sequence that runs over a gap.
    let over_gaps = Driver {
        minds_gaps: false,
        ..driver
    };
    if over_gaps.start(startup) == documented {
        error
            .hint("the chip's counter does not skip the gap in `address_codes`; check both")
            .warn();
        return Ok(());
    }
    error
        .hint("make `startup` and the sequence agree, or say why they do not in `driver_differs`")
        .fail()
}

impl<'a> Driver<'a> {
    fn like(documented: &[Frame], protocol: Protocol<'a>) -> Checked<Self> {
        let (ram, Brightness { levels, off_code }) = (protocol.ram?, protocol.brightness?);
        let modes = protocol.modes?;
        let (mut mode, mut picture) = (&modes[0], Vec::new());
        let mut level = levels.first().map_or(0, |level| level.code);
        for frame in documented {
            let Some(command) = protocol.command_of(frame)? else {
                continue;
            };
            let (head, data) = frame
                .sent
                .split_at(1 + usize::from(command.argument.is_some()));
            let code = |role| Some(command.field(role)?.extract(*head.last()?));
            mode = modes
                .iter()
                .find(|mode| Some(mode.code) == code(&Role::Mode))
                .unwrap_or(mode);
            level = code(&Role::Brightness)
                .filter(|code| Some(*code) != *off_code)
                .unwrap_or(level);
            picture.extend(data);
        }
        picture.resize(mode.ram_bytes.into(), 0);
        Ok(Self {
            commands: protocol.table.all()?,
            headers: protocol.framing?.headers,
            ram,
            off_code: *off_code,
            mode: mode.code,
            level,
            picture,
            minds_gaps: true,
        })
    }

    fn start(&self, startup: &Startup) -> Vec<Frame> {
        let mut frames = Vec::new();
        for step in &startup.steps {
            let command = match step {
                Step::Ram => Role::Address.owner(self.commands),
                Step::Control | Step::ControlOff => Role::control_owner(self.commands),
                Step::Command(name) => self.named(name),
            };
            match command {
                Some(write) if *step == Step::Ram => self.write_picture(write, &mut frames),
                Some(command) => frames.push(self.frame(command, step, 0, &[])),
                None => {}
            }
        }
        frames
    }

    fn named(&self, name: &str) -> Option<&'a Command> {
        self.commands.iter().find(|command| command.name == name)
    }

    fn write_picture(&self, write: &Command, frames: &mut Vec<Frame>) {
        let longest = match write.payload {
            Payload::OneByte => 1,
            _ => self.ram.max_burst.unwrap_or(u8::MAX).into(),
        };
        let before = write.after.as_deref().and_then(|name| self.named(name));
        let mut start = 0;
        for end in 1..=self.picture.len() {
            let is_gap = self.minds_gaps && !self.ram.continues_at(end);
            if is_gap || end == self.picture.len() || end - start == longest {
                let (address, data) = (self.ram.address_codes[start], &self.picture[start..end]);
                frames.extend(before.map(|before| self.frame(before, &Step::Ram, 0, &[])));
                frames.push(self.frame(write, &Step::Ram, address, data));
                start = end;
            }
        }
    }

    fn frame(&self, command: &Command, step: &Step, address: u8, data: &[u8]) -> Frame {
        let mut sent = command.encode(|field| match &field.role {
            Role::Address => address,
            Role::Brightness if *step == Step::ControlOff => self.off_code.unwrap_or(self.level),
            Role::DisplayOn => u8::from(*step == Step::Control),
            role => role.first_code(self.mode, self.level),
        });
        sent.extend(data);
        Frame {
            header: self.headers.map(|headers| headers.of(command)),
            sent,
            reply_bytes: 0,
        }
    }
}
