//! Lists, and maps whose names the file chooses.

use super::{Checked, Value, all};
use crate::yaml::{self, Kind, quoted};

impl Value<'_> {
    /// The items of a list.
    pub fn items(self) -> Checked<Vec<Self>> {
        match &self.node.kind {
            Kind::List(items) => Ok(items.iter().map(|node| self.at_item(node)).collect()),
            _ => Err(self.expected("a list", "write `[a, b]`, or start each line with `- `")),
        }
    }

    /// Reads every item of a list.
    pub fn list<T>(self, reader: impl FnMut(Self) -> Checked<T>) -> Checked<Vec<T>> {
        all(self.items()?.into_iter().map(reader))
    }

    /// The values of a map whose names the file chooses, without those that `none` removed.
    pub fn entries(self) -> Checked<Vec<Self>> {
        let written = self.written_entries()?;
        let kept: Vec<_> = written
            .iter()
            .copied()
            .filter(|value| !value.is_unset())
            .collect();
        let removal = |value: &Self| match value.node.kind {
            Kind::Unset { inherited: false } => {
                let message = format!("there is no {} to remove", quoted(value.name()));
                let names = kept.iter().map(|value| value.name());
                value
                    .key()
                    .error(message)
                    .suggest(value.name(), names)
                    .hint("leave it out")
                    .fail()
            }
            _ => Ok(()),
        };
        all(written.iter().map(removal))?;
        Ok(kept)
    }

    /// Reads every value of such a map. Its name is at hand as [`Self::name`] and [`Self::key`].
    pub fn map<T>(self, reader: impl FnMut(Self) -> Checked<T>) -> Checked<Vec<T>> {
        all(self.entries()?.into_iter().map(reader))
    }

    pub(super) fn written_entries(self) -> Checked<Vec<Self>> {
        if !self.is_map() {
            self.no_missing_space()?;
            let hint = "write `name: value` on indented lines below it, or `{name: value}`";
            return Err(self.expected(
                "a map",
                if self.is_root() {
                    "start with `name: …`"
                } else {
                    hint
                },
            ));
        }
        let values = self.node.entries().iter().map(|entry| self.at_entry(entry));
        // In braces, `a:b` is a name with no value.
        all(values.map(|value| match value.node.kind {
            Kind::Empty => value
                .key()
                .no_slip()
                .and_then(|()| value.key().no_missing_space())
                .map(|()| value),
            _ => Ok(value),
        }))
    }

    fn no_missing_space(self) -> Checked<()> {
        let slip = self
            .as_text()
            .and_then(|_| yaml::missing_space(self.span()));
        slip.map_or(Ok(()), |slip| Err(self.report.add(|| slip)))
    }

    /// Fails if this list or map has `count` of something, and that is more than `most`.
    pub fn at_most(self, most: usize, count: usize, things: &str) -> Checked<()> {
        if count > most {
            return self
                .error(format!(
                    "there are {count} {things}, and at most {most} are supported"
                ))
                .fail();
        }
        Ok(())
    }
}
