//! What a clone takes from its parent.

use std::sync::Arc;

use super::modes;
use crate::chip::Chip;
use crate::chip::format::{CHIP, INHERITED};
use crate::read::{Checked, Document, Record, Value, all};
use crate::yaml::{Kind, Node, merge};
use crate::{Diagnostic, Diagnostics, Severity, SourceFile};

/// Which of its facts an ancestor hands on.
#[derive(Clone, Copy, PartialEq)]
enum Facts {
    Present,
    /// With its section `formerly` laid over them.
    Former,
}

/// Reads a chip from its own file and those of its ancestors, nearest first.
///
/// A file of format 1 must open for ever, even if it clashes with a later correction to an
/// ancestor. It is then read against what the ancestors said before.
pub(crate) fn resolve(chain: &[(SourceFile, Arc<Document>)]) -> Result<Chip, Diagnostics> {
    let errors = match read_chain(chain, Facts::Present) {
        Ok(chip) => return Ok(chip),
        Err(errors) => errors,
    };
    let was_corrected =
        |(_, document): &(_, Arc<Document>)| document.root.get("formerly").is_some();
    let may_be_older = matches!(chain, [(_, own), ancestors @ ..]
        if own.format == 1 && ancestors.iter().any(was_corrected));
    let Some(Ok(mut chip)) = may_be_older.then(|| read_chain(chain, Facts::Former)) else {
        return Err(errors);
    };
    for error in &errors {
        let mut warning = error.clone();
        warning.severity = Severity::Warning;
        warning.message +=
            "; so the file is read against its parent as that was before a correction";
        chip.warnings.push(warning);
    }
    Ok(chip)
}

/// The section `formerly` may hold what a clone inherits. Its content is checked when it is used.
pub(super) fn check_former_facts(section: Value<'_>) -> Checked<()> {
    let fields = section.record(CHIP)?;
    let check = |field: &crate::format::Field| match fields.value.written(field.name) {
        Some(value) if !INHERITED.contains(&field.name) => {
            let message = format!("a clone does not inherit `{}`", field.name);
            value
                .key()
                .error(message)
                .hint("leave it out of `formerly`")
                .fail()
        }
        _ => Ok(()),
    };
    all(CHIP.iter().map(check)).map(drop)
}

/// Each ancestor must be a chip in its own right, so that its mistakes are told as its own.
fn read_chain(chain: &[(SourceFile, Arc<Document>)], facts: Facts) -> Result<Chip, Diagnostics> {
    let mut errors = Diagnostics::default();
    let mut warnings = Diagnostics::default();
    let mut inherited: Option<Node> = None;
    let mut chips = Vec::new();
    for (index, (file, document)) in chain.iter().enumerate().rev() {
        let mut own = Document::clone(document);
        modes::respell(&mut own.root);
        if let Some(parent) = inherited {
            own.root = inherit(parent, own.root);
        }
        let former = own
            .root
            .get("formerly")
            .filter(|_| facts == Facts::Former && index > 0);
        if let Some(former) = former.cloned() {
            own.root = merge(own.root, former);
            // Its sequences show the present facts, and no clone inherits them.
            if let Some(sequences) = own.root.get_mut("sequences") {
                sequences.kind = Kind::Unset { inherited: true };
            }
        }
        match own.read_with_warnings(super::chip) {
            Ok((chip, found)) => {
                warnings.append(found);
                chips.push(Chip {
                    format: own.format,
                    ..chip
                });
            }
            Err(mut found) => {
                if !errors.is_empty() {
                    // What a broken parent lacks, its clones lack too.
                    found.retain(|error| {
                        error.file == file.name
                            && !errors.iter().any(|told| told.message == error.message)
                    });
                }
                errors.append(found);
            }
        }
        inherited = Some(own.root);
    }
    if !errors.is_empty() {
        return Err(errors);
    }
    let chip = chips
        .pop()
        .ok_or_else(|| Diagnostic::of_file("", "a chip needs a file"))?;
    Ok(Chip {
        lineage: chips
            .into_iter()
            .rev()
            .map(|ancestor| ancestor.name)
            .collect(),
        files: chain.iter().map(|(file, _)| file.clone()).collect(),
        warnings,
        ..chip
    })
}

/// Adds, to the errors of a file whose parent was not found, those that need no parent to be seen.
pub(crate) fn without_parent(document: &Document, mut errors: Diagnostics) -> Diagnostics {
    let own = document.read(|root| {
        let file = root.record(CHIP)?;
        let name = file.need("name", |name| name.module_name().map(drop));
        super::about::read(&file).and(name)
    });
    errors.append(own.err().unwrap_or_default());
    errors.sort();
    errors
}

/// A file that lacks several sections has most likely lost its `extends`, which is one mistake.
pub(super) fn check_stands_alone(file: &Record<'_>) -> Checked<()> {
    let mut missing = file.missing();
    missing.retain(|name| INHERITED.contains(name));
    if missing.len() < 2 || file.value.child("extends").is_some() {
        return Ok(());
    }
    let error = file.value.error(format!(
        "the chip extends no other, and lacks `{}`",
        missing.join("`, `")
    ));
    error
        .hint("name a parent, as in `extends: tm1628`, or give these sections")
        .fail()
}

fn inherit(mut parent: Node, child: Node) -> Node {
    if let Kind::Map(entries) = &mut parent.kind {
        entries.retain(|entry| INHERITED.contains(&entry.name.as_str()));
    }
    if child
        .get("keys")
        .is_some_and(|keys| matches!(keys.kind, Kind::Unset { .. }))
    {
        let commands = parent.get_mut("commands").map(Node::entries_mut);
        for command in commands.unwrap_or_default() {
            let then = command.value.get("then").and_then(Node::scalar);
            if then.is_some_and(|then| then.eq_ignore_ascii_case("keys")) {
                command.value.kind = Kind::Unset { inherited: true };
            }
        }
    }
    merge(parent, child)
}
