//! The arguments and the output of each subcommand.

mod check;
mod completions;
mod find;
mod info;
mod keys;
mod list;
mod new;
mod preview;
mod schema;
mod show;

use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};
use ledchip_model::Diagnostics;

use crate::decode;
use crate::output::{self, Output};

/// From an unknown LED board, or a capture of its bus, to working YAML
#[derive(Parser)]
#[command(
    name = "ledchip",
    bin_name = "ledchip",
    version,
    after_help = "\
Examples:
  ledchip list
  ledchip preview --panel Tm1637Clock 12:34
  ledchip show --panel Tm1637Clock --clk 23 --dio 24 12:34
  ledchip find --chip tm1637 --clk 23 --dio 24 --output my_board.yaml
  ledchip decode capture.sr
  ledchip check my_board.yaml

Each command has examples under --help.
Exit codes: 0 done, 1 failed, 2 wrong arguments, 3 the board cannot show all of the text."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    List(list::Args),
    Info(info::Args),
    New(new::Args),
    Check(check::Args),
    Schema(schema::Args),
    Preview(preview::Args),
    Decode(decode::Args),
    Show(show::Args),
    Keys(keys::Args),
    Find(find::Args),
    Completions(completions::Args),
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
        Command::List(args) => list::run(args, out)?,
        Command::Info(args) => info::run(args, out)?,
        Command::New(args) => new::run(args, out)?,
        Command::Check(args) => check::run(args, out)?,
        Command::Schema(args) => schema::run(args, out)?,
        Command::Decode(args) => decode::run(args, out)?,
        Command::Preview(args) => preview::run(args, out)?,
        Command::Show(args) => show::run(args, out)?,
        Command::Keys(args) => keys::run(args, out)?,
        Command::Find(args) => find::run(args, out)?,
        Command::Completions(args) => completions::run(args, out)?,
    };
    match out.flush() {
        Err(error) if !output::reader_has_left() => Err(error.into()),
        _ => Ok(code),
    }
}
