//! Markdown building blocks. All but [`code`] take Markdown, so escape a description's text first.

use super::escape::one_line;

/// Any `text` as inline code.
pub fn code(text: &str) -> String {
    let text = one_line(text);
    if text.is_empty() {
        return text;
    }
    let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run + 1);
    let pad = if longest_run > 0 { " " } else { "" };
    format!("{fence}{pad}{text}{pad}{fence}")
}

/// A table, or nothing if there are no rows.
pub fn table<Row>(header: &[&str], rows: impl IntoIterator<Item = Row>) -> String
where
    Row: IntoIterator<Item: AsRef<str>>,
{
    let body: String = rows.into_iter().map(|row| line(row)).collect();
    if body.is_empty() {
        return body;
    }
    let rule = "---|".repeat(header.len());
    format!("{}|{rule}\n{}", line(header), body.trim_end())
}

/// A [`table`] without the columns that are empty in every row.
pub(super) fn sparse_table<const N: usize>(header: [&str; N], rows: Vec<[String; N]>) -> String {
    let is_used = |column: &usize| rows.iter().any(|row| !row[*column].is_empty());
    let columns: Vec<_> = (0..N).filter(is_used).collect();
    let header: Vec<_> = columns.iter().map(|column| header[*column]).collect();
    let rows = rows
        .iter()
        .map(|row| columns.iter().map(|column| &row[*column]));
    table(&header, rows)
}

fn line(cells: impl IntoIterator<Item: AsRef<str>>) -> String {
    let mut line = String::from("|");
    for cell in cells {
        line.extend([" ", &cell.as_ref().replace('|', "\\|"), " |"]);
    }
    line + "\n"
}

/// A bullet list, or nothing if there are no items.
pub fn list(items: impl IntoIterator<Item: AsRef<str>>) -> String {
    let bullets = items.into_iter().map(|item| format!("- {}", item.as_ref()));
    bullets.collect::<Vec<_>>().join("\n")
}

/// Paragraphs, lists and tables, one after the other. Empty ones are left out.
pub fn join(blocks: impl IntoIterator<Item = String>) -> String {
    let blocks: Vec<_> = blocks.into_iter().filter(|b| !b.is_empty()).collect();
    blocks.join("\n\n")
}
