//! A simulated board: its chip, with the LEDs and keys wired as the panel's YAML says.

pub use ledchip_sim::view::Picture;

use core::fmt;
use core::ops::Deref;
use std::collections::HashMap;
use std::format;
use std::string::String;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use ledchip_model::panel::Panel as Model;

use super::Sim;
use super::handle::{Files, sources};
use crate::panel::{Board, HasBar, HasButtons, HasDigits, HasIcons, HasMatrix};

/// The simulated board `P`. It dereferences to the [`Sim`] of its chip, which gives out the pins.
///
/// It shows what the chip lights, not what the driver meant: nothing before a flush, nothing while
/// the display is off, and only LEDs that have a pin in the chip's present mode.
///
/// ```
/// use ledchip::bus::TwoWire;
/// use ledchip::panels::tm1637_clock::{Board, Tm1637Clock};
/// use ledchip::sim::PanelSim;
///
/// let sim = PanelSim::<Board>::new();
/// let mut clock = Tm1637Clock::new(TwoWire::new(sim.clk(), sim.dio(), sim.delay()));
/// clock.set_text("12:34");
/// clock.flush().unwrap();
///
/// assert_eq!(sim.text(), "12:34");
/// assert_eq!(sim.picture().to_string(), "\
/// ┌──────────────────┐
/// │      _   _       │
/// │   |  _|: _| |_|  │
/// │   | |_   _|   |  │
/// └──────────────────┘");
/// ```
pub struct PanelSim<P: Board> {
    chip: Sim<P::Chip>,
    model: Arc<Model>,
}

/// Reads a panel's files once per process, since a test may build thousands of simulators.
fn model_of(files: Files) -> Arc<Model> {
    static MODELS: LazyLock<Mutex<HashMap<Files, Arc<Model>>>> = LazyLock::new(Mutex::default);
    let read = || {
        ledchip_model::panel_from_files(&sources(files))
            .expect("the macro has accepted these files")
    };
    let mut models = MODELS.lock().unwrap_or_else(PoisonError::into_inner);
    models.entry(files).or_insert_with(|| read().into()).clone()
}

impl<P: Board> PanelSim<P> {
    /// A board that has just been powered, on bare lines.
    pub fn new() -> Self {
        Self::on(Sim::new())
    }

    /// The board around a chip from [`Sim::builder`] or [`Sim::add_chip`].
    pub fn on(chip: Sim<P::Chip>) -> Self {
        Self {
            chip,
            model: model_of(P::FILES),
        }
    }

    /// What the board shows now.
    pub fn picture(&self) -> Picture {
        let keys = self.model.keys.iter();
        let held = keys.filter(|key| self.chip.is_held(&key.chip_key));
        Picture::of_model(self.model.clone(), self.lit_ram(), held.cloned().collect())
    }

    /// The text on the digits, as in `"12:34"`. See [`Picture::text`].
    pub fn text(&self) -> String
    where
        P: HasDigits,
    {
        self.picture().text()
    }

    /// Whether a person could read the digits as `text`. See [`Picture::shows`].
    pub fn shows(&self, text: &str) -> bool
    where
        P: HasDigits,
    {
        self.picture().shows(text)
    }

    /// Whether an icon is lit.
    pub fn icon(&self, icon: P::Icon) -> bool
    where
        P: HasIcons,
    {
        self.picture().icon(&format!("{icon:?}"))
    }

    /// Whether a numbered LED is lit, in any colour. [`Picture::led_color`] tells which.
    ///
    /// # Panics
    /// If the board has no such LED.
    #[track_caller]
    pub fn led(&self, index: usize) -> bool {
        self.picture().led(index)
    }

    /// How many steps of the bar are lit. See [`Picture::level`].
    pub fn level(&self) -> Option<usize>
    where
        P: HasBar,
    {
        self.picture().level()
    }

    /// Whether a pixel is lit, in any colour. [`Picture::pixel_color`] tells which.
    ///
    /// # Panics
    /// If the place is outside the matrix.
    #[track_caller]
    pub fn pixel(&self, x: usize, y: usize) -> bool
    where
        P: HasMatrix,
    {
        self.picture().pixel(x, y)
    }
}

impl<P: HasButtons> PanelSim<P> {
    /// Holds one of the board's keys down.
    pub fn press(&self, key: P::Key) {
        self.chip.press(P::chip_key(key));
    }

    /// Lets go of a key.
    pub fn release(&self, key: P::Key) {
        self.chip.release(P::chip_key(key));
    }
}

impl<P: Board> Deref for PanelSim<P> {
    type Target = Sim<P::Chip>;

    fn deref(&self) -> &Self::Target {
        &self.chip
    }
}

impl<P: Board> Default for PanelSim<P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P: Board> Clone for PanelSim<P> {
    fn clone(&self) -> Self {
        Self::on(self.chip.clone())
    }
}

impl<P: Board> fmt::Debug for PanelSim<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PanelSim")
            .field("board", &P::NAME)
            .field("chip", &self.chip)
            .finish()
    }
}
