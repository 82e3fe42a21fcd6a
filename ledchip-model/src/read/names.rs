//! Names that become Rust identifiers.

use super::{Checked, Value};
use crate::case::{snake_case, upper_camel_case};
use crate::limits;
use crate::seen::Seen;
use crate::yaml::quoted;

/// Keywords of every edition, and words that are reserved to become one.
#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "crate",
    "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in",
    "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref",
    "return", "self", "Self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// Crates and primitive types, which a module of the same name would hide.
#[rustfmt::skip]
const HIDDEN_BY_A_MODULE: &[&str] = &[
    "alloc", "core", "defmt", "ledchip", "std", "bool", "char", "str", "f32", "f64", "i8", "i16",
    "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
];

/// What a type of the same name would hide.
#[rustfmt::skip]
const PRELUDE: &[&str] = &[
    "AsMut", "AsRef", "Clone", "Copy", "Default", "Drop", "Eq", "Err", "Fn", "From", "Into",
    "IntoIterator", "Iterator", "None", "Ok", "Option", "Ord", "PartialEq", "PartialOrd", "Result",
    "Self", "Send", "Sized", "Some", "Sync", "TryFrom", "TryInto",
];

/// Whether a type of this name would hide one that every Rust module sees.
pub(crate) fn is_in_prelude(type_name: &str) -> bool {
    PRELUDE.contains(&type_name)
}

impl<'a> Value<'a> {
    /// The name of a function or a parameter: `read_keys`.
    pub fn snake_name(self) -> Checked<&'a str> {
        let name = self.text()?;
        self.identifier(name, &snake_case(name), "snake case")
    }

    /// The name of a type or an enum variant: `Ks1K2`.
    pub fn camel_name(self) -> Checked<&'a str> {
        self.camel_name_in(self.text()?)
    }

    /// The same, for a slice of this value's text.
    pub fn camel_name_in(self, name: &'a str) -> Checked<&'a str> {
        let fits = name.starts_with(|c: char| c.is_ascii_uppercase())
            && name.chars().all(|c| c.is_ascii_alphanumeric());
        let proper = if fits {
            name.to_owned()
        } else {
            upper_camel_case(&snake_case(name))
        };
        self.identifier(name, &proper, "upper camel case")
    }

    /// A name in any letter case that gives a module its name in lower case: `SM1628C`.
    pub fn module_name(self) -> Checked<&'a str> {
        let name = self.text()?;
        let words: Vec<_> = name
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect();
        self.identifier(
            name,
            &words.join("_"),
            "letters and digits, with single underscores between them",
        )?;
        self.usable_as_module(&name.to_ascii_lowercase())?;
        Ok(name)
    }

    /// Fails if `module`, which this value gives its name to, would be a keyword or hide something.
    pub fn usable_as_module(self, module: &str) -> Checked<()> {
        if KEYWORDS.contains(&module) || HIDDEN_BY_A_MODULE.contains(&module) {
            let message =
                format!("a module cannot be called `{module}`, which means something else in Rust");
            return self.error(message).hint("choose another name").fail();
        }
        Ok(())
    }

    /// Accepts `name` if it is an identifier, and equals its `proper` form in `style`.
    fn identifier(self, name: &'a str, proper: &str, style: &str) -> Checked<&'a str> {
        let is_identifier = |name: &str| {
            name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        };
        let fault = if name.len() > limits::NAME_BYTES {
            format!("is longer than {} letters", limits::NAME_BYTES)
        } else if KEYWORDS.contains(&name) {
            "is a Rust keyword, so it cannot be a name".into()
        } else if !is_identifier(name) {
            "is not a Rust identifier".into()
        } else if name != proper {
            format!("must be written in {style}")
        } else {
            return Ok(name);
        };
        self.no_slip()?;
        let usable = is_identifier(proper)
            && proper != name
            && !KEYWORDS.contains(&proper)
            && proper.len() <= limits::NAME_BYTES;
        let hint = if usable {
            format!("write `{proper}`")
        } else if is_identifier(name) {
            "choose another name".into()
        } else {
            "start with a letter from A to Z, and go on with letters and digits".into()
        };
        self.error_in(name, format!("{} {fault}", quoted(name)))
            .hint(hint)
            .fail()
    }
}

/// Reports names that are the same but for letter case and underscores. `what` is such as "key".
pub(crate) fn distinct(what: &str, names: &[(&str, Value<'_>)]) -> Checked<()> {
    let (mut seen, mut outcome) = (Seen::default(), Ok(()));
    for (index, &(name, value)) in names.iter().enumerate() {
        let Some(first) = seen.add(&name.replace('_', "").to_ascii_lowercase(), index) else {
            continue;
        };
        let (other, first) = names[first];
        let message = if other == name {
            format!("the {what} `{name}` stands twice")
        } else {
            format!(
                "the {what} names `{other}` and `{name}` collide, as only case or `_` tells them apart"
            )
        };
        outcome = value
            .error(message)
            .also(first)
            .hint(format!("give each {what} a name of its own"))
            .fail();
    }
    outcome
}
