//! From a panel's file to a [`Panel`], by way of its chip.

use std::path::Path;

use super::format::PANEL;
use super::{Panel, read};
use crate::chip::Chip;
use crate::library::Origin;
use crate::read::{Checked, Document, Value, peek};
use crate::yaml::{self, Kind, quoted};
use crate::{Diagnostic, Diagnostics, Library, SourceFile};

/// The chip that a panel names and whether it is the user's own, or the mistakes in its files.
type Found = Result<(Chip, bool), Diagnostics>;

/// Whether `file` is meant as a panel, and not as a chip.
pub fn is_panel(file: &SourceFile) -> bool {
    let only_in_panels = ["chip", "digits", "icons", "matrix", "bar"];
    yaml::parse(file).is_ok_and(|root| {
        // A chip's `leds` is one word.
        let lists_leds = (root.get("leds")).is_some_and(|it| matches!(it.kind, Kind::List(_)));
        lists_leds || only_in_panels.iter().any(|name| root.get(name).is_some())
    })
}

impl Library {
    /// A user's panel. Its chip is a built-in one, or a file beside its `path`.
    pub fn load_panel(&self, file: SourceFile) -> Result<Panel, Diagnostics> {
        load(&file, &Document::parse(&file, PANEL)?, &|name| {
            self.chip_of_panel(name, &file)
        })
    }

    /// The built-in panels in a directory, in the order of their files.
    pub fn panels(&self, directory: &Path) -> Result<Vec<Panel>, Diagnostics> {
        let files = SourceFile::read_dir(directory)?;
        Diagnostics::gather(files.iter().map(|file| self.built_in_panel(file)))
    }

    /// A built-in panel: its chip is built in too, and its file is named after it.
    pub fn built_in_panel(&self, file: &SourceFile) -> Result<Panel, Diagnostics> {
        let (document, alone) = (
            Document::parse(file, PANEL)?,
            SourceFile {
                path: None,
                ..file.clone()
            },
        );
        let panel = load(file, &document, &|name| self.chip_of_panel(name, &alone))?;
        let module = panel.module_name();
        peek(&document.root, |root| {
            if file.name.rsplit(['/', '\\']).next() == Some(&format!("{module}.yaml")) {
                return Ok(panel);
            }
            let error = root
                .at(&["name"])
                .error("a built-in panel's file must be named after it");
            error
                .hint(format!("change the name, or call the file `{module}.yaml`"))
                .fail()
        })
    }

    fn chip_of_panel(&self, name: Value<'_>, panel: &SourceFile) -> Checked<Found> {
        let origin = self.find(name, panel)?;
        if matches!(&origin, Ok(Origin::Own(file)) if is_panel(file)) {
            let message = format!("{} is a panel's file, not a chip's", quoted(name.text()?));
            return name
                .error(message)
                .hint("if it only shares the chip's name, rename that file")
                .fail();
        }
        let is_own = matches!(origin, Ok(Origin::Own(_)));
        Ok(origin
            .and_then(|origin| self.load(origin))
            .map(|chip| (chip, is_own)))
    }
}

impl Panel {
    /// Rebuilds a panel from its own [`files`](Self::files), with no look at the disk. Its chip
    /// then counts as its own.
    pub fn from_files(files: &[SourceFile]) -> Result<Self, Diagnostics> {
        let (file, chip) = files
            .split_first()
            .ok_or_else(|| Diagnostic::of_file("", "a panel needs a file"))?;
        let chip = Chip::from_files(chip).map(|chip| (chip, true));
        load(file, &Document::parse(file, PANEL)?, &|_| Ok(chip.clone()))
    }
}

/// A mistake in the chip's file does not hide those in the panel's that can be seen without it.
fn load(
    file: &SourceFile,
    document: &Document,
    find_chip: &dyn Fn(Value<'_>) -> Checked<Found>,
) -> Result<Panel, Diagnostics> {
    let mut errors = Diagnostics::default();
    let sound_chip =
        |name: Value<'_>| Ok(find_chip(name)?.map_err(|found| errors.append(found)).ok());
    match document.read(|root| read::panel(root, file, sound_chip)) {
        Ok(Some(panel)) => return Ok(panel),
        Ok(None) => {}
        Err(own) => errors.append(own),
    }
    Err(errors)
}
