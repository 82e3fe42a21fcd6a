//! The devices of Linux.

mod delay;
mod gpio;
mod i2c;
mod serial;
mod spi;

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::os::unix::fs::{FileTypeExt, MetadataExt, OpenOptionsExt};
use std::path::Path;

use anyhow::{Result, anyhow, ensure};
use rustix::fs::OFlags;

use super::{Device, Needs, Wires};

pub fn open(device: Device, needs: Needs<'_>) -> Result<Wires> {
    match device {
        Device::Gpio {
            path,
            stb,
            clk,
            dio,
        } => gpio::open(&path, stb, clk, dio, needs),
        Device::I2c(path) => i2c::open(&path, needs),
        Device::Spi { path, hz } => spi::open(&path, hz),
        Device::Serial(path) => serial::open(&path, needs.chip),
    }
}

/// A kind of device, for messages.
struct Family {
    /// As in "/dev/null is not …".
    what: &'static str,
    /// How their names in `/dev` begin.
    prefixes: &'static [&'static str],
    /// What to do if there is none.
    if_absent: &'static str,
}

impl Family {
    /// Opens a device, or says why that fails and what to do.
    fn open(&self, path: &Path) -> Result<File> {
        // A serial port must neither wait for a modem nor become this process's terminal.
        let flags = (OFlags::NOCTTY | OFlags::NONBLOCK).bits() as i32;
        let mut options = File::options();
        let file = options
            .read(true)
            .write(true)
            .custom_flags(flags)
            .open(path);
        let file = file.map_err(|error| self.explain(path, &error))?;
        ensure!(
            file.metadata()?.file_type().is_char_device(),
            self.mistaken(path)
        );
        Ok(file)
    }

    fn explain(&self, path: &Path, error: &io::Error) -> anyhow::Error {
        let shown = path.display();
        match error.kind() {
            ErrorKind::NotFound => anyhow!("there is no {shown}: {}", self.alternatives()),
            ErrorKind::PermissionDenied => anyhow!("you may not use {shown}: {}", permit(path)),
            ErrorKind::ResourceBusy => is_busy(path),
            _ => anyhow!("cannot open {shown}: {error}"),
        }
    }

    fn mistaken(&self, path: &Path) -> String {
        format!(
            "{} is not {}: {}",
            path.display(),
            self.what,
            self.alternatives()
        )
    }

    fn alternatives(&self) -> String {
        let entries = fs::read_dir("/dev").into_iter().flatten().flatten();
        let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
        let is_one = |name: &String| self.prefixes.iter().any(|it| name.starts_with(it));
        let mut paths: Vec<_> = names
            .filter(is_one)
            .map(|it| format!("/dev/{it}"))
            .collect();
        paths.sort();
        if paths.is_empty() {
            self.if_absent.to_owned()
        } else {
            format!(
                "this computer has {}; or {}",
                paths.join(", "),
                self.if_absent
            )
        }
    }
}

fn is_busy(path: &Path) -> anyhow::Error {
    let path = path.display();
    anyhow!("{path} is in use: end the program that `sudo fuser -v {path}` names")
}

/// The cure for a missing permission.
fn permit(path: &Path) -> String {
    match group_with_access(path) {
        Some(group) => format!("run `sudo usermod -aG {group} $USER`, and log in again"),
        None => "run the command with sudo, or give the device a group with a udev rule".into(),
    }
}

fn group_with_access(path: &Path) -> Option<String> {
    let device = path.metadata().ok()?;
    let is_open_to_group = device.gid() != 0 && device.mode() & 0o060 == 0o060;
    let groups = fs::read_to_string("/etc/group")
        .ok()
        .filter(|_| is_open_to_group)?;
    groups.lines().find_map(|line| {
        let fields: Vec<_> = line.split(':').collect();
        (fields.get(2)?.parse() == Ok(device.gid())).then(|| fields[0].to_owned())
    })
}
