//! Every chip and panel file of the last release still opens, whole.
//!
//! The folders beside this file are copies that never change: `cargo xtask api` compares them with
//! the release. `contents.txt` says what the release's own reader found in each.

mod programs;

use std::path::{Path, PathBuf};

use ledchip_model::chip::Chip;
use ledchip_model::panel::Panel;
use ledchip_model::{Diagnostics, Library, SourceFile};

fn folder(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn opened<T>(result: Result<T, Diagnostics>) -> T {
    result.unwrap_or_else(|errors| panic!("{errors}"))
}

fn keys(chip: &Chip) -> Vec<String> {
    let slots = chip.keys.iter().flat_map(|keys| keys.slots());
    slots.map(|(name, _)| name.to_owned()).collect()
}

fn chip_contents(chip: &Chip) -> String {
    let modes: Vec<_> = chip.modes.iter().map(|mode| mode.type_name()).collect();
    format!(
        "{}: {}, {} commands, {} keys, {} sequences, {} errata",
        chip.name,
        modes.join(" "),
        chip.commands.len(),
        keys(chip).len(),
        chip.sequences.len(),
        chip.about.errata.len(),
    )
}

fn panel_contents(panel: &Panel) -> String {
    format!(
        "{}: {}, {} digits, {} icons, {} rows of LEDs, {} bar steps, {} keys, {} notes",
        panel.name,
        panel.chip.name,
        panel.digits.len(),
        panel.icons.len(),
        panel.leds.len(),
        panel.bar.len(),
        panel.keys.len(),
        panel.about.notes.len(),
    )
}

#[test]
fn the_files_open_with_their_own_parents() {
    let library = opened(Library::from_dir(&folder("tests/release/chips")));
    let chips = opened(library.chips());
    let panels = opened(library.panels(&folder("tests/release/panels")));
    let found = chips.iter().map(chip_contents);
    let found: Vec<_> = found.chain(panels.iter().map(panel_contents)).collect();
    let expected: Vec<_> = include_str!("contents.txt").lines().collect();
    assert_eq!(found, expected);
}

/// The files with no path, so that the chip that one names is a built-in chip, and not its neighbour.
fn as_a_users_files(path: &str) -> impl Iterator<Item = SourceFile> {
    let files = opened(SourceFile::read_dir(&folder(path))).into_iter();
    files.map(|file| SourceFile::new(file.name, file.text))
}

#[test]
fn the_chips_open_on_todays_built_in_chips() {
    let today = opened(Library::from_dir(&folder("chips")));
    let release = opened(Library::from_dir(&folder("tests/release/chips")));
    for file in as_a_users_files("tests/release/chips") {
        let then = opened(release.chip(file.stem()));
        let now = opened(today.load_chip(file));
        // A parent may have gained or corrected facts since, but no name may be lost.
        let names = names(&now);
        for name in self::names(&then) {
            assert!(names.contains(&name), "{} has lost {name}", now.name);
        }
    }
}

/// Of its modes, commands and keys, former names included.
fn names(chip: &Chip) -> Vec<String> {
    let aliases = &chip.aliases;
    let former = [&aliases.modes, &aliases.commands, &aliases.keys]
        .into_iter()
        .flatten();
    let mut names: Vec<_> = former.map(|alias| alias.old.clone()).collect();
    names.extend(chip.modes.iter().map(|mode| mode.type_name()));
    names.extend(chip.commands.iter().map(|command| command.name.clone()));
    names.extend(keys(chip));
    names
}

#[test]
fn the_panels_open_on_todays_built_in_chips() {
    let today = opened(Library::from_dir(&folder("chips")));
    for file in as_a_users_files("tests/release/panels") {
        let found = panel_contents(&opened(today.load_panel(file)));
        let mut expected = include_str!("contents.txt").lines();
        assert!(expected.any(|line| line == found), "{found}");
    }
}
