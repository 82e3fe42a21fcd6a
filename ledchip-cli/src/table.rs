//! Rows of text in columns.

use std::io::{self, Write};

use crate::output::{BOLD, Output, plain};

/// Prints nothing if there are no rows.
pub fn print(out: &mut Output, header: &[&str], rows: Vec<Vec<String>>) -> io::Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    let header: Vec<_> = header.iter().map(|cell| cell.to_string()).collect();
    let width_of = |column: usize| {
        let cells = rows
            .iter()
            .chain([&header])
            .filter_map(|row| row.get(column));
        cells.map(|cell| plain(cell).chars().count()).max()
    };
    let widths: Vec<_> = (0..header.len()).filter_map(width_of).collect();
    let line = |row: &[String]| {
        let pad = |(cell, width): (&String, &usize)| format!("{:width$}", plain(cell));
        let cells: Vec<_> = row.iter().zip(&widths).map(pad).collect();
        cells.join("  ").trim_end().to_owned()
    };
    writeln!(out, "{BOLD}{}{BOLD:#}", line(&header))?;
    for row in &rows {
        writeln!(out, "{}", line(row))?;
    }
    Ok(())
}
