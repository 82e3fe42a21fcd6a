//! The chores that need only the YAML reader, and what all chores share.
//!
//! This crate must not depend on `ledchip`, which is rebuilt after every edit of a description and
//! does not compile while one has a mistake.

pub mod check;
pub mod new;
pub mod project;

use std::process::ExitCode;

/// Prints a chore's failure, and gives its exit code.
pub fn finish(outcome: anyhow::Result<()>) -> ExitCode {
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
