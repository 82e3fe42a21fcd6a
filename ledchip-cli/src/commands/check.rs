//! `ledchip check`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Result, ensure};
use ledchip_model::reference::notation::count;
use ledchip_model::{Diagnostic, Diagnostics, SourceFile};
use serde_json::{Value, json};

use crate::description::Description;
use crate::descriptions::library;
use crate::output::{self, Output, plain};

/// Check chip and panel files, with the messages that the macros give
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ledchip check my_board.yaml
  ledchip check --deny-warnings zz1628.yaml kettle.yaml")]
pub struct Args {
    /// Chips' and panels' YAML files
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Fail on a warning too
    #[arg(long)]
    deny_warnings: bool,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args, out: &mut Output) -> Result<ExitCode> {
    let (mut errors, mut warnings) = (Diagnostics::default(), Diagnostics::default());
    let mut reports = Vec::new();
    for path in &args.files {
        let name = path.display().to_string();
        let (summary, found) = match load(path, &name) {
            Ok(it) => (Some(it.summary()), it.warnings().clone()),
            Err(found) => (None, found),
        };
        reports.push(json!({
            "file": name,
            "ok": summary.is_some(),
            "summary": summary,
            "diagnostics": Vec::from_iter(found.iter().map(diagnostic_json)),
        }));
        match summary {
            Some(_) => warnings.append(found),
            None => errors.append(found),
        }
    }
    let has_failed = !errors.is_empty() || args.deny_warnings && !warnings.is_empty();

    // The verdict must not be lost with a reader that has left.
    let printed = print(&args, &reports, out);
    if !args.json {
        output::diagnostics(&warnings);
        output::diagnostics(&errors);
    }
    if has_failed && output::reader_has_left() {
        return Ok(ExitCode::FAILURE);
    }
    printed?;
    ensure!(
        errors.is_empty(),
        "found {}",
        count(errors.len(), "mistake")
    );
    ensure!(!has_failed, "found {}", count(warnings.len(), "warning"));
    Ok(ExitCode::SUCCESS)
}

fn load(path: &Path, name: &str) -> Result<Description, Diagnostics> {
    Description::load(library(), SourceFile::read(path, name)?)
}

fn print(args: &Args, reports: &[Value], out: &mut Output) -> std::io::Result<()> {
    if args.json {
        return out.json(&json!({"files": reports}));
    }
    for report in reports {
        if let (Some(file), Some(summary)) = (report["file"].as_str(), report["summary"].as_str()) {
            writeln!(out, "ok: {}: {}", plain(file), plain(summary))?;
        }
    }
    Ok(())
}

fn diagnostic_json(diagnostic: &Diagnostic) -> Value {
    json!({
        "severity": diagnostic.severity.to_string(),
        "file": diagnostic.file,
        "line": diagnostic.line,
        "column": diagnostic.column,
        "message": diagnostic.message,
        "hint": diagnostic.hint,
    })
}
