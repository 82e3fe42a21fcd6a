//! `ledchip completions`.

use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;
use clap::CommandFactory;
use clap_complete::Shell;

use super::Cli;
use crate::output::Output;

/// Print the script that completes this command in a shell
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ledchip completions bash > ~/.local/share/bash-completion/completions/ledchip
  ledchip completions fish > ~/.config/fish/completions/ledchip.fish")]
pub struct Args {
    /// The shell
    shell: Shell,
}

pub fn run(args: Args, out: &mut Output) -> Result<ExitCode> {
    // The generator would panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "ledchip", &mut script);
    out.write_all(&script)?;
    Ok(ExitCode::SUCCESS)
}
