//! `docs/chips/`: a page for each chip, its pictures, and the index.

mod duty_curve;
mod family;
mod index;
mod key_matrix;
mod page;
mod ram_map;
mod recording;
mod svg;
#[cfg(test)]
mod tests;
mod waveform;

use std::collections::HashMap;

use anyhow::Result;
use ledchip_model::Library;
use ledchip_model::chip::Chip;
use ledchip_model::reference::Topic;

use super::output::Files;
use crate::project;
use family::Family;

pub const FOLDER: &str = "docs/chips";

pub fn generate() -> Result<Files> {
    let chips = Library::from_dir(&project::root().join("chips"))?.chips()?;
    write_pages(&chips)
}

fn write_pages(chips: &[Chip]) -> Result<Files> {
    let family = Family(chips);
    let mut files = vec![("README.md".into(), index::write(&family))];

    // Chips share a picture that comes out the same. Parents go first, so that it keeps its name
    // when a clone is added.
    let mut paths: HashMap<String, String> = HashMap::new();
    let mut parents_first: Vec<_> = chips.iter().collect();
    parents_first.sort_by_key(|chip| (family.parent(chip).is_some(), chip.lineage.len()));
    for chip in parents_first {
        let mut illustrations = Vec::new();
        for (topic, kind, svg) in pictures(chip)? {
            let own_path = || format!("pictures/{}-{kind}.svg", chip.module_name());
            illustrations.push((topic, paths.entry(svg).or_insert_with(own_path).clone()));
        }
        let page = page::write(chip, &family, &illustrations);
        files.push((page::file_name(chip), page));
    }
    files.extend(paths.into_iter().map(|(svg, path)| (path, svg)));
    let in_folder = |(path, text)| (format!("{FOLDER}/{path}"), text);
    Ok(files.into_iter().map(in_folder).collect())
}

/// Each picture's section, the end of its file's name, and its text.
fn pictures(chip: &Chip) -> Result<Vec<(Topic, &'static str, String)>> {
    let start_up = waveform::draw(&recording::start_up(chip)?);
    let pictures = [
        (Topic::Ram, "ram", Some(ram_map::draw(chip))),
        (
            Topic::Brightness,
            "duty",
            duty_curve::draw(&chip.brightness),
        ),
        (
            Topic::Keys,
            "keys",
            chip.keys.as_ref().map(key_matrix::draw),
        ),
        (Topic::Startup, "start-up", Some(start_up)),
    ];
    let drawn = |(topic, kind, svg): (_, _, Option<_>)| Some((topic, kind, svg?));
    Ok(pictures.into_iter().filter_map(drawn).collect())
}
