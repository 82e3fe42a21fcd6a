//! Saves the proposed panel file.

use std::io::{self, ErrorKind, Write};
use std::path::Path;

use anyhow::{Result, bail};
use ledchip_model::chip::Chip;

use super::Board;
use crate::{files, output};

/// Standard output, for a command that may have more to do than to print.
pub struct Printer<W> {
    pub output: W,
    /// Whether to go on when the reader leaves, as `head` does.
    pub outlives_reader: bool,
}

impl<W> Printer<W> {
    fn forgive(&self, outcome: io::Result<()>) -> io::Result<()> {
        match outcome {
            Err(error) if self.outlives_reader && error.kind() == ErrorKind::BrokenPipe => Ok(()),
            outcome => outcome,
        }
    }
}

impl<W: Write> Write for Printer<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let outcome = self.output.write_all(bytes);
        self.forgive(outcome).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        let outcome = self.output.flush();
        self.forgive(outcome)
    }
}

/// `board` is `None` where no chip fits.
pub fn save(path: &Path, board: Option<&Board>, force: bool) -> Result<()> {
    match board.map(|board| &board.proposal) {
        Some(Ok((proposal, yaml))) => {
            files::write(path, yaml, force)?;
            warn_of_distant_chip(&proposal.panel.chip, path);
            Ok(())
        }
        Some(Err(error)) => bail!("{} is not written: {error}", path.display()),
        None => bail!("{} is not written: no chip fits", path.display()),
    }
}

/// A panel's file looks for a chip of the user's own in its own folder.
fn warn_of_distant_chip(chip: &Chip, panel_file: &Path) {
    let folder = |file: &Path| Some(file.canonicalize().ok()?.parent()?.to_owned());
    let chip_file = chip.files.first().and_then(|file| file.path.as_deref());
    if let Some(chip_file) = chip_file.filter(|file| folder(file) != folder(panel_file)) {
        output::warn(format_args!(
            "put {} beside {}, which needs it",
            chip_file.display(),
            panel_file.display()
        ));
    }
}
