//! The commands as the other sections see them.

use super::codes;
use crate::chip::{Command, Field, Role};
use crate::read::{Checked, Value};
use crate::yaml::quoted;

/// What is known of the commands. A mistake in one hides no more than it must.
pub(super) struct Table<'a> {
    /// The section.
    pub value: Value<'a>,
    /// The commands that have no mistake.
    pub valid: Vec<Command>,
    /// The fields that have no mistake, also from commands that have one.
    pub fields: Vec<(Field, Value<'a>)>,
    /// Whether those are all, and fit together.
    pub complete: Checked<()>,
}

impl<'a> Table<'a> {
    /// Every command.
    pub fn all(&self) -> Checked<&[Command]> {
        self.complete.map(|()| &self.valid[..])
    }

    /// The command that `value` names.
    pub fn named(&self, value: Value<'a>) -> Checked<&Command> {
        let name = value.text()?;
        if let Some(command) = self.valid.iter().find(|command| command.name == name) {
            return Ok(command);
        }
        value.no_slip()?;
        // A command with a mistake, perhaps in its name, is not among the valid ones.
        self.complete?;
        let error = value.error(format!("there is no command {}", quoted(name)));
        match self.value.written(name) {
            Some(removal) => {
                let hint = format!("name another for `{}`, or write `none`", value.name());
                error.also(removal).hint(hint).fail()
            }
            None => error
                .suggest(name, self.valid.iter().map(|it| &it.name))
                .fail(),
        }
    }

    /// The field in this role, and where it stands.
    pub fn field(&self, role: &Role) -> Checked<Option<(&Field, Value<'a>)>> {
        let mut found = self.fields.iter().filter(|(field, _)| field.role == *role);
        match (found.next(), found.next()) {
            (Some((field, place)), None) => Ok(Some((field, *place))),
            _ => self.complete.map(|()| None),
        }
    }

    /// Reports a code that is too wide for the field in this role.
    pub fn check_fit(&self, role: &Role, values: &[Value<'a>], codes: &[u8]) -> Checked<()> {
        match self.field(role)? {
            Some((field, place)) => {
                codes::check_width(values, codes, field.width(), place, &field.name)
            }
            None => Ok(()),
        }
    }
}
