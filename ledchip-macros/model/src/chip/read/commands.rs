//! The `commands` section: each command, and that no two can be taken for each other.

use super::{fields, roles};
use crate::chip::format::{COMMAND, PAYLOADS};
use crate::chip::{Command, Payload};
use crate::read::{Checked, Value, all, names};

const MOST_COMMANDS: usize = 64;

pub(super) fn read(section: Value<'_>) -> Checked<Vec<Command>> {
    let values = section.entries()?;
    section.at_most(MOST_COMMANDS, values.len(), "commands")?;
    let commands: Vec<_> = values.iter().map(|value| command(*value)).collect();
    let sound: Vec<_> = commands
        .iter()
        .zip(&values)
        .filter_map(|(c, value)| Some((c.as_ref().ok()?, *value)))
        .collect();
    let named = names::distinct(
        "command",
        sound.iter().map(|(_, value)| (value.name(), value.key())),
    );
    let encoded = all((0..sound.len()).map(|index| check_encoding(sound[index], &sound[..index])));
    let commands = all(commands)?;
    roles::check(section, &commands).and(named).and(encoded)?;
    Ok(commands)
}

fn command(value: Value<'_>) -> Checked<Command> {
    let name = value.key().snake_name();
    let record = value.record(COMMAND)?;
    let doc = record.maybe("doc", Value::prose);
    let opcode = record.need("opcode", |opcode| opcode.bits(0..=u8::MAX));
    let argument = record.maybe("argument", |argument| argument.bits(0..=u8::MAX));
    let fields = record.or_default("fields", fields::read);
    let payloads = [Payload::Data, Payload::OneByte, Payload::Keys];
    let payload = record.maybe("then", |then| then.choice(PAYLOADS, payloads));
    let after = record.maybe("after", Value::text);
    let command = Command {
        name: name?.to_owned(),
        doc: doc?,
        opcode: opcode?,
        argument: argument?,
        fields: fields?,
        payload: payload?.unwrap_or(Payload::Nothing),
        after: after?.map(str::to_owned),
    };
    check_fields_are_clear(&command, value)?;
    Ok(command)
}

/// A bit that is set in the opcode could never be cleared by its field.
fn check_fields_are_clear(command: &Command, value: Value<'_>) -> Checked<()> {
    let base = command.field_byte(|_| 0);
    let Some(field) = command.fields.iter().find(|field| base & field.mask() != 0) else {
        return Ok(());
    };
    let holder = if command.argument.is_some() {
        "argument"
    } else {
        "opcode"
    };
    let message = format!(
        "the {holder} 0x{base:02X} has a bit set inside the field `{}`",
        field.name
    );
    let hint = format!(
        "give the {holder} with every field at zero: 0x{:02X}",
        base & !command.field_mask()
    );
    value
        .at(&[holder])
        .error(message)
        .also(value.at(&["fields", &field.name]))
        .hint(hint)
        .fail()
}

/// The first byte alone must tell which command a frame holds.
fn check_encoding<'a>(
    (command, value): (&Command, Value<'a>),
    earlier: &[(&Command, Value<'a>)],
) -> Checked<()> {
    let free = |c: &Command| {
        if c.argument.is_some() {
            0
        } else {
            c.field_mask()
        }
    };
    let clashes =
        |other: &Command| (command.opcode ^ other.opcode) & !(free(command) | free(other)) == 0;
    let Some((other, first)) = earlier.iter().find(|(other, _)| clashes(other)) else {
        return Ok(());
    };
    let byte = command.opcode | other.opcode;
    let message = format!(
        "the commands `{}` and `{}` have one encoding: 0x{byte:02X} could be either",
        other.name, command.name
    );
    let hint = "two commands must differ in a bit of the opcode that no field covers";
    value
        .at(&["opcode"])
        .error(message)
        .also(first.at(&["opcode"]))
        .hint(hint)
        .fail()
}
