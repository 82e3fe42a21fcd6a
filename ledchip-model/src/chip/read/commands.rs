//! The `commands` section: each command, and that no two can be taken for each other.

use super::table::Table;
use super::{fields, roles};
use crate::chip::format::{COMMAND, PAYLOADS};
use crate::chip::{Command, Field, Payload};
use crate::read::{Checked, Record, Value, all, names};

const MOST_COMMANDS: usize = 64;

pub(super) fn read<'a>(file: &Record<'a>) -> Table<'a> {
    let value = file.value.at(&["commands"]);
    let mut table = Table {
        value,
        sound: Vec::new(),
        fields: Vec::new(),
        complete: Ok(()),
    };
    table.complete = file.need("commands", |section| fill(section, &mut table));
    table
}

fn fill<'a>(section: Value<'a>, table: &mut Table<'a>) -> Checked<()> {
    let values = section.entries()?;
    section.at_most(MOST_COMMANDS, values.len(), "commands")?;
    let commands: Vec<_> = values
        .iter()
        .map(|value| command(*value, &mut table.fields))
        .collect();
    let sound: Vec<_> = commands.iter().flatten().cloned().collect();
    let named: Vec<_> = (sound.iter())
        .map(|command| (&*command.name, section.at(&[&command.name]).key()))
        .collect();
    let named = names::distinct("command", &named);
    let encoded =
        all((0..sound.len()).map(|index| check_encoding(&sound[index], &sound[..index], section)));
    let whole = all(commands).map(drop);
    let cast = roles::check(section, &sound, whole);
    table.sound = sound
        .iter()
        .filter(|one| {
            !sound
                .iter()
                .any(|other| one.name != other.name && clash(one, other))
        })
        .cloned()
        .collect();
    if cast.is_err() && whole.is_ok() {
        // It is open which of the commands that do not fit together is the wrong one.
        table.sound.clear();
    }
    whole.and(cast).and(named).and(encoded).map(drop)
}

fn command<'a>(value: Value<'a>, sound_fields: &mut Vec<(Field, Value<'a>)>) -> Checked<Command> {
    let name = value.key().snake_name();
    let record = value.record(COMMAND)?;
    let doc = record.maybe("doc", Value::prose);
    let opcode = record.need("opcode", |opcode| opcode.bits(0..=u8::MAX));
    let argument = record.maybe("argument", |argument| argument.bits(0..=u8::MAX));
    let fields = record.or_default("fields", |map| fields::read(map, sound_fields));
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
    roles::check_command(&command, value)?;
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

/// Whether some first byte could start either command.
fn clash(one: &Command, other: &Command) -> bool {
    let free = |c: &Command| {
        if c.argument.is_some() {
            0
        } else {
            c.field_mask()
        }
    };
    (one.opcode ^ other.opcode) & !(free(one) | free(other)) == 0
}

fn check_encoding(command: &Command, earlier: &[Command], section: Value<'_>) -> Checked<()> {
    let Some(other) = earlier.iter().find(|other| clash(command, other)) else {
        return Ok(());
    };
    let byte = command.opcode | other.opcode;
    let message = format!(
        "the commands `{}` and `{}` have one encoding: 0x{byte:02X} could be either",
        other.name, command.name
    );
    let [second, first] = [command, other].map(|command| section.at(&[&command.name]));
    let error = second
        .at(&["opcode"])
        .error(message)
        .also(first.at(&["opcode"]));
    let error = error
        .or_at(second.at(&["fields"]))
        .or_at(first.at(&["fields"]));
    error
        .hint("two commands must differ in a bit of the opcode that no field covers")
        .fail()
}
