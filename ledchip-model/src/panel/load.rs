//! From a panel's file to a [`Panel`], by way of the panels that it extends and its chip.

use super::format::PANEL;
use super::lineage::{Lineage, PanelFile, inherit};
use super::{Panel, read};
use crate::chip::Chip;
use crate::library::{Origin, chip_from_files};
use crate::read::{Checked, Document, Value};
use crate::yaml::{self, Kind, Node, quoted};
use crate::{Diagnostic, Diagnostics, Library, SourceFile};

/// The chip that a panel names and whether it is the user's own, or the mistakes in its files.
type Found = Result<(Chip, bool), Diagnostics>;

/// Whether `file` has a field that only a panel has. [`Library::is_panel`] also follows `extends`.
pub fn is_panel(file: &SourceFile) -> bool {
    let only_in_panels = ["chip", "modules", "digits", "icons", "matrix", "bar"];
    yaml::parse(file).is_ok_and(|root| {
        // A chip's `leds` is one word.
        let leds = root.get("leds");
        let lists_leds = leds.is_some_and(|leds| matches!(leds.kind, Kind::List(_)));
        lists_leds || only_in_panels.iter().any(|name| root.get(name).is_some())
    })
}

impl Library {
    /// A user's panel. What it names is built in, or a file beside its `path`.
    pub fn load_panel(&self, file: SourceFile) -> Result<Panel, Diagnostics> {
        self.loader().load(PanelFile::own(file))
    }

    /// Whether a user's file is meant as a panel, and not as a chip.
    pub fn is_panel(&self, file: &SourceFile) -> bool {
        self.loader().is_panel(file)
    }

    pub(super) fn loader(&self) -> Loader<'_> {
        Loader {
            chips: self,
            built_in: self.panel_sources(),
        }
    }
}

/// Rebuilds a panel from its own [`files`](Panel::files), with no look at the disk. Its chip
/// then counts as its own.
pub fn panel_from_files(files: &[SourceFile]) -> Result<Panel, Diagnostics> {
    let mut lineage = Vec::new();
    for file in files {
        let document = Document::parse(file, PANEL)?;
        let is_last = !document.root.get("extends").is_some_and(is_given);
        lineage.push((PanelFile::own(file.clone()), document));
        if is_last {
            break;
        }
    }
    let chip = chip_from_files(&files[lineage.len()..]).map(|chip| (chip, true));
    // An ancestor may have been written for another chip, whose files are not here.
    let mut documents = inherit(&lineage);
    let document = documents.pop().ok_or_else(needs_a_file)?;
    read_document(&document, &lineage, &|_| Ok(chip.clone()))
}

/// What a panel's file may name, besides the files beside it.
pub(super) struct Loader<'a> {
    pub chips: &'a Library,
    pub built_in: &'a [SourceFile],
}

impl Loader<'_> {
    /// Each ancestor must be a panel in its own right, so that its mistakes are told as its own.
    pub fn load(&self, file: PanelFile) -> Result<Panel, Diagnostics> {
        let lineage = self.lineage(file)?;
        let mut panel = Err(needs_a_file());
        for (document, start) in inherit(&lineage).iter().zip((0..lineage.len()).rev()) {
            let lineage = &lineage[start..];
            let names_chip = lineage.iter().find(|(_, it)| it.root.get("chip").is_some());
            let home = names_chip.unwrap_or(&lineage[0]).0.home();
            panel = Ok(read_document(document, lineage, &|name| {
                self.chip(name, &home)
            })?);
        }
        panel
    }

    fn chip(&self, name: Value<'_>, panel: &SourceFile) -> Checked<Found> {
        let origin = self.chips.find(name, panel)?;
        if matches!(&origin, Ok(Origin::Own(file)) if is_panel(file)) {
            let message = format!("{} is a panel's file, not a chip's", quoted(name.text()?));
            let hint = "if it only shares the chip's name, rename that file";
            return name.error(message).hint(hint).fail();
        }
        let is_own = matches!(origin, Ok(Origin::Own(_)));
        let chip = origin.and_then(|origin| self.chips.load(origin));
        Ok(chip.map(|chip| (chip, is_own)))
    }
}

fn is_given(node: &Node) -> bool {
    !matches!(node.kind, Kind::Unset { .. })
}

fn needs_a_file() -> Diagnostics {
    Diagnostic::of_file("", "a panel needs a file").into()
}

/// A mistake in the chip's file does not hide those in the panel's that can be seen without it.
fn read_document(
    document: &Document,
    lineage: &Lineage,
    find_chip: &dyn Fn(Value<'_>) -> Checked<Found>,
) -> Result<Panel, Diagnostics> {
    let mut errors = Diagnostics::default();
    let valid_chip =
        |name: Value<'_>| Ok(find_chip(name)?.map_err(|found| errors.append(found)).ok());
    match document.read_with_warnings(|root| read::panel(root, valid_chip)) {
        Ok((Some(mut panel), warnings)) => {
            let own_files = lineage.iter().map(|(file, _)| &file.source);
            panel.files = own_files.chain(&panel.chip.files).cloned().collect();
            panel.format = document.format;
            panel.warnings = warnings;
            panel.warnings.append(panel.chip.warnings.clone());
            return Ok(panel);
        }
        Ok((None, _)) => {}
        Err(own) => errors.append(own),
    }
    Err(errors)
}
