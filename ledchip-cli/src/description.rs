//! A chip or a panel, and what `check` says of it.

use ledchip_model::chip::Chip;
use ledchip_model::panel::{Led, Panel};
use ledchip_model::{Diagnostics, Library, SourceFile};

/// What a valid file describes.
#[derive(Debug)]
pub enum Description {
    /// A chip.
    Chip(Box<Chip>),
    /// A board.
    Panel(Box<Panel>),
}

impl Description {
    /// Reads a user's file, of either kind.
    pub fn load(library: &Library, file: SourceFile) -> Result<Self, Diagnostics> {
        if library.is_panel(&file) {
            library.load_panel(file).map(Self::from)
        } else {
            library.load_chip(file).map(Self::from)
        }
    }

    /// What is legal in it, and almost surely a slip.
    pub fn warnings(&self) -> &Diagnostics {
        match self {
            Self::Chip(chip) => &chip.warnings,
            Self::Panel(panel) => &panel.warnings,
        }
    }

    /// What the file came to, with all that it inherits, on one line.
    pub fn summary(&self) -> String {
        match self {
            Self::Chip(chip) => {
                let modes: Vec<_> = chip.modes.iter().map(|mode| mode.name()).collect();
                format!(
                    "{} (modes: {}; RAM bytes: {}; keys: {}; sequences: {})",
                    chip.name,
                    modes.join(", "),
                    chip.ram.bytes,
                    key_names(chip).len(),
                    chip.sequences.len()
                )
            }
            Self::Panel(panel) => format!(
                "{} (on {}, in mode {})",
                panel.name,
                panel.chip.name,
                panel.chip_mode().name()
            ),
        }
    }
}

impl From<Chip> for Description {
    fn from(chip: Chip) -> Self {
        Self::Chip(chip.into())
    }
}

impl From<Panel> for Description {
    fn from(panel: Panel) -> Self {
        Self::Panel(panel.into())
    }
}

/// The names of a chip's keys.
pub fn key_names(chip: &Chip) -> Vec<&str> {
    let slots = chip.keys.iter().flat_map(|keys| keys.slots());
    slots.map(|(name, _)| name).collect()
}

/// How another file names this chip.
pub fn chip_stem(chip: &Chip) -> String {
    let stem = chip.files.first().map(|file| file.stem().to_owned());
    stem.unwrap_or_else(|| chip.module_name())
}

/// Every bit of the picture that reaches a pin in the mode with this index, by address.
pub fn wired_leds(chip: &Chip, mode: usize) -> Vec<Led> {
    let masks = chip.modes[mode].wired_bits(&chip.ram);
    let masks = masks.repeat(chip.chain.into());
    let bits_of = |(mask, address): (u8, u16)| {
        let bits = (0..8).filter(move |bit| mask >> bit & 1 == 1);
        bits.map(move |bit| Led { address, bit })
    };
    masks.into_iter().zip(0..).flat_map(bits_of).collect()
}
