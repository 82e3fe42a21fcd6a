//! What a clone takes from its parent.

use std::sync::Arc;

use super::modes;
use crate::chip::Chip;
use crate::chip::format::{CHIP, INHERITED};
use crate::read::{Checked, Document, Record};
use crate::yaml::{Kind, Node, merge};
use crate::{Diagnostic, Diagnostics, SourceFile};

/// Reads a chip from its own file and those of its ancestors, nearest first.
///
/// Each ancestor must be a chip in its own right, so that its mistakes are told as its own.
pub(crate) fn resolve(chain: &[(SourceFile, Arc<Document>)]) -> Result<Chip, Diagnostics> {
    let mut errors = Diagnostics::default();
    let mut warnings = Diagnostics::default();
    let mut inherited: Option<Node> = None;
    let mut chips = Vec::new();
    for (file, document) in chain.iter().rev() {
        let mut own = Document::clone(document);
        modes::respell(&mut own.root);
        if let Some(parent) = inherited {
            own.root = inherit(parent, own.root);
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
