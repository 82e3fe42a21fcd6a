//! An SPI device, through `spidev`.

use std::io::ErrorKind;
use std::path::Path;

use anyhow::{Result, anyhow};
use ledchip::bus::Spi;
use linux_embedded_hal::SpidevDevice;
use linux_embedded_hal::spidev::{SpiModeFlags, Spidev, SpidevOptions, SpidevTransfer};
use rustix::io::Errno;

use super::Family;
use super::delay::Delay;
use crate::connection::Wires;

const SPI: Family = Family {
    what: "an SPI device",
    prefixes: &["spidev"],
    if_absent: "switch SPI on, with `sudo raspi-config nonint do_spi 0` or in the device tree",
};

pub fn open(path: &Path, hz: u32) -> Result<Wires> {
    let mut device = Spidev::new(SPI.open(path)?);
    let mut options = SpidevOptions::new();
    options
        .mode(SpiModeFlags::SPI_MODE_3)
        .bits_per_word(8)
        .max_speed_hz(hz);
    device.configure(&options).map_err(|error| {
        if Errno::from_io_error(&error) == Some(Errno::NOTTY) {
            anyhow!(SPI.mistaken(path))
        } else if error.kind() == ErrorKind::InvalidInput {
            let path = path.display();
            anyhow!("{path} has no mode 3 at {hz} Hz: try another --speed, or GPIO lines")
        } else {
            SPI.explain(path, &error)
        }
    })?;
    // Some controllers move the clock to its new idle level only once they have selected the chip,
    // which takes that edge for a bit. It must not fall into a frame.
    let mut nothing = SpidevTransfer::write(&[]);
    device
        .transfer(&mut nothing)
        .map_err(|error| SPI.explain(path, &error))?;
    Ok(Wires::two_way(Spi::new(SpidevDevice(device), Delay)))
}
