//! The built-in chips, and the way to a user's own files.

mod extends;
mod nearby;

use std::path::Path;
use std::sync::{Arc, OnceLock};

pub use extends::chip_from_files;
pub(crate) use nearby::Nearby;

use crate::chip::Chip;
use crate::chip::format::CHIP;
use crate::read::{Checked, Document, Value};
use crate::seen::Seen;
use crate::yaml::quoted;
use crate::{Diagnostics, SourceFile};

/// The built-in chips. A file is parsed when it is first needed, and only once.
#[derive(Debug)]
pub struct Library {
    sources: Vec<SourceFile>,
    /// The index of each file, by its stem in lower case.
    stems: Seen,
    parsed: Vec<OnceLock<Result<Arc<Document>, Diagnostics>>>,
    /// The files of the built-in panels.
    pub(crate) panel_sources: Vec<SourceFile>,
}

/// A chip's file, and whether it is one of the library's.
#[derive(Clone, Debug)]
pub(crate) enum Origin {
    BuiltIn(usize),
    Own(SourceFile),
}

impl Library {
    /// A library of these files. Each is named after its chip.
    pub fn new(sources: Vec<SourceFile>) -> Self {
        let parsed = sources.iter().map(|_| OnceLock::new()).collect();
        let mut stems = Seen::default();
        for (index, file) in sources.iter().enumerate() {
            stems.add(&file.stem().to_ascii_lowercase(), index);
        }
        Self {
            sources,
            stems,
            parsed,
            panel_sources: Vec::new(),
        }
    }

    /// A library of the YAML files in a directory.
    pub fn from_dir(directory: &Path) -> Result<Self, Diagnostics> {
        SourceFile::read_dir(directory).map(Self::new)
    }

    /// The files.
    pub fn sources(&self) -> &[SourceFile] {
        &self.sources
    }

    /// Every chip, in the order of the files.
    pub fn chips(&self) -> Result<Vec<Chip>, Diagnostics> {
        Diagnostics::gather((0..self.sources.len()).map(|index| self.load(Origin::BuiltIn(index))))
    }

    /// The chip of this name, in any letter case.
    pub fn chip(&self, name: &str) -> Result<Chip, Diagnostics> {
        let Some(index) = self.position(name) else {
            let mut error =
                crate::Diagnostic::of_file("chips", format!("there is no chip {}", quoted(name)));
            let meant = crate::diagnostic::closest(name, self.sources.iter().map(SourceFile::stem));
            error.hint = meant.map(|meant| format!("did you mean `{meant}`?"));
            return Err(error.into());
        };
        self.load(Origin::BuiltIn(index))
    }

    /// A user's chip. It may extend a built-in one, or a file beside it.
    pub fn load_chip(&self, file: SourceFile) -> Result<Chip, Diagnostics> {
        self.load(Origin::Own(file))
    }

    pub(crate) fn position(&self, name: &str) -> Option<usize> {
        self.stems.index_of(&name.to_ascii_lowercase())
    }

    fn source<'a>(&'a self, origin: &'a Origin) -> &'a SourceFile {
        match origin {
            Origin::BuiltIn(index) => &self.sources[*index],
            Origin::Own(file) => file,
        }
    }

    fn parse(&self, origin: &Origin) -> Result<Arc<Document>, Diagnostics> {
        let parse = || Document::parse(self.source(origin), CHIP).map(Arc::new);
        match origin {
            Origin::BuiltIn(index) => self.parsed[*index].get_or_init(parse).clone(),
            Origin::Own(_) => parse(),
        }
    }

    /// A built-in chip is found by the name of its file, with no need to parse any.
    fn check_file_name(&self, index: usize, chip: &Chip, name: Value<'_>) -> Checked<()> {
        let module = chip.module_name();
        let message = match self.position(&module) {
            Some(first) if first == index => return Ok(()),
            Some(first) => format!(
                "{} already describes `{}`",
                self.sources[first].name, chip.name
            ),
            None => format!(
                "a built-in chip's file must be named after it, and this one is `{}`",
                chip.name
            ),
        };
        name.error(message)
            .hint(format!(
                "change the name, or make this the only `{module}.yaml`"
            ))
            .fail()
    }
}
