//! The `startup` section.

use super::table::Table;
use crate::chip::format::STARTUP;
use crate::chip::{Command, Payload, Role, Startup, Step};
use crate::read::{Checked, Value, all};
use crate::yaml::quoted;

const MOST_STEPS: usize = 16;

pub(super) fn read<'a>(section: Value<'a>, table: &Table<'a>) -> Checked<Startup> {
    let fields = section.record(STARTUP)?;
    let again_after_off = fields.or_default("again_after_off", Value::flag);
    let steps = fields.need("steps", |list| {
        let items = list.items()?;
        list.at_most(MOST_STEPS, items.len(), "steps")?;
        let steps = all(items.iter().map(|item| step(*item, table)))?;
        check_complete(list, &steps, table).and(check_order(&items, &steps, table))?;
        Ok(steps)
    });
    Ok(Startup {
        steps: steps?,
        again_after_off: again_after_off?,
    })
}

fn step<'a>(value: Value<'a>, table: &Table<'a>) -> Checked<Step> {
    let text = value.text()?;
    let (name, off) = text
        .strip_suffix(" off")
        .map_or((text, false), |name| (name.trim_end(), true));
    let Some(command) = table.sound.iter().find(|command| command.name == name) else {
        value.no_slip()?;
        // A command with a mistake, perhaps in its name, is not among the sound ones.
        table.complete?;
        let error = value.error(format!(
            "the start-up has the step {}, and there is no such command",
            quoted(name)
        ));
        return match table.value.written(name) {
            Some(removal) => error
                .also(removal)
                .hint("give `startup: {steps: […]}` without it")
                .fail(),
            None => error
                .suggest(name, table.sound.iter().map(|command| &command.name))
                .fail(),
        };
    };
    let has = |role| command.field(role).is_some();
    let (fault, hint) = if has(&Role::Brightness) {
        return Ok(if off { Step::ControlOff } else { Step::Control });
    } else if off {
        (
            "cannot switch the display off",
            "only the command with `brightness` takes `off`",
        )
    } else if has(&Role::Address) {
        return Ok(Step::Ram);
    } else if command.payload == Payload::Keys {
        ("reads keys, so it is no step of a start-up", "leave it out")
    } else if table
        .sound
        .iter()
        .any(|other| other.after.as_deref() == Some(name))
    {
        (
            "goes before every write by itself, so it is no step",
            "leave it out",
        )
    } else {
        return Ok(Step::Command(name.to_owned()));
    };
    value.error(format!("`{name}` {fault}")).hint(hint).fail()
}

/// The command that sets the mode, unless the control command does.
fn mode_command<'a>(table: &'a Table<'_>) -> Option<&'a Command> {
    let only_mode =
        |c: &&Command| c.field(&Role::Mode).is_some() && c.field(&Role::Brightness).is_none();
    table.sound.iter().find(only_mode)
}

fn check_complete<'a>(list: Value<'a>, steps: &[Step], table: &Table<'a>) -> Checked<()> {
    let mode = mode_command(table).map(|command| {
        (
            command,
            Step::Command(command.name.clone()),
            "the mode would never be set",
        )
    });
    let needed = [
        Role::Address
            .owner(&table.sound)
            .map(|command| (command, Step::Ram, "random RAM would show")),
        Role::Brightness
            .owner(&table.sound)
            .map(|command| (command, Step::Control, "the display would stay dark")),
        mode,
    ];
    let missing = needed
        .into_iter()
        .flatten()
        .filter(|(_, step, _)| !steps.contains(step));
    all(missing.map(|(command, _, outcome)| {
        let error = list.error(format!(
            "the start-up lacks `{}`, so {outcome}",
            command.name
        ));
        error
            .or_at(table.value.at(&[&command.name]))
            .hint("add it to the `steps` of `startup`")
            .fail::<()>()
    }))
    .map(drop)
}

fn check_order(items: &[Value<'_>], steps: &[Step], table: &Table<'_>) -> Checked<()> {
    let sets_mode =
        |name: &String| mode_command(table).is_some_and(|command| command.name == *name);
    all(steps.iter().enumerate().map(|(index, step)| {
        let earlier = &steps[..index];
        let (fault, hint) = match step {
            Step::Ram | Step::Control if earlier.contains(step) => {
                ("stands twice in the start-up", "keep one")
            }
            Step::ControlOff if earlier.contains(&Step::Control) => (
                "would leave the display dark",
                "move it before the step that switches on",
            ),
            Step::Command(name) if sets_mode(name) && earlier.contains(&Step::Control) => (
                "sets the mode after the display is on, which blanks it",
                "move it before the step that switches on",
            ),
            _ => return Ok(()),
        };
        items[index]
            .error(format!("{} {fault}", quoted(items[index].text()?)))
            .hint(hint)
            .fail()
    }))
    .map(drop)
}
