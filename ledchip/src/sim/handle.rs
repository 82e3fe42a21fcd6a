//! The simulated chip's handle: making one, its clock, and the MCU's side of its wires.

use core::fmt;
use core::marker::PhantomData;
use core::time::Duration;
use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};
use std::vec::Vec;

use ledchip_model::SourceFile;
use ledchip_model::chip::Chip as Model;

use super::{Builder, Delay, DioPin, I2c, OutputPin, SpiBus, SpiDevice, Uart};
use crate::Chip;

/// A simulated chip `C` on its lines. A clone is another handle to the same chip.
///
/// Time passes only in the delays, pins and peripherals that it gives out, and in
/// [`advance`](Self::advance). Asking for a wire that the chip lacks panics.
pub struct Sim<C> {
    pub(super) untyped: ledchip_sim::Sim,
    chip: PhantomData<C>,
}

/// The names and texts of a description's YAML files.
pub(super) type Files = &'static [(&'static str, &'static str)];

pub(super) fn sources(files: Files) -> Vec<SourceFile> {
    let source = |&(name, text): &(&str, &str)| SourceFile::new(name, text);
    files.iter().map(source).collect()
}

/// Reads a chip's files once per process, since a test may build thousands of simulators.
fn model_of<C: Chip>() -> Arc<Model> {
    type Models = HashMap<(Files, u8), Arc<Model>>;
    static MODELS: LazyLock<Mutex<Models>> = LazyLock::new(Mutex::default);
    let read = || {
        let model = ledchip_model::chip_from_files(&sources(C::FILES));
        let model = model.expect("the macro has accepted these files");
        Arc::new(Model {
            chain: C::CHAIN,
            ..model
        })
    };
    let mut models = MODELS.lock().unwrap_or_else(PoisonError::into_inner);
    models
        .entry((C::FILES, C::CHAIN))
        .or_insert_with(read)
        .clone()
}

impl<C: Chip> Sim<C> {
    /// A chip that has just been powered, with random RAM, on bare lines.
    pub fn new() -> Self {
        Self::builder().build()
    }

    /// Starts a simulator with other lines, or a slower MCU.
    pub fn builder() -> Builder<C> {
        Builder::new(ledchip_sim::Sim::builder(model_of::<C>()))
    }
}

impl Sim<()> {
    /// For the project's own tools, which have a description and no generated type.
    #[doc(hidden)]
    pub fn from_model(model: &Model) -> Builder<()> {
        Builder::new(ledchip_sim::Sim::builder(model.clone()))
    }
}

impl<C> Sim<C> {
    pub(super) fn around(untyped: ledchip_sim::Sim) -> Self {
        Self {
            untyped,
            chip: PhantomData,
        }
    }

    /// For the project's own tests, which have settings that are not promised to users.
    #[doc(hidden)]
    pub fn untyped(&self) -> &ledchip_sim::Sim {
        &self.untyped
    }

    /// Powers up another chip on the same board. Three-wire chips share CLK and DIO, and have an
    /// STB each. Two-wire chips share CLK, and have a DIO each. Chips with an I²C address share both,
    /// and each takes the first of its addresses that is free.
    ///
    /// # Panics
    /// If none is free.
    #[track_caller]
    pub fn add_chip<D: Chip>(&self) -> Sim<D> {
        Sim::around(self.untyped.add_chip(model_of::<D>()))
    }

    /// The time since the simulator was made.
    pub fn now(&self) -> Duration {
        self.untyped.now()
    }

    /// Lets time pass. The clock is good for a century, and jumps no further.
    pub fn advance(&self, span: Duration) {
        self.untyped.advance(span);
    }

    /// Lets time pass until `time`, if that is still ahead. An emulator calls this before it sets
    /// or reads a pin.
    pub fn advance_to(&self, time: Duration) {
        self.untyped.advance_to(time);
    }

    /// A delay on the virtual clock, both blocking and async.
    pub fn delay(&self) -> Delay {
        self.untyped.delay()
    }

    /// The push-pull pin on STB.
    #[track_caller]
    pub fn stb(&self) -> OutputPin {
        self.untyped.stb()
    }

    /// The pin on CLK. [`Builder::clk_drive`] says how it drives.
    #[track_caller]
    pub fn clk(&self) -> OutputPin {
        self.untyped.clk()
    }

    /// The open-drain pin on DIO, which can also be read.
    pub fn dio(&self) -> DioPin {
        self.untyped.dio()
    }

    /// A push-pull pin on DIO, which cannot be read.
    pub fn data_out(&self) -> OutputPin {
        self.untyped.data_out()
    }

    /// An SPI peripheral on CLK and DIO, with a clock of `hz`. Its chip select is
    /// [`stb`](Self::stb).
    #[track_caller]
    pub fn spi_bus(&self, hz: u32) -> SpiBus {
        self.untyped.spi_bus(hz)
    }

    /// [`spi_bus`](Self::spi_bus) with STB as its chip select.
    #[track_caller]
    pub fn spi_device(&self, hz: u32) -> SpiDevice {
        self.untyped.spi_device(hz)
    }

    /// An I²C peripheral on CLK and DIO, with a clock of at most `hz`.
    #[track_caller]
    pub fn i2c(&self, hz: u32) -> I2c {
        self.untyped.i2c(hz)
    }

    /// A UART on the data line, with the chip's own baud rate and parity.
    #[track_caller]
    pub fn uart(&self) -> Uart {
        self.untyped.uart()
    }
}

impl<C: Chip> Default for Sim<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C> Clone for Sim<C> {
    fn clone(&self) -> Self {
        Self::around(self.untyped.clone())
    }
}

impl<C> fmt::Debug for Sim<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.untyped.fmt(f)
    }
}
