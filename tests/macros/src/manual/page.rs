//! The pages of the manual, and the blocks of code on them. The manual's tests use this file too.

use std::fs;
use std::path::{Path, PathBuf};

/// The comment on the line before a block, which says how the block is checked.
#[derive(Debug, PartialEq)]
pub enum Marker {
    /// `<!-- example: name -->`: a test pastes it in.
    Example(String),
    /// `<!-- from: path -->`: it stands in that file.
    From(String),
    /// `<!-- compile_fail: path -->`: it stands in that case of `tests/ui`.
    CompileFail(String),
}

impl Marker {
    pub fn parse(line: &str) -> Option<Self> {
        let comment = line.trim().strip_prefix("<!--")?.strip_suffix("-->")?;
        let (kind, value) = comment.split_once(':')?;
        let value = value.trim().to_owned();
        match kind.trim() {
            "example" => Some(Self::Example(value)),
            "from" => Some(Self::From(value)),
            "compile_fail" => Some(Self::CompileFail(value)),
            _ => None,
        }
    }
}

/// A fenced block of code.
pub struct Block {
    /// The line of its opening fence, from 1.
    pub line: usize,
    pub is_rust: bool,
    pub marker: Option<Marker>,
    pub code: String,
}

pub fn blocks(page: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut marker = None;
    let mut lines = page.lines().map(str::trim_end).zip(1..);
    while let Some((text, line)) = lines.next() {
        if let Some(language) = text.trim_start().strip_prefix("```") {
            let body = lines.by_ref().map(|(text, _)| text);
            let body = body.take_while(|text| text.trim_start() != "```");
            let language = language.trim().split([',', ' ']).next();
            blocks.push(Block {
                line,
                // Rustdoc takes a block with no language for Rust.
                is_rust: matches!(language, Some("rust" | "rs" | "")),
                marker: marker.take(),
                code: body.flat_map(|text| [text, "\n"]).collect(),
            });
        } else if !text.is_empty() {
            marker = Marker::parse(text);
        }
    }
    blocks
}

/// The file of the page that `example!` knows by this name.
pub fn path(root: &Path, name: &str) -> PathBuf {
    let folder = if name == "README" { "" } else { "docs" };
    root.join(folder).join(format!("{name}.md"))
}

/// The names of all pages. Those in the folders under `docs` are generated, and tested apart.
pub fn names(root: &Path) -> Vec<String> {
    let mut names = stems(&root.join("docs"), "md");
    names.push("README".to_owned());
    names
}

/// The names of the files in `tests/manual` that test a page.
pub fn test_modules(root: &Path) -> Vec<String> {
    let mut names = stems(&root.join("tests/manual"), "rs");
    names.retain(|name| name != "main");
    names
}

fn stems(folder: &Path, extension: &str) -> Vec<String> {
    let entries = fs::read_dir(folder).expect("the folder is in the repository");
    let mut stems: Vec<_> = entries
        .map(|entry| entry.expect("the folder can be read").path())
        .filter(|path| path.extension().is_some_and(|found| found == extension))
        .filter_map(|path| Some(path.file_stem()?.to_str()?.to_owned()))
        .filter(|stem| !stem.starts_with('.'))
        .collect();
    stems.sort();
    stems
}
