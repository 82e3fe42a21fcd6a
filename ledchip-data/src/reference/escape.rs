//! Keeps text from a description as text.

/// `text` on one line, without the characters that XML forbids or that turn text around.
pub(super) fn one_line(text: &str) -> String {
    let is_hidden = |c: &char| {
        let turns_text = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        c.is_control() || turns_text || matches!(c, '\u{FFFE}' | '\u{FFFF}')
    };
    let visible = |word: &str| word.chars().filter(|c| !is_hidden(c)).collect::<String>();
    let words = text.split_whitespace().map(visible);
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    words.join(" ")
}

/// Markdown that shows `text` as it is, on one line: in a paragraph, a list item or a table.
pub fn escape_markdown(text: &str) -> String {
    let line = one_line(text);
    let number_ends_at = line.find(|c: char| !c.is_ascii_digit());
    let mut escaped = String::with_capacity(line.len());
    for (at, c) in line.char_indices() {
        let (before, after) = (&line[..at], &line[at + c.len_utf8()..]);
        let ends_word = after.is_empty() || after.starts_with(' ');
        let is_markup = match c {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '#' | '&' | '~' | '$' | '{' => true,
            // Bullets and rules. rustdoc would also make one dash of two.
            '-' => at == 0 || before.ends_with('-') || after.starts_with('-'),
            '+' | '=' => at == 0,
            // Numbered lists, and what would be taken for an address or an emoji.
            '.' | ')' if ends_word => at > 0 && number_ends_at == Some(at),
            '.' => before.ends_with("www") || before.ends_with('.'),
            ':' => !ends_word,
            _ => false,
        };
        match c {
            // `\|` would mean one thing in a table and another after a backslash.
            '|' => escaped.push_str("&#124;"),
            _ if is_markup => escaped.extend(['\\', c]),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// XML that shows `text` as it is, on one line: in an element or a quoted attribute.
pub fn escape_xml(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in one_line(text).chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&apos;"),
            _ => escaped.push(c),
        }
    }
    escaped
}
