//! The `commands` section: each command, and that no two can be taken for each other.

use super::table::Table;
use super::{fields, roles};
use crate::chip::format::{COMMAND, PAYLOADS};
use crate::chip::{Command, Field, Payload, Role};
use crate::read::{Checked, Record, Value, all, code, names};

const MOST_COMMANDS: usize = 64;

pub(super) fn read<'a>(file: &Record<'a>) -> Table<'a> {
    let value = file.value.at(&["commands"]);
    let mut table = Table {
        value,
        valid: Vec::new(),
        fields: Vec::new(),
        complete: Ok(()),
    };
    table.complete = file.need("commands", |section| {
        fill(section, &Addresses::of(file.value), &mut table)
    });
    table
}

fn fill<'a>(section: Value<'a>, addresses: &Addresses<'a>, table: &mut Table<'a>) -> Checked<()> {
    let values = section.entries()?;
    section.at_most(MOST_COMMANDS, values.len(), "commands")?;
    let commands: Vec<_> = values
        .iter()
        .map(|value| command(*value, &mut table.fields))
        .collect();
    let valid: Vec<_> = commands.iter().flatten().cloned().collect();
    let named: Vec<_> = valid
        .iter()
        .map(|command| (&*command.name, section.at(&[&command.name]).key()))
        .collect();
    let named = names::distinct("command", &named);
    let encoded = all((0..valid.len())
        .map(|index| check_encoding(&valid[index], &valid[..index], addresses, section)));
    let all_valid = all(commands).map(drop);
    let roles = roles::check(section, &valid, all_valid);
    table.valid = valid
        .iter()
        .filter(|one| {
            !valid
                .iter()
                .any(|other| one.name != other.name && addresses.shared_byte(one, other).is_some())
        })
        .cloned()
        .collect();
    if roles.is_err() && all_valid.is_ok() {
        // It is open which of the commands that do not fit together is the wrong one.
        table.valid.clear();
    }
    all_valid.and(roles).and(named).and(encoded).map(drop)
}

fn command<'a>(value: Value<'a>, valid_fields: &mut Vec<(Field, Value<'a>)>) -> Checked<Command> {
    let name = value.key().snake_name();
    let record = value.record(COMMAND)?;
    let doc = record.maybe("doc", Value::prose);
    let opcode = record.need("opcode", Value::byte);
    let argument = record.maybe("argument", Value::byte);
    let fields = record.or_default("fields", |map| fields::read(map, valid_fields));
    let payload = payload(&record);
    let after = record.maybe("after", Value::text);
    let command = Command {
        name: name?.to_owned(),
        doc: doc?,
        opcode: opcode?,
        argument: argument?,
        fields: fields?,
        payload: payload?,
        after: after?.map(str::to_owned),
    };
    check_fields_are_clear(&command, value)?;
    roles::check_command(&command, value)?;
    Ok(command)
}

fn payload(record: &Record<'_>) -> Checked<Payload> {
    let mask = record.maybe("mask", |mask| mask.bits(1..=u8::MAX));
    let input = Payload::Input {
        mask: mask.unwrap_or(None).unwrap_or(0xFF),
    };
    let payloads = [Payload::Data, Payload::OneByte, Payload::Keys, input];
    let payload = record.maybe("then", |then| then.choice(PAYLOADS, payloads))?;
    if mask?.is_some() && payload != Some(input) {
        record.refuse(
            &["mask"],
            "without `then: input`",
            record.value.at(&["then"]),
        );
    }
    Ok(payload.unwrap_or(Payload::Nothing))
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

/// Which first bytes the command that writes RAM takes for itself.
enum Addresses<'a> {
    /// One for each value of its `address` field.
    WholeField,
    /// Those with these codes, which stand in this list.
    Listed(Vec<u8>, Value<'a>),
    /// None, as a header tells it from the other commands.
    Apart,
}

impl<'a> Addresses<'a> {
    /// Looks ahead at sections whose own readers report their mistakes.
    fn of(root: Value<'a>) -> Self {
        if root.at(&["bus"]).child("headers").is_some() {
            return Self::Apart;
        }
        let list = root
            .at(&["ram"])
            .child("address_codes")
            .filter(|list| list.is_list());
        let (Some(list), Some(Ok(items))) = (list, list.map(Value::items)) else {
            return Self::WholeField;
        };
        let parse = |item: &Value<'_>| u8::try_from(code(item.as_text()?.trim())?).ok();
        Self::Listed(items.iter().take(256).filter_map(parse).collect(), list)
    }

    /// A first byte that could start either command.
    fn shared_byte(&self, one: &Command, other: &Command) -> Option<u8> {
        let byte = one.opcode | other.opcode;
        if !(one.can_start_with(byte) && other.can_start_with(byte)) {
            return None;
        }
        let (writer, other) = match (one.field(&Role::Address), other.field(&Role::Address)) {
            (Some(_), None) => (one, other),
            (None, Some(_)) => (other, one),
            _ => return Some(byte),
        };
        match self {
            Self::WholeField => Some(byte),
            Self::Listed(codes, _) => codes
                .iter()
                .map(|code| writer.field_byte(|_| *code))
                .find(|byte| other.can_start_with(*byte)),
            Self::Apart => None,
        }
    }
}

fn check_encoding<'a>(
    command: &Command,
    earlier: &[Command],
    addresses: &Addresses<'a>,
    section: Value<'a>,
) -> Checked<()> {
    let clash = |other| Some((other, addresses.shared_byte(command, other)?));
    let Some((other, byte)) = earlier.iter().find_map(clash) else {
        return Ok(());
    };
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
    let has_address = [command, other]
        .iter()
        .any(|it| it.field(&Role::Address).is_some());
    let rule = "two commands must differ in a bit of the opcode that no field covers";
    match addresses {
        Addresses::WholeField if has_address => error.hint(format!(
            "{rule}; if RAM has only some codes of the field, list its `address_codes`"
        )),
        Addresses::Listed(_, list) if has_address => error.or_at(*list).hint(rule),
        _ => error.hint(rule),
    }
    .fail()
}
