//! The arguments and the output of each subcommand.

use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};
use ledchip_model::Diagnostics;

use crate::decode;
use crate::output::{self, Output};

/// From an unknown LED board, or a capture of its bus, to working YAML.
#[derive(Parser)]
#[command(name = "ledchip", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Decode(decode::Args),
}

/// Runs the command with the arguments of this process.
pub fn main() -> ExitCode {
    let mut out = Output::new();
    match run(Cli::parse().command, &mut out) {
        Ok(code) => code,
        Err(_) if output::reader_has_left() => ExitCode::SUCCESS,
        Err(error) => {
            match error.downcast_ref::<Diagnostics>() {
                Some(mistakes) => output::diagnostics(mistakes),
                None => output::error(format_args!("{error:#}")),
            }
            ExitCode::FAILURE
        }
    }
}

fn run(command: Command, out: &mut Output) -> Result<ExitCode> {
    let code = match command {
        Command::Decode(args) => decode::run(args, out)?,
    };
    out.flush()?;
    Ok(code)
}
