//! The commands as the other sections see them.

use super::codes;
use crate::chip::{Command, Field, Role};
use crate::read::{Checked, Value};

/// What is known of the commands. A mistake in one hides no more than it must.
pub(super) struct Table<'a> {
    /// The section.
    pub value: Value<'a>,
    /// The commands that have no mistake.
    pub sound: Vec<Command>,
    /// The fields that have no mistake, also from commands that have one.
    pub fields: Vec<(Field, Value<'a>)>,
    /// Whether those are all, and fit together.
    pub complete: Checked<()>,
}

impl<'a> Table<'a> {
    /// Every command.
    pub fn all(&self) -> Checked<&[Command]> {
        self.complete.map(|()| &self.sound[..])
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
