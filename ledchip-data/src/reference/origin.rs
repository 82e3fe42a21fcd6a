//! Where the facts come from, and where the source is wrong or silent.

use super::escape_markdown as text;
use super::markdown::{code, list, sparse_table, table};
use crate::chip::{Basis, Chip, Source};

pub(super) fn source(chip: &Chip) -> Vec<String> {
    let maker = chip
        .about
        .maker
        .iter()
        .map(|maker| format!("Maker: {}.", text(maker)));
    let lineage: Vec<_> = chip.lineage.iter().map(|name| text(name)).collect();
    let parents = (!lineage.is_empty()).then(|| {
        let line = lineage.join(", which extends ");
        format!("Its description extends {line}.")
    });
    let claim = match (&chip.about.source, lineage.first()) {
        (Some(source), _) => citation(source),
        (None, Some(parent)) => format!(
            "The facts are **only inherited** from {parent}, but for what the file changes: \
             it names no document about this chip."
        ),
        (None, None) => "The description **names no source** for its facts.".into(),
    };
    let sentences: Vec<_> = maker.chain(parents).chain([claim]).collect();
    let sections = chip
        .about
        .source
        .iter()
        .flat_map(|source| &source.sections)
        .map(|(topic, section)| [text(topic), text(section)]);
    vec![sentences.join(" "), table(&["topic", "where"], sections)]
}

fn citation(source: &Source) -> String {
    let basis = match source.basis {
        Basis::Datasheet => "The facts come from **the maker's datasheet**",
        Basis::Drivers => "Some or all facts come from **other drivers**, not from the maker",
    };
    let place = source
        .url
        .as_deref()
        .map_or(String::new(), |url| format!(" ({})", address(url)));
    format!("{basis}: {}{place}.", text(&source.title))
}

/// A plain web address becomes a link that shows where it leads. Anything else stays text.
fn address(url: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-._~:/?#=%+&".contains(c);
    if (url.starts_with("https://") || url.starts_with("http://")) && url.chars().all(is_plain) {
        format!("<{url}>")
    } else {
        text(url)
    }
}

pub(super) fn errata(chip: &Chip) -> Vec<String> {
    let rows = chip.about.errata.iter().map(|erratum| {
        let section = erratum.section.as_deref().unwrap_or_default();
        [section, &erratum.says, &erratum.take].map(text)
    });
    vec![sparse_table(
        ["where", "the source says", "we take"],
        rows.collect(),
    )]
}

pub(super) fn drivers_differ(chip: &Chip) -> Vec<String> {
    vec![list(chip.about.drivers_differ.iter().map(|it| text(it)))]
}

pub(super) fn former_names(chip: &Chip) -> Vec<String> {
    let aliases = &chip.aliases;
    let all = aliases
        .modes
        .iter()
        .chain(&aliases.keys)
        .chain(&aliases.commands);
    let rows = all.map(|alias| [code(&alias.old), code(&alias.new)]);
    vec![table(&["still compiles", "present name"], rows)]
}

pub(super) fn inferred(chip: &Chip) -> Vec<String> {
    vec![list(chip.about.inferred.iter().map(|fact| text(fact)))]
}

pub(super) fn notes(chip: &Chip) -> Vec<String> {
    vec![list(chip.about.notes.iter().map(|note| text(note)))]
}
