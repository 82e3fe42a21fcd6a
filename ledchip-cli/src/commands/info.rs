//! `ledchip info`.

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use ledchip_model::{panel, reference};

use super::list::{chip_json, panel_json};
use crate::description::Description;
use crate::output::{BOLD, Output, plain, plain_lines};
use crate::{descriptions, table};

/// Print the reference of a chip or a panel
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ledchip info tm1637
  ledchip info LedAndKey --yaml
  ledchip info my_board.yaml --json")]
pub struct Args {
    /// A built-in chip or panel, or a file
    #[arg(value_name = "NAME|FILE")]
    subject: String,
    /// Print its YAML file
    #[arg(long, conflicts_with = "json")]
    yaml: bool,
    /// Print its main facts as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args, out: &mut Output) -> Result<ExitCode> {
    let (facts, files, markdown) = match descriptions::either(&args.subject)? {
        Description::Chip(it) => (chip_json(&it), it.files.clone(), reference::rustdoc(&it)),
        Description::Panel(it) => (panel_json(&it), it.files.clone(), panel::reference(&it)),
    };
    if args.json {
        out.json(&facts)?;
    } else if args.yaml {
        // A tab is harmless, and spelling it out would change the file.
        let parts: Vec<_> = files[0].text.split('\t').map(plain_lines).collect();
        write!(out, "{}", parts.join("\t"))?;
    } else {
        print_markdown(out, &markdown)?;
    }
    Ok(ExitCode::SUCCESS)
}

/// The reference has only headings, paragraphs, lists and tables, parted by empty lines.
fn print_markdown(out: &mut Output, markdown: &str) -> io::Result<()> {
    for (index, block) in markdown.split("\n\n").enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        if block.starts_with('#') {
            let title = unescape(block.trim_start_matches(['#', ' ']));
            writeln!(out, "{BOLD}{}{BOLD:#}", plain(&title))?;
        } else if block.starts_with('|') {
            let mut rows = block.lines().map(cells);
            let header = rows.next().unwrap_or_default();
            let header: Vec<_> = header.iter().map(String::as_str).collect();
            table::print(out, &header, rows.skip(1).collect())?;
        } else {
            writeln!(out, "{}", plain_lines(&unescape(block)))?;
        }
    }
    Ok(())
}

fn cells(row: &str) -> Vec<String> {
    let row = row.strip_prefix("| ").unwrap_or(row);
    let cells = row.strip_suffix(" |").unwrap_or(row).split(" | ");
    let text = |cell: &str| unescape(&cell.replace("\\|", "|"));
    cells.map(text).collect()
}

/// The text that inline Markdown shows.
fn unescape(markdown: &str) -> String {
    let (mut text, mut letters, mut is_code) = (String::new(), markdown.chars(), false);
    while let Some(letter) = letters.next() {
        match letter {
            '`' => is_code = !is_code,
            '\\' if !is_code => text.extend(letters.next()),
            '*' if !is_code => {}
            _ => text.push(letter),
        }
    }
    text.replace("&#124;", "|")
}
