//! The simulated chip's handle: making one, its clock, and the MCU's side of its wires.

use core::cell::{Ref, RefCell, RefMut};
use core::fmt;
use core::marker::PhantomData;
use core::time::Duration;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::{LazyLock, Mutex, PoisonError};
use std::vec::Vec;

use ledchip_model::SourceFile;
use ledchip_model::chip::{Bus, Chip as Model};

use super::builder::Settings;
use super::circuit::{Circuit, LineId};
use super::device::Device;
use super::mcu::Port;
use super::{Builder, Delay, DioPin, Drive, I2c, OutputPin, SpiBus, SpiDevice, Uart, nanoseconds};
use crate::Chip;

/// A simulated chip `C` on its lines. A clone is another handle to the same chip.
///
/// Time passes only in the delays, pins and peripherals that it gives out, and in
/// [`advance`](Self::advance). Asking for a wire that the chip lacks panics.
pub struct Sim<C> {
    pub(super) circuit: Rc<RefCell<Circuit>>,
    pub(super) index: usize,
    chip: PhantomData<C>,
}

/// The names and texts of a description's YAML files.
pub(super) type Files = &'static [(&'static str, &'static str)];

pub(super) fn sources(files: Files) -> Vec<SourceFile> {
    let source = |&(name, text): &(&str, &str)| SourceFile::new(name, text);
    files.iter().map(source).collect()
}

/// Reads a chip's files once per process, since a test may build thousands of simulators.
fn model_of(files: Files) -> Rc<Model> {
    static MODELS: LazyLock<Mutex<HashMap<Files, Model>>> = LazyLock::new(Mutex::default);
    let mut models = MODELS.lock().unwrap_or_else(PoisonError::into_inner);
    let model = models.entry(files).or_insert_with(|| {
        Model::from_files(&sources(files)).expect("the macro has accepted these files")
    });
    Rc::new(model.clone())
}

impl<C: Chip> Sim<C> {
    /// A chip that has just been powered, with random RAM, on bare lines.
    pub fn new() -> Self {
        Self::builder().build()
    }

    /// Starts a simulator with other lines, or a slower MCU.
    pub fn builder() -> Builder<C> {
        Builder::new(model_of(C::FILES))
    }
}

impl Sim<()> {
    /// For the project's own tools, which have a description and no generated type.
    #[doc(hidden)]
    pub fn from_model(model: &Model) -> Builder<()> {
        Builder::new(Rc::new(model.clone()))
    }
}

impl<C> Sim<C> {
    pub(super) fn on_new_circuit(model: Rc<Model>, settings: Settings) -> Self {
        Self::on_circuit(Rc::new(RefCell::new(Circuit::new(settings))), model)
    }

    fn on_circuit(circuit: Rc<RefCell<Circuit>>, model: Rc<Model>) -> Self {
        let index = circuit.borrow_mut().add(model);
        Self {
            circuit,
            index,
            chip: PhantomData,
        }
    }

    /// Powers up another chip on the same board. Three-wire chips share CLK and DIO, and have an
    /// STB each. Two-wire chips share CLK, and have a DIO each.
    pub fn add_chip<D: Chip>(&self) -> Sim<D> {
        Sim::on_circuit(self.circuit.clone(), model_of(D::FILES))
    }

    /// The time since the simulator was made.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.circuit.borrow().now)
    }

    /// Lets time pass. The clock is good for a century, and jumps no further.
    pub fn advance(&self, span: Duration) {
        self.advance_to(self.now().saturating_add(span));
    }

    /// Lets time pass until `time`, if that is still ahead. An emulator calls this before it sets
    /// or reads a pin.
    pub fn advance_to(&self, time: Duration) {
        self.circuit.borrow_mut().wait_until(nanoseconds(time));
    }

    /// A delay on the virtual clock, both blocking and async.
    pub fn delay(&self) -> Delay {
        Delay::new(self.port())
    }

    /// The push-pull pin on STB.
    #[track_caller]
    pub fn stb(&self) -> OutputPin {
        let stb = self.device().wires.stb;
        OutputPin::new(self.port(), self.wire(stb, "STB"), Drive::PushPull)
    }

    /// The pin on CLK. [`Builder::clk_drive`] says how it drives.
    #[track_caller]
    pub fn clk(&self) -> OutputPin {
        let usual = match self.device().model().bus {
            Bus::TwoWire { .. } => Drive::OpenDrain,
            _ => Drive::PushPull,
        };
        let drive = self.circuit.borrow().settings.clk_drive.unwrap_or(usual);
        OutputPin::new(self.port(), self.clk_line(), drive)
    }

    /// The open-drain pin on DIO, which can also be read.
    pub fn dio(&self) -> DioPin {
        DioPin::new(self.port(), self.device().wires.dio)
    }

    /// A push-pull pin on DIO, which cannot be read.
    pub fn data_out(&self) -> OutputPin {
        OutputPin::new(self.port(), self.device().wires.dio, Drive::PushPull)
    }

    /// An SPI peripheral on CLK and DIO, with a clock of `hz`. Its chip select is
    /// [`stb`](Self::stb).
    #[track_caller]
    pub fn spi_bus(&self, hz: u32) -> SpiBus {
        SpiBus::new(self.port(), self.clk_line(), self.device().wires.dio, hz)
    }

    /// [`spi_bus`](Self::spi_bus) with STB as its chip select.
    #[track_caller]
    pub fn spi_device(&self, hz: u32) -> SpiDevice {
        SpiDevice::new(self.spi_bus(hz), self.stb())
    }

    /// An I²C peripheral on CLK and DIO, with a clock of at most `hz`.
    #[track_caller]
    pub fn i2c(&self, hz: u32) -> I2c {
        I2c::new(self.port(), self.clk_line(), self.device().wires.dio, hz)
    }

    /// A UART on the data line, with the chip's own baud rate and parity.
    #[track_caller]
    pub fn uart(&self) -> Uart {
        let device = self.device();
        let Bus::Uart { baud, parity, .. } = device.model().bus else {
            self.lacks("UART");
        };
        Uart::new(self.port(), device.wires.dio, baud, parity)
    }

    pub(super) fn device(&self) -> Ref<'_, Device> {
        Ref::map(self.circuit.borrow(), |all| &all.devices[self.index])
    }

    pub(super) fn device_mut(&self) -> RefMut<'_, Device> {
        RefMut::map(self.circuit.borrow_mut(), |all| {
            &mut all.devices[self.index]
        })
    }

    fn port(&self) -> Port {
        Port(self.circuit.clone())
    }

    #[track_caller]
    fn clk_line(&self) -> LineId {
        self.wire(self.device().wires.clk, "CLK")
    }

    #[track_caller]
    fn wire(&self, line: Option<LineId>, name: &str) -> LineId {
        let Some(line) = line else { self.lacks(name) };
        line
    }

    #[track_caller]
    fn lacks(&self, part: &str) -> ! {
        let device = self.device();
        let advice = match device.model().bus {
            Bus::ThreeWire { .. } => "ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay())",
            Bus::TwoWire { .. } => "TwoWire::new(sim.clk(), sim.dio(), sim.delay())",
            Bus::Uart { .. } => "Uart::new(sim.uart(), sim.delay())",
        };
        panic!("{} has no {part}; try `{advice}`", device.model().name)
    }
}

impl<C: Chip> Default for Sim<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C> Clone for Sim<C> {
    fn clone(&self) -> Self {
        Self {
            circuit: self.circuit.clone(),
            ..*self
        }
    }
}

impl<C> fmt::Debug for Sim<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sim")
            .field("chip", &self.device().model().name)
            .field("now", &self.now())
            .finish_non_exhaustive()
    }
}
