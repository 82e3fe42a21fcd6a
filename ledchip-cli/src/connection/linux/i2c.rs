//! An I²C controller, through `i2c-dev`.

use std::path::Path;
use std::{fmt, io};

use anyhow::{Context, Result};
use embedded_hal::i2c::{self, ErrorKind, ErrorType, NoAcknowledgeSource, Operation};
use i2cdev::core::{I2CMessage, I2CTransfer};
use i2cdev::linux::{LinuxI2CBus, LinuxI2CMessage};
use ledchip::bus::{AddressedI2c, I2c};
use rustix::io::Errno;

use super::Family;
use super::delay::Delay;
use crate::connection::{Needs, Wires};

const I2C: Family = Family {
    what: "an I2C device",
    prefixes: &["i2c-"],
    if_absent: "switch I2C on, with `sudo raspi-config nonint do_i2c 0` or `sudo modprobe i2c-dev`",
};

pub fn open(path: &Path, needs: Needs<'_>) -> Result<Wires> {
    I2C.open(path)?;
    let bus = LinuxI2CBus::new(path).with_context(|| format!("cannot open {}", path.display()))?;
    let controller = Controller(bus);
    Ok(match needs.address {
        Some(address) => Wires::two_way(AddressedI2c::new(controller, address, Delay)),
        None => Wires::two_way(I2c::new(controller, Delay)),
    })
}

struct Controller(LinuxI2CBus);

struct I2cError(io::Error);

impl fmt::Debug for I2cError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match Errno::from_io_error(&self.0) {
            Some(Errno::NOTTY) => {
                write!(f, "the device is not {}: {}", I2C.what, I2C.alternatives())
            }
            _ => fmt::Display::fmt(&self.0, f),
        }
    }
}

impl i2c::Error for I2cError {
    /// Drivers differ in how they report a missing ACK. A Raspberry Pi's takes the second way.
    fn kind(&self) -> ErrorKind {
        match Errno::from_io_error(&self.0) {
            Some(Errno::NXIO | Errno::REMOTEIO) => {
                ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown)
            }
            _ => ErrorKind::Other,
        }
    }
}

impl ErrorType for Controller {
    type Error = I2cError;
}

impl i2c::I2c for Controller {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), I2cError> {
        // Writes in a row must be one message, as each message has a start and an address of its own.
        let are_writes = |a: &Operation<'_>, b: &Operation<'_>| {
            matches!((a, b), (Operation::Write(_), Operation::Write(_)))
        };
        let joined: Vec<_> = operations.chunk_by(are_writes).map(written_bytes).collect();
        let parts = operations.chunk_by_mut(are_writes).zip(&joined);
        let messages = parts.map(|(part, written)| match part {
            [Operation::Read(reply)] => LinuxI2CMessage::read(reply),
            _ => LinuxI2CMessage::write(written),
        });
        let mut messages: Vec<_> = messages.map(|it| it.with_address(address.into())).collect();
        match self.0.transfer(&mut messages) {
            Ok(count) if count as usize == messages.len() => Ok(()),
            Ok(_) => Err(I2cError(io::Error::other("the transfer was cut short"))),
            Err(error) => Err(I2cError(error.into())),
        }
    }
}

fn written_bytes(operations: &[Operation<'_>]) -> Vec<u8> {
    let mut bytes = Vec::new();
    for operation in operations {
        if let Operation::Write(more) = operation {
            bytes.extend_from_slice(more);
        }
    }
    bytes
}
