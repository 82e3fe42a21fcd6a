//! The sending half of a serial port.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use ledchip::bus::Uart;
use ledchip_model::chip::{Bus, Chip, Parity};
use rustix::fs::{FlockOperation, OFlags, fcntl_setfl, flock};
use rustix::termios::{ControlModes, InputModes, OptionalActions, tcdrain, tcgetattr, tcsetattr};

use super::delay::Delay;
use super::{Family, is_busy};
use crate::connection::Wires;

const SERIAL: Family = Family {
    what: "a serial port",
    prefixes: &["serial0", "ttyAMA", "ttyUSB", "ttyACM"],
    if_absent: "plug an adapter in, or switch the port on, with `sudo raspi-config nonint do_serial_hw 0`",
};

pub fn open(path: &Path, chip: &Chip) -> Result<Wires> {
    let Bus::Uart { baud, parity, .. } = chip.bus else {
        bail!("{} has no serial input", chip.name);
    };
    let port = SERIAL.open(path)?;
    let mut settings = tcgetattr(&port).map_err(|_| anyhow!(SERIAL.mistaken(path)))?;
    flock(&port, FlockOperation::NonBlockingLockExclusive).map_err(|_| is_busy(path))?;

    settings.make_raw();
    settings.input_modes -= InputModes::IXOFF;
    let modes = &mut settings.control_modes;
    *modes -= ControlModes::CSTOPB | ControlModes::CRTSCTS | ControlModes::CMSPAR;
    *modes |= ControlModes::CLOCAL;
    modes.set(ControlModes::PARENB, parity != Parity::None);
    modes.set(ControlModes::PARODD, parity == Parity::Odd);
    let failure = || format!("cannot set {} to {baud} baud", path.display());
    settings.set_speed(baud).with_context(failure)?;
    tcsetattr(&port, OptionalActions::Drain, &settings).with_context(failure)?;

    // A port that has no parity drops the setting in silence. A pseudo-terminal has no bits at all.
    let has_parity = tcgetattr(&port)?
        .control_modes
        .contains(ControlModes::PARENB);
    ensure!(
        has_parity || parity == Parity::None || path.canonicalize()?.starts_with("/dev/pts"),
        "{} cannot send the parity bit that {} needs: on a Raspberry Pi, take a /dev/ttyAMA port",
        path.display(),
        chip.name
    );
    fcntl_setfl(&port, OFlags::empty())?;
    Ok(Wires::one_way(Uart::new(Port(port), Delay)))
}

struct Port(File);

impl embedded_io::ErrorType for Port {
    type Error = io::Error;
}

impl embedded_io::Write for Port {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(tcdrain(&self.0)?)
    }
}
