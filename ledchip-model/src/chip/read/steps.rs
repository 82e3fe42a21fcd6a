//! The `startup` section.

use super::table::Table;
use crate::chip::format::STARTUP;
use crate::chip::{Command, Role, Startup, Step};
use crate::read::{Checked, Value, all};
use crate::yaml::quoted;

const MOST_STEPS: usize = 16;

/// The fields that a start-up must send, each with what would happen otherwise. A chip may keep its
/// state over a reset of the MCU, so none can be left as it is after power-on.
const NEEDED: [(Role, &str); 7] = [
    (Role::Address, "random RAM would show"),
    (Role::DisplayOn, "the display would stay dark"),
    (Role::Brightness, "the brightness would not be set"),
    (Role::Mode, "the mode would never be set"),
    (Role::Running, "the oscillator would not run"),
    (Role::LampTest, "every LED could stay lit"),
    (Role::Decode, "the chip's font could garble the picture"),
];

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
    let Some(command) = table.valid.iter().find(|command| command.name == name) else {
        value.no_slip()?;
        // A command with a mistake, perhaps in its name, is not among the valid ones.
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
                .suggest(name, table.valid.iter().map(|command| &command.name))
                .fail(),
        };
    };
    let (fault, hint) = if is_control(command, table) {
        return Ok(if off { Step::ControlOff } else { Step::Control });
    } else if off {
        (
            "cannot switch the display off",
            "only the command that switches the display on takes `off`",
        )
    } else if command.field(&Role::Address).is_some() {
        return Ok(Step::Ram);
    } else if command.payload.is_reply() {
        (
            "reads from the chip, so it is no step of a start-up",
            "leave it out",
        )
    } else if table
        .valid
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

fn is_control(command: &Command, table: &Table<'_>) -> bool {
    Role::control_owner(&table.valid).is_some_and(|control| control.name == command.name)
}

/// The command that sets the mode, unless the control command does.
fn mode_command<'a>(table: &'a Table<'_>) -> Option<&'a Command> {
    Role::Mode
        .owner(&table.valid)
        .filter(|command| !is_control(command, table))
}

fn check_complete<'a>(list: Value<'a>, steps: &[Step], table: &Table<'a>) -> Checked<()> {
    let mut missing: Vec<(&Command, &str)> = Vec::new();
    for (role, outcome) in &NEEDED {
        let Some(command) = role.owner(&table.valid) else {
            continue;
        };
        let step = match role {
            Role::Address => Step::Ram,
            _ if is_control(command, table) => Step::Control,
            _ => Step::Command(command.name.clone()),
        };
        if !steps.contains(&step) && missing.iter().all(|(told, _)| told.name != command.name) {
            missing.push((command, outcome));
        }
    }
    all(missing.into_iter().map(|(command, outcome)| {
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
