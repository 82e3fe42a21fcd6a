//! How a file finds the chip that it names, and that chip its ancestors.

use std::sync::Arc;

use super::{Library, Nearby, Origin};
use crate::chip::format::CHIP;
use crate::chip::{self, Chip};
use crate::read::{self, Checked, Document, Value};
use crate::source::yaml_stem;
use crate::yaml::quoted;
use crate::{Diagnostics, SourceFile, limits};

impl Library {
    /// The chip in this file, with its ancestors.
    pub(crate) fn load(&self, origin: Origin) -> Result<Chip, Diagnostics> {
        let mut chain = vec![(self.source(&origin).clone(), self.parse(&origin)?)];
        let mut child = origin.clone();
        loop {
            let document = Arc::clone(&chain[chain.len() - 1].1);
            let parent = read::peek(&document.root, |root| {
                let Some(extends) = root.child("extends") else {
                    return Ok(None);
                };
                let parent = match child {
                    Origin::BuiltIn(_) => Ok(self.find_built_in(extends, &[])?),
                    Origin::Own(ref file) => self.find(extends, file)?,
                };
                if let Ok(parent) = &parent {
                    check_no_cycle(extends, self.source(parent), &chain)?;
                }
                Ok(Some(parent))
            });
            match parent.map_err(|errors| chip::read::without_parent(&document, errors))? {
                Some(parent) => child = parent?,
                None => break,
            }
            check_depth(&chain)?;
            chain.push((self.source(&child).clone(), self.parse(&child)?));
        }
        let chip = chip::read::resolve(&chain)?;
        if let Origin::BuiltIn(index) = origin {
            read::peek(&chain[0].1.root, |root| {
                self.check_file_name(index, &chip, root.at(&["name"]))
            })?;
        }
        Ok(chip)
    }

    /// The chip that `name` means in the file `from`: a path, a file beside it, or a built-in chip.
    /// A file wins, so that a chip added to a later release changes nothing for a user.
    ///
    /// The inner error is that of a file that was found and cannot be read.
    pub(crate) fn find(
        &self,
        name: Value<'_>,
        from: &SourceFile,
    ) -> Checked<Result<Origin, Diagnostics>> {
        let wanted = name.text()?.replace('\\', "/");
        let is_built_in = self.position(&wanted).is_some();
        let nearby = Nearby::new(from, &wanted);
        match nearby.file(is_built_in) {
            Some(file) => Ok(file.map(Origin::Own)),
            None => self.find_built_in(name, &nearby.names()).map(Ok),
        }
    }

    fn find_built_in(&self, name: Value<'_>, beside: &[String]) -> Checked<Origin> {
        let wanted = name.text()?;
        if let Some(index) = self.position(wanted) {
            return Ok(Origin::BuiltIn(index));
        }
        name.no_slip()?;
        let files = beside.iter().map(String::as_str);
        let known = files.chain(self.sources.iter().map(SourceFile::stem));
        let message = format!(
            "{} is neither a built-in chip nor a file beside this one",
            quoted(wanted)
        );
        let error = name
            .error(message)
            .suggest(yaml_stem(wanted).unwrap_or(wanted), known);
        error
            .hint("name a built-in chip, such as `tm1628`, or a file, such as `base.yaml`")
            .fail()
    }
}

fn check_no_cycle(
    extends: Value<'_>,
    parent: &SourceFile,
    chain: &[(SourceFile, Arc<Document>)],
) -> Checked<()> {
    let real_path =
        |file: &SourceFile| file.path.as_ref().and_then(|path| path.canonicalize().ok());
    let is_parent = |file: &SourceFile| {
        file == parent
            || (file.text == parent.text
                && file.path.is_some()
                && real_path(file) == real_path(parent))
    };
    if let Some(first) = chain.iter().position(|(file, _)| is_parent(file)) {
        let names: Vec<_> = chain[first..].iter().map(|(file, _)| file.stem()).collect();
        let message = format!(
            "`extends` goes in a cycle: {} → {}",
            names.join(" → "),
            parent.stem()
        );
        return extends
            .error(message)
            .hint("one of these must stand alone, or extend another chip")
            .fail();
    }
    Ok(())
}

/// It is the youngest file that has too many ancestors.
fn check_depth(chain: &[(SourceFile, Arc<Document>)]) -> Result<(), Diagnostics> {
    if chain.len() <= limits::ANCESTORS {
        return Ok(());
    }
    let message = format!("`extends` goes more than {} files deep", limits::ANCESTORS);
    read::peek(&chain[0].1.root, |root| {
        let error = root.at(&["extends"]).error(message);
        error
            .hint("extend a chip nearer the head of the family")
            .fail()
    })
}

/// Rebuilds a chip from its own [`files`](Chip::files), with no look at the disk.
pub fn chip_from_files(files: &[SourceFile]) -> Result<Chip, Diagnostics> {
    let parse = |file: &SourceFile| Ok((file.clone(), Arc::new(Document::parse(file, CHIP)?)));
    chip::read::resolve(&Diagnostics::gather(files.iter().map(parse))?)
}
