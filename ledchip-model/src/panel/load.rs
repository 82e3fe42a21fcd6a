//! From a panel's file to a [`Panel`], by way of the panels that it extends and its chip.

use super::format::{INHERITED, PANEL};
use super::{Panel, built_in, read};
use crate::case::snake_case;
use crate::chip::Chip;
use crate::library::Origin;
use crate::read::{Checked, Document, Value, peek};
use crate::yaml::{self, Kind, Node, merge, quoted};
use crate::{Diagnostic, Diagnostics, Library, SourceFile, limits};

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

impl Panel {
    /// Rebuilds a panel from its own [`files`](Self::files), with no look at the disk. Its chip
    /// then counts as its own.
    pub fn from_files(files: &[SourceFile]) -> Result<Self, Diagnostics> {
        let mut lineage = Vec::new();
        for file in files {
            let document = Document::parse(file, PANEL)?;
            let is_last = !document.root.get("extends").is_some_and(is_given);
            lineage.push((PanelFile::own(file.clone()), document));
            if is_last {
                break;
            }
        }
        let chip = Chip::from_files(&files[lineage.len()..]).map(|chip| (chip, true));
        // An ancestor may have been written for another chip, whose files are not here.
        let mut documents = inherit(&lineage);
        let document = documents.pop().ok_or_else(needs_a_file)?;
        read_document(&document, &lineage, &|_| Ok(chip.clone()))
    }
}

/// A panel's file. A built-in one names nothing but what is built in.
#[derive(Clone)]
pub(super) struct PanelFile {
    source: SourceFile,
    is_built_in: bool,
}

impl PanelFile {
    fn own(source: SourceFile) -> Self {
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
    fn home(&self) -> SourceFile {
        let path = self.source.path.clone().filter(|_| !self.is_built_in);
        SourceFile {
            path,
            ..self.source.clone()
        }
    }
}

/// A panel's file, then those that it extends, each as it was parsed.
type Lineage = [(PanelFile, Document)];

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

    fn lineage(&self, mut file: PanelFile) -> Result<Vec<(PanelFile, Document)>, Diagnostics> {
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
            None => self.is_built_in_chip(wanted),
        };
        if is_chip {
            let clue = format!("it extends the chip {}", quoted(wanted));
            return Err(read::looks_like_a_chip(name, &clue));
        }
        if let Some(found) = found {
            return Ok(found);
        }
        name.no_slip()?;
        let beside = self.chips.nearby(&home, wanted).names();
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
        let beside = |name: &str| self.chips.nearby(from, name).file(built_in.is_some());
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

    fn is_panel(&self, file: &SourceFile) -> bool {
        self.ancestry(file).any(|file| is_panel(&file))
    }

    /// A file that is too broken to tell is neither a panel nor a chip.
    fn is_chip(&self, file: &SourceFile) -> bool {
        let is_chip = |file: SourceFile| {
            yaml::parse(&file).is_ok_and(|root| root.get("bus").is_some())
                || extended_name(&file).is_some_and(|name| self.is_built_in_chip(&name))
        };
        !self.is_panel(file) && self.ancestry(file).any(is_chip)
    }

    fn is_built_in_chip(&self, name: &str) -> bool {
        let mut chips = self.chips.sources().iter();
        chips.any(|chip| chip.stem().eq_ignore_ascii_case(name))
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

fn is_given(node: &Node) -> bool {
    !matches!(node.kind, Kind::Unset { .. })
}

fn needs_a_file() -> Diagnostics {
    Diagnostic::of_file("", "a panel needs a file").into()
}

/// Each document with what it inherits, from the oldest.
fn inherit(lineage: &Lineage) -> Vec<Document> {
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
