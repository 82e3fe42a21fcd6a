//! A simulated board: its chip, with the LEDs and keys wired as the panel's YAML says.

pub use ledchip_sim::view::Picture;

use core::fmt;
use core::ops::Deref;
use std::collections::HashMap;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use ledchip_model::panel::Panel as Model;

use super::Sim;
use super::handle::{Files, sources};
use crate::panel::{Board, HasButtons};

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
    let read = || Model::from_files(&sources(files)).expect("the macro has accepted these files");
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
        let keypad = &self.chip.device().logic.keypad;
        let held = (self.model.keys.iter()).filter(|key| keypad.is_held(&key.chip_key));
        Picture::of_model(self.model.clone(), self.lit_ram(), held.cloned().collect())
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
