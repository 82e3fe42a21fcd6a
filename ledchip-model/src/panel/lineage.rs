//! How a panel finds the panel that it extends, and what it takes from it.

use super::format::{INHERITED, PANEL};
use super::load::{Loader, is_panel};
use super::{built_in, read};
use crate::case::snake_case;
use crate::library::Nearby;
use crate::read::{Checked, Document, Value, peek};
use crate::yaml::{self, Kind, merge, quoted};
use crate::{Diagnostics, SourceFile, limits};

/// A panel's file. A built-in one names nothing but what is built in.
#[derive(Clone)]
pub(super) struct PanelFile {
    pub source: SourceFile,
    is_built_in: bool,
}

impl PanelFile {
    pub fn own(source: SourceFile) -> Self {
        Self {
            source,
            is_built_in: false,
        }
    }

    pub fn built_in(source: &SourceFile) -> Self {
        Self {
            source: source.clone(),
            is_built_in: true,
        }
    }

    /// The file as the start of a search for others.
    pub fn home(&self) -> SourceFile {
        let path = self.source.path.clone().filter(|_| !self.is_built_in);
        SourceFile {
            path,
            ..self.source.clone()
        }
    }
}

/// A panel's file, then those that it extends, each as it was parsed.
pub(super) type Lineage = [(PanelFile, Document)];

impl Loader<'_> {
    /// The file and its ancestors, nearest first.
    pub fn lineage(&self, mut file: PanelFile) -> Result<Vec<(PanelFile, Document)>, Diagnostics> {
        let mut lineage = Vec::new();
        loop {
            let document = Document::parse(&file.source, PANEL)?;
            let parent = peek(&document.root, |root| {
                let extends = root.child("extends");
                let parent = extends.map(|name| self.parent(name, &file, lineage.len()));
                parent.transpose()
            });
            let parent = parent.map_err(|errors| with_layout_errors(&document, errors))?;
            lineage.push((file, document));
            match parent {
                Some(parent) => file = parent?,
                None => return Ok(lineage),
            }
        }
    }

    /// The inner error is that of a file that was found and cannot be read.
    fn parent(
        &self,
        name: Value<'_>,
        child: &PanelFile,
        depth: usize,
    ) -> Checked<Result<PanelFile, Diagnostics>> {
        let (wanted, home) = (name.text()?, child.home());
        if depth >= limits::ANCESTORS {
            let most = limits::ANCESTORS;
            let message = format!("`extends` goes in a cycle, or more than {most} files deep");
            let hint = "one panel must stand alone, and name its `chip`";
            return name.error(message).hint(hint).fail();
        }
        let found = self.find(wanted, &home);
        let is_chip = match &found {
            Some(Ok(parent)) => !parent.is_built_in && self.is_chip(&parent.source),
            Some(Err(_)) => false,
            None => self.chips.position(wanted).is_some(),
        };
        if is_chip {
            let clue = format!("it extends the chip {}", quoted(wanted));
            return Err(read::looks_like_a_chip(name, &clue));
        }
        if let Some(found) = found {
            return Ok(found);
        }
        name.no_slip()?;
        let beside = Nearby::new(&home, wanted).names();
        let known = self.built_in.iter().map(SourceFile::stem);
        let known = known.chain(beside.iter().map(String::as_str));
        let message = format!(
            "{} is neither a built-in panel nor a file beside this one",
            quoted(wanted)
        );
        let hint = "name a panel of `ledchip::panels`, or a file, such as `base.yaml`";
        let error = name.error(message).suggest(&snake_case(wanted), known);
        error.hint(hint).fail()
    }

    /// A file wins, so that a panel added to a later release changes nothing for a user.
    fn find(&self, name: &str, from: &SourceFile) -> Option<Result<PanelFile, Diagnostics>> {
        let built_in = built_in::find(self.built_in, name);
        let beside = |name: &str| Nearby::new(from, name).file(built_in.is_some());
        let is_type_name = name.chars().all(|letter| letter.is_ascii_alphanumeric());
        let file = beside(&name.replace('\\', "/"))
            .or_else(|| is_type_name.then(|| beside(&snake_case(name))).flatten());
        match file {
            Some(file) => Some(file.map(PanelFile::own)),
            None => built_in.map(|file| Ok(PanelFile::built_in(file))),
        }
    }

    /// The file, and those of its ancestors that can be read. It ends on a cycle too.
    fn ancestry(&self, file: &SourceFile) -> impl Iterator<Item = SourceFile> {
        let parent = |file: &SourceFile| {
            let parent = self.find(&extended_name(file)?, file)?;
            parent.ok().map(|parent| parent.home())
        };
        std::iter::successors(Some(file.clone()), parent).take(limits::ANCESTORS + 1)
    }

    pub fn is_panel(&self, file: &SourceFile) -> bool {
        self.ancestry(file).any(|file| is_panel(&file))
    }

    /// A file that is too broken to tell is neither a panel nor a chip.
    fn is_chip(&self, file: &SourceFile) -> bool {
        let is_chip = |file: SourceFile| {
            yaml::parse(&file).is_ok_and(|root| root.get("bus").is_some())
                || extended_name(&file).is_some_and(|name| self.chips.position(&name).is_some())
        };
        !self.is_panel(file) && self.ancestry(file).any(is_chip)
    }
}

/// Each document with what it inherits, from the oldest.
pub(super) fn inherit(lineage: &Lineage) -> Vec<Document> {
    let mut documents: Vec<Document> = Vec::new();
    for (_, document) in lineage.iter().rev() {
        let mut own = document.clone();
        if let Some(mut parent) = documents.last().map(|parent| parent.root.clone()) {
            if let Kind::Map(entries) = &mut parent.kind {
                entries.retain(|entry| INHERITED.contains(&entry.name.as_str()));
            }
            own.root = merge(parent, own.root);
        }
        documents.push(own);
    }
    documents
}

/// Adds, to the errors of a file whose parent was not found, those that need no reader to be seen.
fn with_layout_errors(document: &Document, mut errors: Diagnostics) -> Diagnostics {
    errors.append(document.read(|_| Ok(())).err().unwrap_or_default());
    errors.sort();
    errors
}

fn extended_name(file: &SourceFile) -> Option<String> {
    let root = yaml::parse(file).ok()?;
    root.get("extends")?.scalar().map(str::to_owned)
}
