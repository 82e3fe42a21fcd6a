//! Which fields go together, so that the driver can send every command that it needs.

use super::fields::ROLES;
use crate::chip::{Command, Field, Payload, Role};
use crate::limits;
use crate::read::{Checked, Value, all};
use crate::yaml::quoted;

/// The rules for one command.
pub(super) fn check_command(command: &Command, value: Value<'_>) -> Checked<()> {
    check_payload(command, value)?;
    all(command
        .fields
        .iter()
        .map(|field| check_field_suits_command(field, command, value)))
    .map(drop)
}

/// The rules between commands. Unless they are `all_valid`, nothing can be called missing.
pub(super) fn check(
    section: Value<'_>,
    commands: &[Command],
    all_valid: Checked<()>,
) -> Checked<()> {
    all(ROLES
        .iter()
        .map(|(name, role)| check_role_stands_once(section, commands, name, role)))?;
    all_valid?;
    all(commands
        .iter()
        .map(|command| check_after(command, commands, section)))?;
    check_driver_has_its_commands(section, commands)
}

fn check_role_stands_once(
    section: Value<'_>,
    commands: &[Command],
    name: &str,
    role: &Role,
) -> Checked<()> {
    let owners: Vec<_> = commands
        .iter()
        .filter(|command| command.field(role).is_some())
        .collect();
    let [first, second, ..] = owners[..] else {
        return Ok(());
    };
    let place = |command: &Command| section.at(&[&command.name, "fields", name]).key();
    let message = format!(
        "both `{}` and `{}` have the field `{name}`",
        first.name, second.name
    );
    let hint = format!(
        "a chip has one such field; a clone drops a command with `{}: none`",
        first.name
    );
    place(second)
        .error(message)
        .also(place(first))
        .hint(hint)
        .fail()
}

fn check_payload(command: &Command, value: Value<'_>) -> Checked<()> {
    let writes = matches!(command.payload, Payload::Data | Payload::OneByte);
    let then = value.at(&["then"]);
    if command.argument.is_some() && command.payload != Payload::Nothing {
        let error = then.error("nothing can follow a command that has an `argument`");
        return error
            .also(value.at(&["argument"]))
            .hint("leave one of the two out")
            .fail();
    }
    match (writes, command.field(&Role::Address).is_some()) {
        (true, false) => {
            let message = format!("`{}` writes RAM, and has no `address` field", command.name);
            then.error(message)
                .hint("add one, as in `fields: {address: 3-0}`")
                .fail()
        }
        (false, true) => {
            let message = format!(
                "`{}` has an address, and no RAM bytes follow it",
                command.name
            );
            then.error(message)
                .hint("write `then: data`, or `then: one-byte`")
                .fail()
        }
        _ => Ok(()),
    }
}

fn check_field_suits_command(field: &Field, command: &Command, value: Value<'_>) -> Checked<()> {
    let (fault, hint) = match field.role {
        Role::Address => return Ok(()),
        _ if command.payload != Payload::Nothing => (
            "in a command that bytes follow",
            "set its bits in the opcode, or move it to another command",
        ),
        Role::FixedAddress if command.fields.len() > 1 || command.argument.is_some() => (
            "beside another field, or in an argument",
            "give it a one-byte command of its own",
        ),
        _ => return Ok(()),
    };
    let place = value.at(&["fields", &field.name]).key();
    place
        .error(format!("the field `{}` cannot stand {fault}", field.name))
        .hint(hint)
        .fail()
}

fn check_after(command: &Command, commands: &[Command], section: Value<'_>) -> Checked<()> {
    let Some(name) = &command.after else {
        return Ok(());
    };
    let value = section.at(&[&command.name, "after"]);
    if command.field(&Role::Address).is_none() {
        let error = value
            .key()
            .error("only the command that writes RAM can have `after`");
        return error
            .hint("the order of other commands goes in `startup`")
            .fail();
    }
    let Some(before) = commands.iter().find(|other| other.name == *name) else {
        let error = value.error(format!("there is no command {}", quoted(name)));
        return match section.written(name) {
            Some(removal) => error
                .also(removal)
                .hint(format!("give `{}` an `after: none`", command.name))
                .fail(),
            None => error
                .suggest(name, commands.iter().map(|other| &other.name))
                .fail(),
        };
    };
    if !before.is_plain() {
        let hint = "name a one-byte command whose only field, if it has one, is `fixed_address`";
        return value
            .error(format!("`{name}` cannot come before every write"))
            .hint(hint)
            .fail();
    }
    Ok(())
}

fn check_driver_has_its_commands(section: Value<'_>, commands: &[Command]) -> Checked<()> {
    let control = Role::control_owner(commands).ok_or_else(|| {
        let hint = "add one, such as `display_control: {opcode: 0x80, fields: {display_on: 3, brightness: 2-0}}`";
        section.error("no command has a `display_on` or a `brightness` field").hint(hint).emit()
    });
    let Some(write) = Role::Address.owner(commands) else {
        let hint =
            "add one, such as `write_ram: {opcode: 0xC0, fields: {address: 3-0}, then: data}`";
        return section.error("no command writes RAM").hint(hint).fail();
    };
    if let Some(chooser) = Role::FixedAddress
        .owner(commands)
        .filter(|c| write.after.as_ref() != Some(&c.name))
    {
        let message = format!(
            "`{}` chooses how RAM is addressed, and `{}` does not come after it",
            chooser.name, write.name
        );
        let error = section.at(&[&write.name, "after"]).error(message);
        return error
            .hint(format!("write `after: {}`", chooser.name))
            .fail();
    }
    control?;
    let remembered = commands.iter().filter(|it| it.must_be_remembered()).count();
    let things = "commands with `display_on`, `brightness` or an output";
    section.at_most(limits::REGISTERS.into(), remembered, things)
}
