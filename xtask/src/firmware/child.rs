//! An emulator's process. Firmware never ends, so whoever starts one must also end it.

use std::process::{Child, Command};
use std::sync::mpsc::{Sender, channel};
use std::thread::JoinHandle;
use std::time::Duration;

use anyhow::{Context, Result};

/// Far longer than any run takes, even on a busy machine.
const PATIENCE: Duration = Duration::from_secs(180);

/// Starts an emulator. Take its pipes, then hand it to a [`Watchdog`].
pub fn spawn(command: &mut Command) -> Result<Child> {
    let program = command.get_program().to_string_lossy().into_owned();
    (command.spawn()).with_context(|| format!("cannot run `{program}`; is it installed?"))
}

/// Kills a process when dropped, or when it has run for too long, which closes its pipes.
pub struct Watchdog {
    stop: Sender<()>,
    thread: Option<JoinHandle<()>>,
}

impl Watchdog {
    pub fn new(mut child: Child) -> Self {
        let (stop, stopped) = channel();
        let thread = std::thread::spawn(move || {
            stopped.recv_timeout(PATIENCE).ok();
            child.kill().ok();
            child.wait().ok();
        });
        Self {
            stop,
            thread: Some(thread),
        }
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        self.stop.send(()).ok();
        if let Some(thread) = self.thread.take() {
            thread.join().ok();
        }
    }
}
