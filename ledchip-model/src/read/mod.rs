//! Reads typed values out of a tree, and reports every mistake where it stands.
//!
//! A reader is a function from a [`Value`] to a [`Checked`] result. An `Err` means "already
//! reported", so what depends on it stays silent and one mistake gives one message. To report all
//! mistakes in one run, read every part first and apply `?` last:
//!
//! ```text
//! let fields = value.record(RAM)?;
//! let bytes = fields.need("bytes", |bytes| bytes.number(1..=16));
//! let label = fields.maybe("label", Value::text);
//! Ok(Ram { bytes: bytes?, label: label? })
//! ```
//!
//! Any reported error fails the file, even if its reader goes on and returns `Ok`. What is legal
//! and almost surely a slip ends in `warn` instead: `value.error(message).hint(cure).warn()`.

mod collection;
mod layout;
pub(crate) mod names;
mod number;
mod record;
mod report;
mod value;

pub(crate) use number::{code, marked};
pub(crate) use record::Record;
pub(crate) use report::{Checked, Error, Reported, all, known};
pub(crate) use value::Value;

use crate::format::{self, Field};
use crate::yaml::{self, Node};
use crate::{Diagnostics, SourceFile};
use report::Report;

/// A parsed file.
#[derive(Clone, Debug)]
pub(crate) struct Document {
    pub root: Node,
    /// The version that the file states, or else 1.
    pub format: u32,
    /// Mistakes that leave the rest of the file worth checking.
    errors: Diagnostics,
}

impl Document {
    /// Parses a file whose top level should have these fields.
    pub(crate) fn parse(file: &SourceFile, fields: &'static [Field]) -> Result<Self, Diagnostics> {
        let mut root = yaml::parse(file)?;
        let format = peek(&root, version)?;
        let errors = layout::check(&mut root, fields);
        Ok(Self {
            root,
            format,
            errors,
        })
    }

    /// Runs `reader` on the whole file.
    pub(crate) fn read<T>(
        &self,
        reader: impl FnOnce(Value<'_>) -> Checked<T>,
    ) -> Result<T, Diagnostics> {
        self.read_with_warnings(reader).map(|(value, _)| value)
    }

    /// The same, with the warnings of a file that has no error.
    pub(crate) fn read_with_warnings<T>(
        &self,
        reader: impl FnOnce(Value<'_>) -> Checked<T>,
    ) -> Result<(T, Diagnostics), Diagnostics> {
        let report = Report::new(&self.root, self.errors.clone());
        let result = reader(Value::root(&self.root, &report));
        Ok((report.finish(result)?, report.take_warnings()))
    }
}

/// Runs `reader` on a part of a file, with no other check.
pub(crate) fn peek<T>(
    root: &Node,
    reader: impl FnOnce(Value<'_>) -> Checked<T>,
) -> Result<T, Diagnostics> {
    let report = Report::new(root, Diagnostics::default());
    let result = reader(Value::root(root, &report));
    report.finish(result)
}

/// Nothing else is checked in a newer file, whose fields would all look like mistakes.
fn version(root: Value<'_>) -> Checked<u32> {
    let Some(value) = root.child("format") else {
        return Ok(1);
    };
    let (version, known) = (value.number(1..=u32::MAX)?, format::VERSION);
    if version > known {
        let message =
            format!("this file has format {version}, and this ledchip reads up to format {known}");
        return value.error(message).hint("update ledchip").fail();
    }
    Ok(version)
}
