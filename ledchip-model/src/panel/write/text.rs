//! The little of YAML that a panel's file needs.

/// Where a line in brackets is broken.
const WIDTH: usize = 100;

/// A value, and how it is laid out.
pub(super) enum Yaml {
    /// Printed as it is.
    Word(String),
    /// In brackets.
    List(Vec<Yaml>),
    /// In braces.
    Map(Vec<(String, Yaml)>),
    /// An item on each line.
    BlockList(Vec<Yaml>),
    /// A name on each line.
    BlockMap(Vec<(String, Yaml)>),
}

impl Yaml {
    pub fn words(words: impl IntoIterator<Item = impl ToString>) -> Self {
        let words = words.into_iter().map(|word| Self::Word(word.to_string()));
        Self::List(words.collect())
    }

    /// A map of those fields that are not empty.
    pub fn block<'a>(fields: impl IntoIterator<Item = (&'a str, Yaml)>) -> Self {
        let given = fields.into_iter().filter(|(_, value)| !value.is_empty());
        Self::BlockMap(given.map(|(name, it)| (name.to_owned(), it)).collect())
    }

    pub fn is_empty(&self) -> bool {
        match self {
            Self::Word(_) => false,
            Self::List(items) | Self::BlockList(items) => items.is_empty(),
            Self::Map(entries) | Self::BlockMap(entries) => entries.is_empty(),
        }
    }

    /// The lines of a top-level field.
    pub fn under(&self, name: &str) -> String {
        self.entry(name, 0) + "\n"
    }

    fn entry(&self, name: &str, column: usize) -> String {
        match self {
            Self::BlockList(_) | Self::BlockMap(_) => {
                format!("{name}:{}{}", new_line(column + 2), self.at(column + 2))
            }
            _ => format!("{name}: {}", self.at(column + name.len() + 2)),
        }
    }

    /// The text, if it starts in this column.
    fn at(&self, column: usize) -> String {
        let entries = |entries: &[(String, Yaml)], column| {
            Vec::from_iter(entries.iter().map(|(name, it)| it.entry(name, column)))
        };
        match self {
            Self::Word(word) => word.clone(),
            Self::List(items) => {
                let items = items.iter().map(|item| item.at(column + 1));
                format!("[{}]", wrap(items.collect(), column + 1))
            }
            Self::Map(map) => format!("{{{}}}", wrap(entries(map, column + 1), column + 1)),
            Self::BlockList(items) => {
                let items = items.iter().map(|it| format!("- {}", it.at(column + 2)));
                Vec::from_iter(items).join(&new_line(column))
            }
            Self::BlockMap(map) => entries(map, column).join(&new_line(column)),
        }
    }
}

fn new_line(column: usize) -> String {
    format!("\n{:column$}", "")
}

/// Items with commas between them, on as few lines as the width allows.
fn wrap(items: Vec<String>, indent: usize) -> String {
    let (mut text, mut column) = (String::new(), indent);
    for item in items {
        if !text.is_empty() && column + item.len() + 3 > WIDTH {
            text += &format!(",{}", new_line(indent));
            column = indent;
        } else if !text.is_empty() {
            text += ", ";
            column += 2;
        }
        text += &item;
        column += item.len();
    }
    text
}

/// Text as a value that stays text outside brackets. A name is left as it is.
pub(super) fn quote(text: &str) -> String {
    let is_harmless = |c: char| c.is_alphanumeric() || " .,;:/-_()+×°'".contains(c);
    let is_plain = text.starts_with(char::is_alphanumeric)
        && text.chars().all(is_harmless)
        && !text.ends_with([' ', ':'])
        && !text.contains(": ")
        && !text.eq_ignore_ascii_case("null");
    if is_plain {
        return text.to_owned();
    }
    let escaped = printable(text).replace('\\', r"\\").replace('"', "\\\"");
    format!("\"{escaped}\"")
}

/// Text as a comment of one line.
pub(super) fn comment(text: &str) -> String {
    format!("# {}\n", printable(text).trim_end())
}

/// The text on one line, without what the reader takes for a wrong encoding.
fn printable(text: &str) -> String {
    let printable = |letter: char| match letter {
        '\u{2028}' | '\u{2029}' | '\u{FEFF}' => ' ',
        '\u{FFFD}'..='\u{FFFF}' => '?',
        _ if letter.is_control() => ' ',
        _ => letter,
    };
    text.chars().map(printable).collect()
}
