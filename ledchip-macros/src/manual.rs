//! The manual as rustdoc modules. Its pages link to files, and rustdoc needs links to items.

use std::path::Path;
use std::{fs, io};

use proc_macro2::TokenStream;
use quote::quote;

use crate::tokens::ident;

/// The module `manual`, with the README as its own page and a module for each other one.
pub fn expand(root: &Path) -> io::Result<TokenStream> {
    let mut pages = vec![
        "docs/chips/README.md".to_owned(),
        "docs/panels/README.md".to_owned(),
    ];
    for entry in fs::read_dir(root.join("docs"))? {
        pages.push(format!("docs/{}", entry?.file_name().to_string_lossy()));
    }
    let mut modules = TokenStream::new();
    for page in &pages {
        if let Some(name) = module_name(page) {
            let (name, doc) = (ident(&name), documentation(root, page)?);
            modules.extend(quote!(#doc pub mod #name {}));
        }
    }
    let doc = documentation(root, "README.md")?;
    let files = pages.iter().filter(|page| module_name(page).is_some());
    let files = files.map(String::as_str).chain(["README.md"]);
    let files = files.map(|page| root.join(page).to_string_lossy().into_owned());
    // Cargo documents the crate again when an included file changes.
    Ok(quote!(#doc pub mod manual { #modules #(const _: &[u8] = include_bytes!(#files);)* }))
}

fn documentation(root: &Path, page: &str) -> io::Result<TokenStream> {
    let text = fs::read_to_string(root.join(page))?;
    let text = replace_links(&text, |link| {
        let (file, anchor) = link.split_at(link.find('#').unwrap_or(link.len()));
        if file.is_empty() || file.contains(':') {
            return Some(link.to_owned());
        }
        let file = resolve(page, file);
        if file.ends_with(".svg") {
            return fs::read(root.join(file)).ok().map(|svg| svg_url(&svg));
        }
        item_link(&file, anchor)
    });
    Ok(quote!(#[doc = #text]))
}

/// The module within `manual` that shows a page.
fn module_name(page: &str) -> Option<String> {
    let name = page.strip_prefix("docs/")?.strip_suffix(".md")?;
    let name = name.replace("/README", "_index").replace('-', "_");
    syn::parse_str::<syn::Ident>(&name).is_ok().then_some(name)
}

/// The item that stands for a file. The page of a chip or a board is its module's.
fn item_link(file: &str, anchor: &str) -> Option<String> {
    if file == "README.md" {
        return Some(format!("mod@crate::manual{anchor}"));
    }
    if let Some(name) = module_name(file) {
        return Some(format!("mod@crate::manual::{name}{anchor}"));
    }
    let module = file.strip_prefix("docs/")?.strip_suffix(".md")?;
    Some(format!("mod@crate::{}", module.replace('/', "::")))
}

/// The path from the root of `link`, which stands on `page`.
fn resolve(page: &str, link: &str) -> String {
    let mut parts: Vec<_> = page.split('/').collect();
    parts.pop();
    for part in link.split('/') {
        if part == ".." {
            parts.pop();
        } else {
            parts.push(part);
        }
    }
    parts.join("/")
}

/// Rustdoc copies no pictures, so each one stands in its link.
fn svg_url(svg: &[u8]) -> String {
    let mut url = String::from("data:image/svg+xml,");
    for &byte in svg {
        if byte.is_ascii_alphanumeric() || b"-./=:,".contains(&byte) {
            url.push(byte.into());
        } else {
            url += &format!("%{byte:02X}");
        }
    }
    url
}

/// Gives each `[text](link)` outside code blocks a new link, or leaves only its text.
fn replace_links(markdown: &str, new_link: impl Fn(&str) -> Option<String>) -> String {
    let in_prose = |mut rest: &str| {
        let mut done = String::new();
        while let Some((before, text, link, after)) = split_at_link(rest) {
            done += before;
            done += &new_link(link).map_or(text.into(), |link| format!("[{text}]({link})"));
            rest = after;
        }
        done + rest
    };
    let parts = markdown.split("```").zip([true, false].into_iter().cycle());
    let parts = parts.map(|(part, is_prose)| {
        if is_prose {
            in_prose(part)
        } else {
            part.into()
        }
    });
    parts.collect::<Vec<_>>().join("```")
}

/// What stands before the first link, its text, its target, and what follows it.
fn split_at_link(prose: &str) -> Option<(&str, &str, &str, &str)> {
    let (before, after) = prose.split_once("](")?;
    let (before, text) = before.rsplit_once('[')?;
    let (link, after) = after.split_once(')')?;
    Some((before, text, link, after))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_become_items() {
        for (page, link, expected) in [
            ("README.md", "docs/new-chip.md", "manual::new_chip#a"),
            ("docs/buses.md", "../README.md", "manual#a"),
            ("docs/buses.md", "chips/README.md", "manual::chips_index#a"),
            ("docs/chips/README.md", "zz1.md", "chips::zz1"),
        ] {
            let found = item_link(&resolve(page, link), "#a");
            assert_eq!(found, Some(format!("mod@crate::{expected}")));
        }
        assert_eq!(item_link("schema/chip.schema.json", ""), None);
    }

    #[test]
    fn only_links_in_prose_change() {
        let page = "[a\nb](x) and [c](y)\n```rust\nf[0](x)\n```\n![](x)";
        assert_eq!(
            replace_links(page, |link| (link == "x").then(|| "z".into())),
            "[a\nb](z) and c\n```rust\nf[0](x)\n```\n![](z)"
        );
    }
}
