//! A progress bar, on a terminal, for captures that take long enough to need one.

use std::io::{self, Read, Seek, SeekFrom};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

const STEPS: u64 = 1000;
/// Work that is over sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(200);

/// The bar goes away when it is finished, or when its last copy is dropped.
#[derive(Clone)]
pub struct Progress(ProgressBar);

impl Progress {
    pub fn start(task: &'static str) -> Self {
        let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}%");
        let bar = ProgressBar::with_draw_target(Some(STEPS), ProgressDrawTarget::hidden())
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
            .with_message(task)
            .with_finish(ProgressFinish::AndClear);
        Self(bar)
    }

    /// `share` is from 0 to 1.
    pub fn set(&self, share: f64) {
        if self.0.is_hidden() && self.0.elapsed() > PATIENCE {
            // This target draws only on a terminal.
            self.0.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.0.set_position((share * STEPS as f64) as u64);
    }

    pub fn finish(&self) {
        self.0.finish_and_clear();
    }

    /// Shows how far into `file` the reading has come.
    pub fn follow<F: Seek>(self, mut file: F) -> io::Result<Followed<F>> {
        let length = file.seek(SeekFrom::End(0))?;
        file.rewind()?;
        Ok(Followed {
            file,
            length,
            position: 0,
            progress: self,
        })
    }
}

pub struct Followed<F> {
    file: F,
    length: u64,
    position: u64,
    progress: Progress,
}

impl<F: Read> Read for Followed<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(buffer)?;
        self.position += count as u64;
        self.progress
            .set(self.position as f64 / self.length.max(1) as f64);
        Ok(count)
    }
}

impl<F: Seek> Seek for Followed<F> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.position = self.file.seek(to)?;
        Ok(self.position)
    }
}
