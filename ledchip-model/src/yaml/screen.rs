//! Refuses, before it is parsed, what the parser would misread or take long over.

use std::sync::Arc;

use super::{Text, quoted};
use crate::seen::Seen;
use crate::{Diagnostic, Diagnostics, limits};

pub(super) fn check(text: &Arc<Text>) -> Result<(), Diagnostics> {
    let found = (control_character(text))
        .or_else(|| odd_indentation(text))
        .or_else(|| deep_brackets(text))
        .or_else(|| reused_anchor(text));
    found.map_or(Ok(()), |error| Err(error.into()))
}

/// The cause and the hint.
pub(super) fn too_deep() -> (String, &'static str) {
    let cause = format!("lists and maps nest more than {} deep", limits::NESTING);
    (
        cause,
        "is a closing bracket missing, or does an alias stand inside its own anchor?",
    )
}

fn control_character(text: &Arc<Text>) -> Option<Diagnostic> {
    let refused = |letter: char| match letter {
        '\n' | '\t' => false,
        '\u{2028}' | '\u{2029}' | '\u{FFFE}' | '\u{FFFF}' => true,
        _ => letter.is_control(),
    };
    let (offset, letter) = text.content.char_indices().find(|(_, c)| refused(*c))?;
    let message = format!(
        "the control character U+{:04X} cannot stand in YAML",
        u32::from(letter)
    );
    let hint = "delete it, and save the file as plain text in UTF-8";
    Some(
        text.span(offset..offset + letter.len_utf8())
            .error(message, hint),
    )
}

/// YAML takes other spaces than the plain one for the first letters of a name.
fn odd_indentation(text: &Arc<Text>) -> Option<Diagnostic> {
    text.lines().find_map(|(start, line)| {
        let rest = line.trim_start_matches([' ', '\t']);
        let space = rest
            .chars()
            .next()
            .filter(|letter| letter.is_whitespace())?;
        let offset = start + line.len() - rest.len();
        let kind = if space == '\u{3000}' {
            "full-width"
        } else {
            "typographic"
        };
        let message = format!(
            "this line is indented with a {kind} space, U+{:04X}",
            u32::from(space)
        );
        Some(
            text.span(offset..offset + space.len_utf8())
                .error(message, "indent with plain spaces"),
        )
    })
}

/// The parser's time grows with the square of the depth of brackets. This count cannot tell prose
/// from lists, so it leaves room, and the exact limit is held later.
fn deep_brackets(text: &Arc<Text>) -> Option<Diagnostic> {
    let (mut depth, mut last_mark, mut previous) = (0_usize, b'\n', b'\n');
    let mut bytes = text.content.bytes().enumerate();
    while let Some((offset, byte)) = bytes.next() {
        let closer = match byte {
            b'#' if previous.is_ascii_whitespace() => Some(b'\n'),
            b'"' | b'\'' if b"[{,:-".contains(&last_mark) => Some(byte),
            _ => None,
        };
        if let Some(closer) = closer {
            bytes.find(|(_, byte)| *byte == closer || *byte == b'\n');
        }
        match byte {
            b'[' | b'{' if depth == limits::NESTING * 4 => {
                let (cause, hint) = too_deep();
                return Some(text.span(offset..offset + 1).error(cause, hint));
            }
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        previous = if byte == b'#' {
            closer.unwrap_or(byte)
        } else {
            byte
        };
        if !byte.is_ascii_whitespace() {
            last_mark = byte;
        }
    }
    None
}

/// Once an anchor is defined twice, serde_yaml resolves its aliases to other anchors' values.
fn reused_anchor(text: &Arc<Text>) -> Option<Diagnostic> {
    let content = &text.content;
    let marked = |mark: char| {
        content.match_indices(mark).filter_map(|(offset, _)| {
            let rest = &content[offset + 1..];
            let end = rest.find(|c: char| !c.is_ascii_alphanumeric() && !"_-".contains(c));
            let name = &rest[..end.unwrap_or(rest.len())];
            let before = content[..offset].trim_end_matches(' ');
            let starts_value = before.ends_with([':', '-', '[', '{', ',', '\n']);
            (starts_value && !name.is_empty()).then_some((offset, name))
        })
    };
    let (mut aliases, mut anchors) = (Seen::default(), Seen::default());
    for (offset, name) in marked('*') {
        aliases.add(name, offset);
    }
    let (offset, name) = marked('&').find(|(offset, name)| {
        aliases.index_of(name).is_some() && anchors.add(name, *offset).is_some()
    })?;
    let message = format!("the anchor {} is defined twice", quoted(name));
    Some(
        text.span(offset..offset + 1 + name.len())
            .error(message, "give it another name"),
    )
}
