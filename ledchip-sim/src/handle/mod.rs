//! The handle to a simulated chip: its clock, and the MCU's side of its wires.

mod builder;
mod faults;
mod state;

use std::cell::RefMut;
use std::fmt;
use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use ledchip_model::chip::{Bus, Chip};

pub use builder::Builder;

use crate::device::{Device, Wires};
use crate::line::LineId;
use crate::mcu::{Delay, DioPin, Drive, I2c, OutputPin, Port, SpiBus, SpiDevice, Uart, block_on};
use crate::time::nanoseconds;

/// A simulated chip on its lines. A clone is another handle to the same chip.
///
/// `ledchip::sim::Sim` is this with a type for the chip, and documents the methods in full.
#[derive(Clone)]
pub struct Sim {
    port: Port,
    index: usize,
    clk_drive: Option<Drive>,
}

impl Sim {
    /// Powers up another chip on the same board.
    #[track_caller]
    pub fn add_chip(&self, chip: impl Into<Arc<Chip>>) -> Self {
        let index = self.port.circuit().add(chip.into(), None);
        Self {
            index,
            ..self.clone()
        }
    }

    /// The description.
    pub fn chip(&self) -> Arc<Chip> {
        self.device().chip.clone()
    }

    /// The time since the simulator was made.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.port.circuit().now)
    }

    /// Lets time pass.
    pub fn advance(&self, span: Duration) {
        self.advance_to(self.now().saturating_add(span));
    }

    /// Lets time pass until `time`, if that is still ahead.
    pub fn advance_to(&self, time: Duration) {
        self.port.circuit().wait_until(nanoseconds(time));
    }

    /// Runs a future, and returns its output with the longest time that one poll of it blocked.
    /// Async waits do not block.
    pub fn longest_poll<F: Future>(&self, future: F) -> (F::Output, Duration) {
        let time_awake = || {
            let mcu = self.port.mcu();
            mcu.circuit.now - mcu.slept
        };
        let mut future = pin!(future);
        let mut longest = 0;
        let output = block_on(poll_fn(|context| {
            let before = time_awake();
            let poll = future.as_mut().poll(context);
            longest = longest.max(time_awake() - before);
            poll
        }));
        (output, Duration::from_nanos(longest))
    }

    /// A delay on the virtual clock, both blocking and async.
    pub fn delay(&self) -> Delay {
        Delay::new(self.port.clone())
    }

    /// The push-pull pin on STB.
    #[track_caller]
    pub fn stb(&self) -> OutputPin {
        let Some(stb) = self.wires().stb else {
            self.lacks("STB")
        };
        OutputPin::new(self.port.clone(), stb, Drive::PushPull)
    }

    /// The pin on CLK.
    #[track_caller]
    pub fn clk(&self) -> OutputPin {
        let usual = match self.wires().stb {
            Some(_) => Drive::PushPull,
            None => Drive::OpenDrain,
        };
        let drive = self.clk_drive.unwrap_or(usual);
        OutputPin::new(self.port.clone(), self.clk_line(), drive)
    }

    /// The open-drain pin on DIO, which can also be read.
    pub fn dio(&self) -> DioPin {
        DioPin::new(self.port.clone(), self.wires().dio)
    }

    /// A push-pull pin on DIO, which cannot be read.
    pub fn data_out(&self) -> OutputPin {
        OutputPin::new(self.port.clone(), self.wires().dio, Drive::PushPull)
    }

    /// An SPI peripheral on CLK and DIO.
    #[track_caller]
    pub fn spi_bus(&self, hz: u32) -> SpiBus {
        SpiBus::new(self.port.clone(), self.clk_line(), self.wires().dio, hz)
    }

    /// [`spi_bus`](Self::spi_bus) with STB as its chip select.
    #[track_caller]
    pub fn spi_device(&self, hz: u32) -> SpiDevice {
        SpiDevice::new(self.spi_bus(hz), self.stb())
    }

    /// An I²C peripheral on CLK and DIO.
    #[track_caller]
    pub fn i2c(&self, hz: u32) -> I2c {
        I2c::new(self.port.clone(), self.clk_line(), self.wires().dio, hz)
    }

    /// A UART on the data line, with the chip's own baud rate and parity.
    #[track_caller]
    pub fn uart(&self) -> Uart {
        let Bus::Uart { baud, parity, .. } = self.chip().bus else {
            self.lacks("UART");
        };
        Uart::new(self.port.clone(), self.wires().dio, baud, parity)
    }

    fn device(&self) -> RefMut<'_, Device> {
        RefMut::map(self.port.circuit(), |all| &mut all.devices[self.index])
    }

    fn wires(&self) -> Wires {
        self.device().wires
    }

    #[track_caller]
    fn clk_line(&self) -> LineId {
        let Some(clk) = self.wires().clk else {
            self.lacks("CLK")
        };
        clk
    }

    #[track_caller]
    fn lacks(&self, part: &str) -> ! {
        let chip = self.chip();
        let advice = match (&chip.bus, self.device().i2c_address) {
            (_, Some(address)) => {
                &format!("AddressedI2c::new(sim.i2c(100_000), {address:#04X}, sim.delay())")
            }
            (Bus::ThreeWire { .. }, _) => {
                "ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay())"
            }
            (Bus::TwoWire { .. }, _) => "TwoWire::new(sim.clk(), sim.dio(), sim.delay())",
            (Bus::Uart { .. }, _) => "Uart::new(sim.uart(), sim.delay())",
        };
        panic!("{} has no {part}; try `{advice}`", chip.name)
    }
}

impl fmt::Debug for Sim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sim")
            .field("chip", &self.chip().name)
            .field("now", &self.now())
            .finish_non_exhaustive()
    }
}
