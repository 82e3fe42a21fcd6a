//! Refuses, before it is parsed, what the parser would misread or take long over.

use std::sync::Arc;

use super::{Text, quoted};
use crate::seen::Seen;
use crate::{Diagnostic, Diagnostics, limits};

pub(super) fn check(text: &Arc<Text>) -> Result<(), Diagnostics> {
    let found = control_character(text)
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

/// Whether the parser would refuse it, or take it for the end of a line.
pub(super) fn is_control(letter: char) -> bool {
    match letter {
        '\n' | '\t' => false,
        '\u{2028}' | '\u{2029}' | '\u{FFFE}' | '\u{FFFF}' => true,
        _ => letter.is_control(),
    }
}

fn control_character(text: &Arc<Text>) -> Option<Diagnostic> {
    let (offset, letter) = text.content.char_indices().find(|(_, c)| is_control(*c))?;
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

/// The parser looks at every open bracket for each word, so deep ones take it very long.
///
/// Only the parser knows whether a bracket stands in quotes, a comment or a tag. So this follows
/// every possible reading, and refuses if the deepest costs far more than any allowed file does.
/// The exact limit on depth is held later.
fn deep_brackets(text: &Arc<Text>) -> Option<Diagnostic> {
    const MOST_WORK: usize = 2 * limits::NESTING * limits::FILE_BYTES;
    /// How each kind of text starts in which brackets do not count.
    const OPENERS: [u8; 4] = [b'\'', b'"', b'#', b'!'];
    // The greatest depth among the readings that are outside such text, and inside each kind.
    let (mut depth, mut depth_inside) = (0_usize, [None; OPENERS.len()]);
    let (mut work, mut previous, mut first_too_deep) = (0, b'\n', 0);
    for (offset, byte) in text.content.bytes().enumerate() {
        let before = depth;
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ if byte.is_ascii_alphanumeric() => {
                (work, previous) = (work + depth, byte);
                continue;
            }
            _ => {}
        }
        for (opener, inside) in OPENERS.into_iter().zip(&mut depth_inside) {
            let ends = match opener {
                b'#' => byte == b'\n',
                b'!' => byte.is_ascii_whitespace() || byte == b',',
                quote => byte == quote,
            };
            if ends {
                depth = depth.max(inside.unwrap_or(0));
                let may_go_on = byte == b',' || (byte == b'"' && previous == b'\\');
                *inside = inside.filter(|_| may_go_on);
            }
            if byte == opener && !previous.is_ascii_alphanumeric() {
                *inside = Some(before).max(*inside);
            }
        }
        if before <= limits::NESTING && byte.is_ascii() {
            first_too_deep = offset;
        }
        (work, previous) = (work + depth, byte);
        if work > MOST_WORK {
            let (cause, hint) = too_deep();
            return Some(text.span(first_too_deep..first_too_deep).error(cause, hint));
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

#[cfg(test)]
mod tests {
    use super::*;

    fn is_refused(content: String) -> bool {
        deep_brackets(&Arc::new(Text::new("a.yaml", content))).is_some()
    }

    #[test]
    fn no_quote_comment_or_tag_hides_deep_brackets() {
        for (start, repeated) in [
            ("a-'b, ", "["),
            ("a:\"b, ", "{"),
            ("a #\n", "["),
            ("", "[a-', "),
            ("", r#"["\"]", "#),
            ("", "['a'']', "),
            ("", "['\n]', "),
            ("", "[#]\n"),
            ("", "[!<,]> a, "),
        ] {
            let content = format!("notes: [{start}{}", repeated.repeat(10_000));
            assert!(is_refused(content), "{start}{repeated}");
        }
    }

    #[test]
    fn a_full_file_of_ordinary_lists_and_prose_passes() {
        let lines = "- [a, 'b', \"c\"] # the maker's [sic]\n- {d: [1, 2]}\n- 'Don''t!'\n";
        assert!(!is_refused(lines.repeat(limits::FILE_BYTES / lines.len())));
    }
}
