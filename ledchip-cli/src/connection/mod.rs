//! The way from this computer to a chip: a device of Linux, or the simulator.

mod bus;
#[cfg(target_os = "linux")]
mod linux;
mod pins;
mod simulated;

use std::path::PathBuf;
use std::thread::sleep;
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use clap::ArgGroup;
use ledchip_model::chip::{Bus, Chip, Step};
use ledchip_sim::Sim;

pub use bus::{Wires, send};

/// How the board is connected.
#[derive(clap::Args)]
#[group(skip)]
#[command(
    next_help_heading = "Connection",
    group = ArgGroup::new("connection").args(["clk", "i2c", "spi", "serial", "sim"]).required(true),
)]
pub struct Args {
    /// The GPIO line of CLK, SCL or WR; on a Raspberry Pi, its BCM number
    #[arg(long, value_name = "LINE", requires = "dio", aliases = ["scl", "wr"])]
    clk: Option<u32>,
    /// The GPIO line of DIO, DIN, SDA or DATA
    #[arg(long, value_name = "LINE", requires = "clk", aliases = ["din", "sda", "data"])]
    #[arg(conflicts_with_all = NOT_GPIO)]
    dio: Option<u32>,
    /// The GPIO line of STB, CS or LOAD, if the chip has one
    #[arg(long, value_name = "LINE", aliases = ["cs", "load"], conflicts_with_all = NOT_GPIO)]
    stb: Option<u32>,
    /// The device that has those lines
    #[arg(long, value_name = "DEVICE", default_value = "/dev/gpiochip0")]
    #[arg(conflicts_with_all = NOT_GPIO)]
    gpiochip: PathBuf,
    /// An I2C device, such as /dev/i2c-1
    #[arg(long, value_name = "DEVICE")]
    i2c: Option<PathBuf>,
    /// The chip's I2C address, such as 0x71 [default: its first]
    #[arg(long, value_parser = parse_address)]
    address: Option<u8>,
    /// An SPI device, such as /dev/spidev0.0, whose chip select is STB
    #[arg(long, value_name = "DEVICE")]
    spi: Option<PathBuf>,
    /// The SPI clock [default: 100000, or the chip's limit if that is lower]
    #[arg(long, value_name = "HZ", conflicts_with_all = ["clk", "i2c", "serial", "sim"])]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    speed: Option<u32>,
    /// A serial port, such as /dev/ttyUSB0
    #[arg(long, value_name = "DEVICE")]
    serial: Option<PathBuf>,
    /// Use a simulated board
    #[arg(long)]
    pub sim: bool,
}

const NOT_GPIO: [&str; 4] = ["i2c", "spi", "serial", "sim"];

/// The value of `--address`. A bare `70` is refused, as people mean it both in hex and in decimal.
pub fn parse_address(text: &str) -> Result<u8, &'static str> {
    let hex = text.strip_prefix("0x").or(text.strip_prefix("0X"));
    let address = hex.and_then(|hex| u8::from_str_radix(hex, 16).ok());
    (address.filter(|address| *address < 0x80)).ok_or("write a 7-bit address in hex, as in 0x70")
}

/// What a command needs of a connection.
#[derive(Clone, Copy)]
struct Needs<'a> {
    chip: &'a Chip,
    /// The I²C address, if the chip has one.
    address: Option<u8>,
    reads_keys: bool,
}

/// A device that suits the chip.
#[cfg_attr(not(target_os = "linux"), allow(dead_code))]
enum Device {
    Gpio {
        path: PathBuf,
        stb: Option<u32>,
        clk: u32,
        dio: u32,
    },
    I2c(PathBuf),
    Spi {
        path: PathBuf,
        hz: u32,
    },
    Serial(PathBuf),
}

/// The world at the other end of the [`Wires`].
pub enum World {
    Real,
    Simulated(Sim),
}

impl World {
    /// Lets time pass.
    pub fn wait(&self, span: Duration) {
        match self {
            Self::Real => sleep(span),
            Self::Simulated(sim) => sim.advance(span),
        }
    }

    pub fn sim(&self) -> Option<&Sim> {
        match self {
            Self::Real => None,
            Self::Simulated(sim) => Some(sim),
        }
    }
}

/// A simulated chip, for what needs no choice of a connection.
pub fn simulate(chip: &Chip) -> (Wires, Sim) {
    simulated::open(Needs {
        chip,
        address: chip.framing.i2c_addresses.first().copied(),
        reads_keys: false,
    })
}

/// Leaves out the steps of a start-up that switch the display off, as a driver does when it
/// refreshes. Each run of the command starts the chip up, and the display may be lit then.
pub fn without_blanking(chip: &mut Chip) {
    chip.startup.steps.retain(|step| *step != Step::ControlOff);
}

impl Args {
    pub fn open(&self, chip: &Chip, reads_keys: bool) -> Result<(Wires, World)> {
        let needs = Needs {
            chip,
            address: self.address_of(chip)?,
            reads_keys,
        };
        if self.sim {
            let (wires, sim) = simulated::open(needs);
            return Ok((wires, World::Simulated(sim)));
        }
        Ok((open_device(self.device(needs)?, needs)?, World::Real))
    }

    fn address_of(&self, chip: &Chip) -> Result<Option<u8>> {
        let (name, addresses) = (&chip.name, &chip.framing.i2c_addresses);
        let Some(address) = self.address else {
            return Ok(addresses.first().copied());
        };
        ensure!(
            !addresses.is_empty(),
            "{name} has no I2C address: leave --address out"
        );
        let known: Vec<_> = addresses.iter().map(|it| format!("{it:#04x}")).collect();
        ensure!(
            addresses.contains(&address),
            "{name} cannot have the address {address:#04x}, only {}",
            known.join(", ")
        );
        Ok(Some(address))
    }

    fn device(&self, needs: Needs<'_>) -> Result<Device> {
        let chip = needs.chip;
        let takes_i2c = needs.address.is_some() || chip.is_like_i2c() || chip.takes_either_bus();
        let gpio = |stb| {
            let (path, clk, dio) = (self.gpiochip.clone(), self.clk?, self.dio?);
            Some(Device::Gpio {
                path,
                stb,
                clk,
                dio,
            })
        };
        let (device, ways) = match &chip.bus {
            Bus::ThreeWire { clock, .. } => {
                let limit = if needs.reads_keys {
                    clock.max_read_hz
                } else {
                    clock.max_hz
                };
                let hz = self.speed.unwrap_or(limit.min(100_000));
                ensure!(
                    hz <= limit,
                    "{} takes a --speed of at most {limit}",
                    chip.name
                );
                let spi = self.spi.clone().map(|path| Device::Spi { path, hz });
                let gpio = self.stb.and_then(|stb| gpio(Some(stb)));
                (gpio.or(spi), "--stb, --clk and --dio, or --spi")
            }
            Bus::TwoWire { .. } => {
                let gpio = gpio(None).filter(|_| self.stb.is_none());
                if takes_i2c {
                    let i2c = self.i2c.clone().map(Device::I2c);
                    (gpio.or(i2c), "--clk and --dio, or --i2c")
                } else {
                    (gpio, "--clk and --dio, and nothing else")
                }
            }
            Bus::Uart { .. } => (self.serial.clone().map(Device::Serial), "--serial"),
        };
        match device {
            Some(Device::Gpio { stb, clk, dio, .. })
                if clk == dio || [Some(clk), Some(dio)].contains(&stb) =>
            {
                bail!("each of the chip's wires needs a GPIO line of its own")
            }
            Some(device) => Ok(device),
            None => bail!("{} is connected with {ways}", chip.name),
        }
    }
}

#[cfg(target_os = "linux")]
use linux::open as open_device;

#[cfg(not(target_os = "linux"))]
fn open_device(_: Device, _: Needs<'_>) -> Result<Wires> {
    bail!("a real board needs Linux; here, --sim gives a simulated one")
}
