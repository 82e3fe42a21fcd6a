//! A map whose names the format fixes.

use super::{Checked, Reported, Value};
use crate::diagnostic::closest;
use crate::format::Field;
use crate::yaml::quoted;

/// The fields of a map. Those that the table lacks have been reported.
pub(crate) struct Record<'a> {
    /// The map itself.
    pub value: Value<'a>,
    fields: &'static [Field],
    /// Fields that were misspelt, and so are neither given nor missing.
    mistaken: Vec<(&'static str, Reported)>,
}

impl<'a> Value<'a> {
    /// Opens a map with these fields, and reports any others.
    pub fn record(self, fields: &'static [Field]) -> Checked<Record<'a>> {
        let mut record = Record {
            value: self,
            fields,
            mistaken: Vec::new(),
        };
        for value in self.written_entries()? {
            if !record.knows(value.name()) && !self.report.is_full() {
                record.report_unknown(value);
            }
        }
        Ok(record)
    }
}

impl<'a> Record<'a> {
    /// The field's value, unless it is left out or `none`.
    pub fn get(&self, name: &str) -> Checked<Option<Value<'a>>> {
        debug_assert!(self.knows(name), "`{name}` is not in the table");
        match self.mistaken.iter().find(|(meant, _)| *meant == name) {
            Some((_, reported)) => Err(*reported),
            None => Ok(self.value.child(name)),
        }
    }

    /// Reads a field that must be there.
    pub fn need<T>(&self, name: &str, reader: impl FnOnce(Value<'a>) -> Checked<T>) -> Checked<T> {
        reader(self.needed(name)?)
    }

    fn needed(&self, name: &str) -> Checked<Value<'a>> {
        if let Some(value) = self.get(name)? {
            return Ok(value);
        }
        let error = match self.value.written(name) {
            Some(none) => none.error(format!("`{name}` is needed, so it cannot be `none`")),
            None if self.value.is_root() => self.value.error(format!("`{name}` is missing")),
            None => self.value.error(format!(
                "`{name}` is missing from {}",
                quoted(self.value.name())
            )),
        };
        let doc = self
            .fields
            .iter()
            .find(|field| field.name == name)
            .map_or("", |field| field.doc);
        error.hint(format!("`{name}`: {doc}")).fail()
    }

    /// Reads a field that may be left out.
    pub fn maybe<T>(
        &self,
        name: &str,
        reader: impl FnOnce(Value<'a>) -> Checked<T>,
    ) -> Checked<Option<T>> {
        self.get(name)?.map(reader).transpose()
    }

    /// Reads a field, or gives its type's default if it is left out.
    pub fn or_default<T: Default>(
        &self,
        name: &str,
        reader: impl FnOnce(Value<'a>) -> Checked<T>,
    ) -> Checked<T> {
        self.maybe(name, reader).map(Option::unwrap_or_default)
    }

    /// Reads a field that must be written, if only as `none`.
    pub fn need_or_none<T>(
        &self,
        name: &str,
        reader: impl FnOnce(Value<'a>) -> Checked<T>,
    ) -> Checked<Option<T>> {
        match self.value.written(name) {
            Some(_) => self.maybe(name, reader),
            None => self.need(name, reader).map(Some),
        }
    }

    /// Reports each of these fields that is given, as it has no meaning `because` of another value:
    /// `refuse(&["ack"], "on a UART", style)`.
    pub fn refuse(&self, names: &[&str], because: &str, cause: Value<'a>) {
        for value in names
            .iter()
            .filter_map(|name| self.get(name).ok().flatten())
        {
            let name = value.name();
            let hint = if value.is_inherited() {
                format!("remove it with `{name}: none`")
            } else {
                "leave it out".into()
            };
            value
                .key()
                .error(format!("`{name}` has no meaning {because}"))
                .also(cause)
                .hint(hint)
                .emit();
        }
    }

    /// The required fields that are not written, not even as `none` or misspelt.
    pub fn missing(&self) -> Vec<&'static str> {
        let required = self
            .fields
            .iter()
            .filter(|field| field.required)
            .map(|field| field.name);
        required
            .filter(|name| self.get(name).is_ok() && self.value.written(name).is_none())
            .collect()
    }

    fn knows(&self, name: &str) -> bool {
        self.fields.iter().any(|field| field.name == name)
    }

    fn report_unknown(&mut self, value: Value<'a>) {
        let name = value.name();
        let names = || self.fields.iter().map(|field| field.name);
        // What the file gives itself was not meant, but what it inherits may well be.
        let open = |field: &&str| self.value.written(field).is_none_or(Value::is_inherited);
        let error = value.key().error(format!("unknown field {}", quoted(name)));
        let meant = closest(name, names().filter(open));
        let reported = match meant {
            Some(meant) => error.hint(format!("did you mean `{meant}`?")).emit(),
            None => error.suggest(name, names()).emit(),
        };
        self.mistaken.extend(meant.map(|meant| (meant, reported)));
    }
}
