//! Slips of the keyboard and the editor, for which the parser's own words would mislead.

use std::sync::Arc;

use super::{Span, Text, precheck};
use crate::{Diagnostic, Diagnostics, source};

/// Drops the differences that mean nothing: the byte order mark, the kind of line end, the
/// non-breaking spaces of a web page, and the kind of space before a comment or on a blank line.
///
/// A comment in a local code page may decode to control characters by chance. They become U+FFFD,
/// like its other bytes, which is refused only if it turns out to stand in a value.
pub(super) fn tidy(text: &str) -> String {
    let mut tidied = String::with_capacity(text.len());
    for line in source::plain_lines(text)
        .replace('\u{A0}', " ")
        .split_inclusive('\n')
    {
        let rest = line.trim_start_matches(|c: char| c.is_whitespace() && c != '\n');
        if rest.is_empty() || rest.starts_with(['#', '\n']) {
            tidied.extend(line[..line.len() - rest.len()].chars().map(|_| ' '));
            push_line(rest, &mut tidied);
        } else {
            push_line(line, &mut tidied);
        }
    }
    tidied
}

fn push_line(line: &str, tidied: &mut String) {
    let starts_comment = |offset: &usize| *offset == 0 || line[..*offset].ends_with([' ', '\t']);
    let mut marks = line.match_indices('#').map(|(offset, _)| offset);
    let (content, comment) = line.split_at(marks.find(starts_comment).unwrap_or(line.len()));
    tidied.push_str(content);
    tidied.push_str(&comment.replace(precheck::is_control, "\u{FFFD}"));
}

/// Characters that an input method or a word processor puts in place of YAML's own.
const LOOKALIKES: [(char, &str, &str); 12] = [
    ('：', "a full-width colon", "`: `"),
    ('，', "a full-width comma", "`, `"),
    ('、', "an ideographic comma", "`, `"),
    ('【', "a full-width bracket", "`[`"),
    ('［', "a full-width bracket", "`[`"),
    ('｛', "a full-width brace", "`{`"),
    ('＃', "a full-width number sign", "` #`"),
    ('｜', "a full-width bar", "`|`"),
    ('“', "a curly quote", "`\"`"),
    ('\u{3000}', "a full-width space", "a plain space"),
    ('\u{200B}', "a zero-width space", "nothing"),
    ('\u{FEFF}', "a byte order mark", "nothing"),
];

/// The first lookalike in text that was not understood, as the likely cause.
pub(crate) fn lookalike(span: &Span) -> Option<Diagnostic> {
    span.content().char_indices().find_map(|(offset, letter)| {
        let (what, instead) = match LOOKALIKES.iter().find(|(known, ..)| *known == letter) {
            Some((_, what, instead)) => (*what, *instead),
            None if ('！'..='～').contains(&letter) => {
                ("a full-width character", "its ASCII form")
            }
            None => return None,
        };
        let message = format!("`{letter}` is {what}, which YAML takes for a letter");
        let hint = format!("write {instead} in its place");
        Some(span.part(offset, letter.len_utf8()).error(message, hint))
    })
}

/// `name:value` or `name=value`, which YAML takes for one word.
pub(crate) fn missing_space(span: &Span) -> Option<Diagnostic> {
    let text = span.content();
    let offset = text
        .find(|c: char| !c.is_ascii_alphanumeric() && c != '_')
        .filter(|at| *at > 0)?;
    let rest = &text[offset..];
    let message = if rest.trim_start().starts_with('=') {
        "YAML has a colon between a name and its value, not `=`"
    } else if rest
        .strip_prefix(':')?
        .starts_with(|c| c != ' ' && c != '\t')
    {
        "a space must follow this colon"
    } else {
        return None;
    };
    Some(
        span.part(offset, 0)
            .error(message, format!("write `{}: …`", &text[..offset])),
    )
}

pub(super) fn wrong_encoding(span: &Span) -> Diagnostic {
    let place = span
        .content()
        .find('\u{FFFD}')
        .map(|offset| span.part(offset, 3));
    let message = "this text is neither UTF-8 nor UTF-16";
    place
        .as_ref()
        .unwrap_or(span)
        .error(message, "save the file as UTF-8")
}

/// The causes of a syntax error at `place`, in something that began at `context`.
pub(super) fn explain(
    text: &Arc<Text>,
    problem: &str,
    place: usize,
    context: usize,
) -> Diagnostics {
    let mut slips = Diagnostics::default();
    let mut near = false;
    let lines = text
        .lines()
        .filter(|(_, line)| !line.trim_start().starts_with('#'));
    let lines: Vec<_> = lines.filter(|(_, line)| !line.trim().is_empty()).collect();
    let failed = lines
        .partition_point(|(start, _)| *start <= place)
        .saturating_sub(1);
    for (index, (start, line)) in lines.iter().enumerate() {
        if let Some(slip) = slip_in(&text.span(*start..start + line.len())) {
            // A name with no colon fails only on the line after it.
            near |= index == failed
                || index + 1 == failed
                || (*start..start + line.len()).contains(&context);
            slips.push(slip);
        }
        if slips.is_full() {
            break;
        }
    }
    if near {
        return slips;
    }
    if let Some(slip) = list_after_list(text, place) {
        return slip.into();
    }
    // Inside brackets, one lookalike keeps the parser from finding the end.
    let unfinished = problem
        .contains("','")
        .then(|| text.span(context.min(place)..place));
    if let Some(slip) = unfinished
        .filter(|span| !span.content().contains('\n'))
        .as_ref()
        .and_then(lookalike)
    {
        return slip.into();
    }
    let (offset, message, hint) = match problem {
        "could not find expected ':'" => (context, "this line has no `: `", "write `name: value`"),
        "did not find expected ',' or ']'" => (context, "this `[` is not closed", BRACKETS),
        "did not find expected ',' or '}'" => (context, "this `{` is not closed", BRACKETS),
        "found unexpected end of stream" => (context, "this quote is not closed", "close it"),
        "mapping values are not allowed in this context" => {
            (place, "a colon cannot stand here", COLON)
        }
        "did not find expected key" | "did not find expected '-' indicator" => (
            place,
            "this does not line up with the lines above it",
            ALIGN,
        ),
        "unknown anchor" => (
            place,
            "no anchor has this name",
            "put text that starts with `*` in quotes",
        ),
        _ => {
            let message = format!("this is not valid YAML: {}", problem.escape_debug());
            let hint = "put text that starts with a sign, or holds `: ` or ` #`, in single quotes";
            return text
                .span(place..place)
                .error(message.replace("\\'", "'"), hint)
                .into();
        }
    };
    let mut error = text.span(offset..offset).error(message, hint);
    if hint == BRACKETS {
        let reached = text.span(place..place).snippet();
        error.notes.push((
            "a comma or the closing bracket was expected by here".into(),
            reached,
        ));
    }
    error.into()
}

/// `[40] [C0 00]`, as other documents write frames and rows.
fn list_after_list(text: &Arc<Text>, place: usize) -> Option<Diagnostic> {
    let (before, rest) = text.content.split_at_checked(place)?;
    if !rest.starts_with('[') || !before.trim_end().ends_with(']') {
        return None;
    }
    let field = before.rsplit_once(':').map_or("", |(field, _)| field);
    let (message, hint) = if field.ends_with("bytes") {
        (
            "frames are not written in square brackets",
            "put `|` between them, as in `40 | C0 00`",
        )
    } else {
        (
            "a second list follows the first",
            "write rows as `[[a, b], [c, d]]`, or start each with `- `",
        )
    };
    Some(text.span(place..place + 1).error(message, hint))
}

const BRACKETS: &str = "put a comma between entries, and a closing bracket after the last";
const COLON: &str = "indent this line like its neighbours, or put text that holds `: ` in quotes";
const ALIGN: &str = "indent the entries of one list or map alike, and let nothing follow a closing \
                     quote or bracket";

fn slip_in(line: &Span) -> Option<Diagnostic> {
    let content = line.content();
    let body = content.trim_start();
    let indentation = content.len() - body.len();
    if let Some(tab) = content[..indentation].find('\t') {
        let message = "this line is indented with a tab, which YAML does not allow";
        return Some(line.part(tab, 1).error(message, "indent with spaces"));
    }
    if body.starts_with("```") {
        let message = "this is the fence of a Markdown code block";
        return Some(line.part(indentation, 3).error(message, "delete the line"));
    }
    // Only what follows the first word counts: further on, a full-width colon may be prose.
    let word = body.find(|c: char| !c.is_ascii_alphanumeric() && !"_+ ".contains(c))?;
    let marks = body[word..].chars().take(2).map(char::len_utf8);
    let length = word
        + marks
            .take(if body[word..].starts_with(':') { 2 } else { 1 })
            .sum::<usize>();
    let start = line.part(indentation, length);
    lookalike(&start).or_else(|| missing_space(&start))
}
