//! The built-in panels.

use std::path::Path;

use super::Panel;
use super::lineage::PanelFile;
use super::load::Loader;
use crate::diagnostic::closest;
use crate::read::peek;
use crate::yaml::{self, quoted};
use crate::{Diagnostic, Diagnostics, Library, SourceFile};

impl Library {
    /// The same chips, with these files as the built-in panels. Each is named after its panel.
    pub fn with_panels(mut self, files: Vec<SourceFile>) -> Self {
        self.panel_sources = files;
        self
    }

    /// The chips and panels in the folders `chips` and `panels` of `root`.
    pub fn from_checkout(root: &Path) -> Result<Self, Diagnostics> {
        let panels = SourceFile::read_dir(&root.join("panels"))?;
        Ok(Self::from_dir(&root.join("chips"))?.with_panels(panels))
    }

    /// The files of the built-in panels.
    pub fn panel_sources(&self) -> &[SourceFile] {
        &self.panel_sources
    }

    /// Every built-in panel, in the order of the files.
    pub fn built_in_panels(&self) -> Result<Vec<Panel>, Diagnostics> {
        self.loader().all_built_in()
    }

    /// The panels in a directory, taken as the built-in ones.
    pub fn panels(&self, directory: &Path) -> Result<Vec<Panel>, Diagnostics> {
        let built_in = &SourceFile::read_dir(directory)?;
        let chips = self;
        Loader { chips, built_in }.all_built_in()
    }

    /// The built-in panel with this name of its type or its module, in any letter case.
    pub fn panel(&self, name: &str) -> Result<Panel, Diagnostics> {
        let Some(file) = find(&self.panel_sources, name) else {
            let mut error =
                Diagnostic::of_file("panels", format!("there is no panel {}", quoted(name)));
            let meant = closest(name, self.panel_sources.iter().map(SourceFile::stem));
            error.hint = meant.map(|meant| format!("did you mean `{meant}`?"));
            return Err(error.into());
        };
        self.built_in_panel(file)
    }

    /// A built-in panel: all that it names is built in too, and its file is named after it.
    pub fn built_in_panel(&self, file: &SourceFile) -> Result<Panel, Diagnostics> {
        self.loader().one_built_in(file)
    }
}

impl Loader<'_> {
    fn all_built_in(&self) -> Result<Vec<Panel>, Diagnostics> {
        Diagnostics::gather(self.built_in.iter().map(|file| self.one_built_in(file)))
    }

    fn one_built_in(&self, file: &SourceFile) -> Result<Panel, Diagnostics> {
        let panel = self.load(PanelFile::built_in(file))?;
        let wanted = format!("{}.yaml", panel.module_name());
        if file.name.rsplit(['/', '\\']).next() == Some(&wanted) {
            return Ok(panel);
        }
        peek(&yaml::parse(file)?, |root| {
            let name = root.at(&["name"]);
            let error = name.error("a built-in panel's file must be named after it");
            let hint = format!("change the name, or call the file `{wanted}`");
            error.hint(hint).fail()
        })
    }
}

/// The file of the panel that `name` means, however its words are joined.
pub(super) fn find<'a>(files: &'a [SourceFile], name: &str) -> Option<&'a SourceFile> {
    let letters = |name: &str| name.replace(['_', '-'], "").to_ascii_lowercase();
    let wanted = letters(name);
    files.iter().find(|file| letters(file.stem()) == wanted)
}
