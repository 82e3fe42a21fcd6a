//! `defmt::Format` for the types that cannot derive it.

use defmt::{Format, Formatter, write};

use crate::{HasKeys, Keys};

/// Formats a generated enum by the name of its variant.
pub fn name(formatter: Formatter<'_>, name: &str) {
    write!(formatter, "{=str}", name);
}

impl<C: HasKeys> Format for Keys<C> {
    fn format(&self, formatter: Formatter<'_>) {
        write!(formatter, "{{");
        for (index, key) in self.iter().enumerate() {
            let separator = if index == 0 { "" } else { ", " };
            write!(formatter, "{=str}{=str}", separator, C::key_name(key));
        }
        write!(formatter, "}}");
    }
}
