//! Decodes a file as the command does, and keeps all that comes out.

use std::io::Cursor;
use std::sync::{Arc, LazyLock};

use ledchip_capture::{
    Capture, Error, Hints, Identification, Item, Proposal, Request, Summary, identify, list,
    propose,
};
use ledchip_model::chip::Chip;
use ledchip_model::panel::Panel;
use ledchip_sim::view::Picture;

pub static CHIPS: LazyLock<Vec<Chip>> =
    LazyLock::new(|| ledchip::dynamic::library().chips().unwrap());

pub fn chip(name: &str) -> Chip {
    let found = CHIPS.iter().find(|chip| chip.name == name);
    found.unwrap().clone()
}

pub fn board(name: &str) -> Panel {
    ledchip::dynamic::library().panel(name).unwrap()
}

pub fn read(file: impl AsRef<[u8]>) -> Result<Capture, Error> {
    Capture::read(Cursor::new(file), None)
}

pub struct Session {
    pub capture: Capture,
    pub found: Identification,
    /// Each frame's hex and meaning.
    pub frames: Vec<(String, String)>,
    pub summary: Summary,
}

impl Session {
    /// Tries every built-in chip.
    #[track_caller]
    pub fn of(file: impl AsRef<[u8]>) -> Self {
        Self::with(file, CHIPS.clone(), &Hints::default()).unwrap()
    }

    #[track_caller]
    pub fn of_chip(file: impl AsRef<[u8]>, name: &str) -> Self {
        Self::with(file, vec![chip(name)], &Hints::default()).unwrap()
    }

    pub fn with(file: impl AsRef<[u8]>, chips: Vec<Chip>, hints: &Hints) -> Result<Self, Error> {
        let mut capture = read(file)?;
        let found = identify(&mut capture, chips, hints)?;
        let mut frames = Vec::new();
        let summary = list(&mut capture, &found, None, |item| {
            if let Item::Frame(entry) = item {
                frames.push((entry.hex(), entry.meaning()));
            }
            Ok::<(), Error>(())
        })?;
        Ok(Self {
            capture,
            found,
            frames,
            summary,
        })
    }

    pub fn first_rank(&self) -> Vec<&str> {
        let fits = self.found.first_rank().iter();
        fits.map(|fit| fit.chip.name.as_str()).collect()
    }

    /// The names of the channels that were taken for STB, CLK and DIO.
    pub fn channels(&self) -> Vec<&str> {
        let channels = &self.capture.waveform().unwrap().channels;
        let wires = self.found.wiring.unwrap().wires();
        wires.map(|(_, it)| channels[it].name.as_str()).collect()
    }

    pub fn hex(&self) -> String {
        let frames: Vec<_> = self.frames.iter().map(|(hex, _)| hex.as_str()).collect();
        frames.join(" | ")
    }

    /// What a board would have shown, picture by picture.
    pub fn texts_on(&self, panel: &Panel) -> Vec<String> {
        let panel = Arc::new(panel.clone());
        let pictures = self.summary.pictures.iter();
        let pictures =
            pictures.map(|lit| Picture::of_model(panel.clone(), lit.ram.clone(), vec![]));
        pictures.map(|picture| picture.text()).collect()
    }

    pub fn propose(&self, shows: Option<&str>) -> Result<Proposal, Error> {
        let request = Request {
            name: "Salvaged",
            shows,
            mode: None,
            boards: &[],
        };
        propose(&self.found, &self.summary, &request)
    }
}
