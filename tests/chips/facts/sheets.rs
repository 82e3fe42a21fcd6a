//! Reads `sheets.txt`.

use std::collections::BTreeMap;

/// Each kind of fact, and its value in the notation of `sheets.txt`.
#[derive(Clone, Default)]
pub struct Facts(BTreeMap<&'static str, String>);

impl Facts {
    /// An empty `value` takes the fact away.
    pub fn set(&mut self, kind: &'static str, value: impl Into<String>) {
        let value = value.into();
        match value.is_empty() {
            true => self.0.remove(kind),
            false => self.0.insert(kind, value),
        };
    }

    /// Empty if there is no such fact.
    pub fn get(&self, kind: &str) -> &str {
        self.0.get(kind).map_or("", String::as_str)
    }

    /// The kinds of fact in which the two differ, by name.
    pub fn differences(&self, other: &Self) -> Vec<&'static str> {
        let mut kinds: Vec<_> = self.kinds().chain(other.kinds()).collect();
        kinds.sort_unstable();
        kinds.dedup();
        kinds.retain(|kind| self.get(kind) != other.get(kind));
        kinds
    }

    pub fn kinds(&self) -> impl Iterator<Item = &'static str> {
        self.0.keys().copied()
    }
}

/// Each chip's name and facts.
pub fn all() -> BTreeMap<&'static str, Facts> {
    let mut sheets = BTreeMap::<_, Facts>::new();
    let (mut chip, mut kind) = ("", "");
    for line in include_str!("sheets.txt").lines() {
        if line.trim().is_empty() || line.starts_with('#') {
            continue;
        }
        if let Some((name, rest)) = line.strip_prefix('[').and_then(|l| l.split_once(']')) {
            let start = match rest.trim().strip_prefix("like ") {
                Some(like) => sheets.get(like).cloned(),
                None => Some(Facts::default()),
            };
            let start = start.unwrap_or_else(|| panic!("`{line}` names no earlier block"));
            assert!(sheets.insert(name, start).is_none(), "two of [{name}]");
            chip = name;
            continue;
        }
        let facts = sheets.get_mut(chip).expect("a block begins with [NAME]");
        if line.starts_with(' ') {
            facts.set(kind, format!("{} {}", facts.get(kind), line.trim()));
        } else if let Some((name, value)) = line.split_once(": ") {
            kind = name;
            facts.set(kind, if value == "-" { "" } else { value.trim() });
        } else {
            panic!("expected `kind: value` in sheets.txt, found `{line}`");
        }
    }
    sheets
}

/// `items`, each as text, with `separator` between them.
pub fn listed(items: impl IntoIterator<Item: ToString>, separator: &str) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    items.join(separator)
}

/// `C0 3F`.
pub fn hex(bytes: impl IntoIterator<Item = u8>) -> String {
    listed(bytes.into_iter().map(|byte| format!("{byte:02X}")), " ")
}
