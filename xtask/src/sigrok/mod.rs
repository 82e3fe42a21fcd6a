//! `cargo xtask sigrok`: decoders that we did not write must read from the simulator's waveforms
//! the bytes that the datasheets ask for.

mod captures;
mod decoder;

use std::fs;

use anyhow::{Context, Result, ensure};

use crate::project;

pub fn run(arguments: &[String]) -> Result<()> {
    ensure!(arguments.is_empty(), "`sigrok` takes no arguments");
    let folder = project::root().join("target/sigrok");
    fs::create_dir_all(&folder)?;
    for capture in captures::all()? {
        let (name, expected) = (capture.name, capture.expected);
        let path = folder.join(format!("{name}.vcd"));
        fs::write(&path, capture.vcd)?;
        let read = capture.decoder.frames_in(&path).context(name)?;
        ensure!(
            read == expected,
            "sigrok misreads {}:\n  expected {expected}\n  read     {read}",
            path.display()
        );
        println!("{name:16} {read}");
    }
    println!("The waveforms are in {}.", folder.display());
    Ok(())
}
