//! `cargo xtask links`: finds dead links in the repository's pages and in rustdoc's.
//!
//! Links to the web are not followed.

mod html;
mod markdown;

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Component, Path, PathBuf};

use anyhow::{Result, ensure};

use crate::project::{cargo, output_of, root};

/// What a page links to, and what can be linked to in it.
#[derive(Default)]
struct Page {
    links: Vec<String>,
    anchors: HashSet<String>,
}

pub fn run(arguments: &[String]) -> Result<()> {
    ensure!(arguments.is_empty(), "usage: cargo xtask links");
    check_markdown(root())?;

    let target = root().join("target");
    let mut doc = cargo(root());
    doc.args(["doc", "--locked", "--no-deps", "--all-features"]);
    doc.env("RUSTDOCFLAGS", "-D warnings");
    output_of(doc.arg("--target-dir").arg(&target))?;
    check_rustdoc(&target.join("doc"))
}

/// Checks every Markdown page under `folder`. No link may lead out of it.
pub fn check_markdown(folder: &Path) -> Result<()> {
    check(folder, folder, "md", markdown::read)
}

/// Checks the library's pages in rustdoc's output.
pub fn check_rustdoc(folder: &Path) -> Result<()> {
    check(folder, &folder.join("ledchip"), "html", html::read)
}

fn check(top: &Path, folder: &Path, extension: &str, read: fn(&str) -> Page) -> Result<()> {
    let mut pages = HashMap::new();
    for file in files_under(folder, extension)? {
        let page = read(&fs::read_to_string(&file)?);
        pages.insert(file, page);
    }
    ensure!(!pages.is_empty(), "{} has no pages", folder.display());

    let is_alive = |from: &Path, link: &str| {
        let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
        let file = resolve(from, file);
        match pages.get(&file) {
            Some(page) => anchor.is_empty() || page.anchors.contains(anchor),
            None => file.starts_with(top) && file.exists(),
        }
    };
    let (mut count, mut dead) = (0, Vec::new());
    for (file, page) in &pages {
        let has_scheme = |link: &&String| link.split(['/', '#']).next().unwrap_or("").contains(':');
        for link in page.links.iter().filter(|link| !has_scheme(link)) {
            count += 1;
            if !is_alive(file, link) {
                dead.push(format!("\n  {}: {link}", file.strip_prefix(top)?.display()));
            }
        }
    }
    dead.sort();
    dead.dedup();
    ensure!(dead.is_empty(), "dead links:{}", dead.concat());
    println!(
        "{count} links in {} .{extension} pages lead somewhere",
        pages.len()
    );
    Ok(())
}

/// The file that a link on the page `from` names.
fn resolve(from: &Path, link: &str) -> PathBuf {
    let mut path = from.to_owned();
    if !link.is_empty() {
        path.pop();
    }
    for part in Path::new(link).components() {
        match part {
            Component::ParentDir => drop(path.pop()),
            part => path.push(part),
        }
    }
    path
}

/// Hidden folders and build output are left out.
fn files_under(folder: &Path, extension: &str) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (name, path) = (entry.file_name(), entry.path());
        if entry.file_type()?.is_dir() {
            if name != "target" && !name.as_encoded_bytes().starts_with(b".") {
                files.extend(files_under(&path, extension)?);
            }
        } else if path.extension().is_some_and(|found| found == extension) {
            files.push(path);
        }
    }
    Ok(files)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_repository_has_no_dead_link() -> Result<()> {
        check_markdown(root())
    }

    #[test]
    fn each_kind_of_dead_link_is_found() -> Result<()> {
        let scratch = tempfile::tempdir()?;
        let folder = scratch.path().join("ledchip");
        fs::create_dir(&folder)?;
        fs::write(scratch.path().join("outside.md"), "")?;
        fs::write(folder.join("b.md"), "# Use `it`, now\n# Twice\n# Twice")?;
        fs::write(folder.join("b.html"), r#"<h2 id="a&lt;T&gt;">"#)?;
        let in_markdown = |link| {
            fs::write(folder.join("a.md"), format!("[x]({link})")).unwrap();
            check_markdown(&folder).is_ok()
        };
        for link in [
            "b.md",
            "b.md#use-it-now",
            "b.md#twice-1",
            "https://a.invalid",
        ] {
            assert!(in_markdown(link), "{link}");
        }
        for link in ["c.md", "b.md#use-it", "#twice", "../outside.md"] {
            assert!(!in_markdown(link), "{link}");
        }
        let in_html = |link| {
            fs::write(folder.join("a.html"), format!(r#"<a href="{link}">"#)).unwrap();
            check_rustdoc(scratch.path()).is_ok()
        };
        assert!(in_html("b.html#a&lt;T&gt;"));
        assert!(!in_html("b.html#c") && !in_html("c.md"));
        Ok(())
    }
}
