//! `ledchip decode`.

use std::process::ExitCode;

use anyhow::{Result, bail};

use crate::output::Output;

/// Tell which chip a capture is of, and what was sent to it
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: Args, _: &mut Output) -> Result<ExitCode> {
    bail!("this build cannot read captures")
}
