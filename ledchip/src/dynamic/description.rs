//! Chips and boards, loaded by name or from a file.

use core::fmt;
use std::path::Path;
use std::string::{String, ToString};
use std::sync::{Arc, LazyLock};

use ledchip_model::{Library, SourceFile, chip, panel};

use super::DescriptionError;
use super::buses::Protocol;
use super::tables::Tables;

/// The built-in descriptions, for the project's own tools.
pub fn library() -> &'static Library {
    static LIBRARY: LazyLock<Library> = LazyLock::new(|| {
        let files = ledchip_macros::built_in_files!();
        Library::of_built_in_files(
            files
                .iter()
                .map(|&(name, text)| SourceFile::new(name, text)),
        )
    });
    &LIBRARY
}

fn read(path: &Path) -> Result<SourceFile, DescriptionError> {
    SourceFile::read(path, path.display().to_string()).map_err(DescriptionError::in_file)
}

/// A chip's description, checked. Give it to [`Driver::new`](super::Driver::new).
#[derive(Clone)]
pub struct Chip {
    model: Arc<chip::Chip>,
    pub(super) tables: &'static Tables,
}

impl Chip {
    /// The built-in chip of this name, in any letter case.
    pub fn built_in(name: &str) -> Result<Self, DescriptionError> {
        let model = library().chip(name);
        model
            .map(Self::from_model)
            .map_err(DescriptionError::in_file)
    }

    /// The chip in a YAML file. It may extend a built-in chip, or a file beside it.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, DescriptionError> {
        let model = library().load_chip(read(path.as_ref())?);
        model
            .map(Self::from_model)
            .map_err(DescriptionError::in_file)
    }

    /// The name as the maker prints it.
    pub fn name(&self) -> &str {
        &self.model.name
    }

    /// The names of its modes, such as `7x10`.
    pub fn modes(&self) -> impl Iterator<Item = String> {
        self.model.modes.iter().map(chip::Mode::name)
    }

    /// The kind of bus that it needs.
    pub fn protocol(&self) -> Protocol {
        self.tables.protocol
    }

    /// For the project's own tools.
    #[doc(hidden)]
    pub fn from_model(model: chip::Chip) -> Self {
        Self {
            tables: Tables::of(&model),
            model: model.into(),
        }
    }

    /// For the project's own tools.
    #[doc(hidden)]
    pub fn model(&self) -> &chip::Chip {
        &self.model
    }
}

impl fmt::Debug for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Chip").field(&self.name()).finish()
    }
}

/// A board's description, checked.
#[derive(Clone)]
pub struct Board {
    model: Arc<panel::Panel>,
    chip: Chip,
}

impl Board {
    /// The built-in board of this name, such as `Tm1637Clock` or `tm1637_clock`.
    pub fn built_in(name: &str) -> Result<Self, DescriptionError> {
        let model = library().panel(name);
        model
            .map(Self::from_model)
            .map_err(DescriptionError::in_file)
    }

    /// The board in a YAML file. Its chip is a built-in one, or a file beside it.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, DescriptionError> {
        let model = library().load_panel(read(path.as_ref())?);
        model
            .map(Self::from_model)
            .map_err(DescriptionError::in_file)
    }

    /// The name in the description.
    pub fn name(&self) -> &str {
        &self.model.name
    }

    /// The chip on the board.
    pub fn chip(&self) -> &Chip {
        &self.chip
    }

    /// For the project's own tools.
    #[doc(hidden)]
    pub fn from_model(model: panel::Panel) -> Self {
        Self {
            chip: Chip::from_model(model.chip.clone()),
            model: model.into(),
        }
    }

    /// For the project's own tools.
    #[doc(hidden)]
    pub fn model(&self) -> &Arc<panel::Panel> {
        &self.model
    }
}

impl fmt::Debug for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Board").field(&self.name()).finish()
    }
}
