//! Reads `sheets.txt`.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

/// Each kind of fact, and its value in the notation of `sheets.txt`.
#[derive(Clone, Default)]
pub struct Facts(BTreeMap<&'static str, String>);

impl Facts {
    /// An empty `value` takes the fact away.
    pub fn set(&mut self, kind: &'static str, value: impl Into<String>) {
        let value = value.into();
        if value.is_empty() {
            self.0.remove(kind);
        } else {
            self.0.insert(kind, value);
        }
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
pub fn all() -> &'static BTreeMap<&'static str, Facts> {
    static SHEETS: LazyLock<BTreeMap<&str, Facts>> = LazyLock::new(|| {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/chips/facts/sheets.txt");
        parse(std::fs::read_to_string(path).unwrap().leak())
    });
    &SHEETS
}

fn parse(text: &'static str) -> BTreeMap<&'static str, Facts> {
    let mut sheets = BTreeMap::<_, Facts>::new();
    let (mut chip, mut kind) = ("", "");
    for line in text.lines() {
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
    for facts in sheets.values_mut() {
        for kind in ["addresses", "I²C addresses"] {
            facts.set(
                kind,
                hex(facts.get(kind).split_whitespace().flat_map(bytes)),
            );
        }
        let commands = facts.get("commands").split_whitespace().flat_map(commands);
        facts.set("commands", sorted_frames(commands));
    }
    sheets
}

/// The facts of one chip. Every built-in chip must have them.
pub fn of(name: &str) -> &'static Facts {
    all().get(name).unwrap_or_else(|| {
        panic!("{name} needs a block in tests/chips/facts/sheets.txt, typed from its source")
    })
}

/// The bytes that `C0`, `C0-CD`, `00-1E/2` or `0xxxxx0x` stands for.
fn bytes(word: &str) -> Vec<u8> {
    if word.len() == 8 {
        let bits = |wanted| {
            word.chars()
                .fold(0, |bits, it| bits << 1 | u8::from(it == wanted))
        };
        return (0..=u8::MAX)
            .filter(|byte| byte & !bits('x') == bits('1'))
            .collect();
    }
    let byte =
        |text| u8::from_str_radix(text, 16).unwrap_or_else(|_| panic!("`{word}` is no byte"));
    let (range, step) = word.split_once('/').unwrap_or((word, "1"));
    let (first, last) = range.split_once('-').unwrap_or((range, range));
    (byte(first)..=byte(last))
        .step_by(byte(step).into())
        .collect()
}

/// The frames that such a word stands for, after the opcode and a colon if it has them.
fn commands(word: &str) -> Vec<Vec<u8>> {
    let (opcode, last) = match word.split_once(':') {
        Some((opcode, argument)) => (bytes(opcode), argument),
        None => (Vec::new(), word),
    };
    let frame = |byte| [&opcode[..], &[byte]].concat();
    bytes(last).into_iter().map(frame).collect()
}

/// `40 | 48 01`.
pub fn sorted_frames(frames: impl IntoIterator<Item = Vec<u8>>) -> String {
    let frames: BTreeSet<_> = frames.into_iter().collect();
    listed(frames.into_iter().map(hex), " | ")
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
