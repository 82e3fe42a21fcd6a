//! Reading chips: what is accepted, what is refused, and with which words.
//!
//! The parents here are the files in `frozen/`, so that a corrected fact in `chips/` moves nothing.

mod built_in;
mod clones;
mod format_1;
mod format_2;
mod layout;
mod limits;
mod messages;
mod rules;
mod saving;
mod warnings;

use std::path::Path;
use std::sync::LazyLock;

use ledchip_model::chip::Chip;
use ledchip_model::{Diagnostics, Library, SourceFile};

static FROZEN: LazyLock<Library> = LazyLock::new(|| {
    Library::from_dir(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/chips/frozen")).unwrap()
});

fn load(text: &str) -> Result<Chip, Diagnostics> {
    FROZEN.load_chip(SourceFile::new("test.yaml", text))
}

/// A clone of `parent` that differs in `lines`.
fn clone_of(parent: &str, lines: &str) -> String {
    format!("name: ZZ1\nextends: {parent}\n{lines}\n")
}

/// Asserts that there is exactly one error, that it stands at the `‸`, and that it has these words.
#[track_caller]
fn assert_refused(marked: &str, words: &str) {
    let Err(errors) = load(&marked.replace('‸', "")) else {
        panic!("accepted:\n{marked}");
    };
    assert_one_at_mark(&errors, marked, words);
}

#[track_caller]
fn assert_one_at_mark(errors: &Diagnostics, marked: &str, words: &str) {
    let (before, _) = marked.split_once('‸').expect("the text marks a place");
    let line = before.split('\n').count();
    let column = before.rsplit('\n').next().unwrap().chars().count() + 1;
    let places: Vec<_> = errors
        .iter()
        .map(|e| (&*e.file, e.line, e.column))
        .collect();
    assert_eq!(places, [("test.yaml", line, column)], "{marked}\n{errors}");
    assert!(
        errors.to_string().contains(words),
        "no `{words}` in\n{errors}"
    );
}

/// The chip without what tells two spellings of one file apart.
fn facts(chip: Chip) -> Chip {
    Chip {
        files: Vec::new(),
        ..chip
    }
}
