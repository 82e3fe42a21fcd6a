//! `ledchip list`.

use std::io::Write;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use ledchip_model::chip::Chip;
use ledchip_model::panel::reference::inventory;
use ledchip_model::panel::{Matrix, Panel};
use ledchip_model::reference::notation::bus_style;
use serde_json::{Value, json};

use crate::description::key_names;
use crate::descriptions::library;
use crate::output::Output;
use crate::table;

/// List the built-in chips and panels
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ledchip list
  ledchip list panels tm1637
  ledchip list chips two-wire --json")]
pub struct Args {
    /// Only `chips`, only `panels`, or only the rows that have all of these words
    words: Vec<String>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

pub fn run(args: Args, out: &mut Output) -> Result<ExitCode> {
    let words = args.words.iter().map(|word| word.to_lowercase());
    let (kinds, words): (Vec<_>, Vec<_>) = words.partition(|it| it == "chips" || it == "panels");
    let is_listed = |kind: &str, row: &[String]| {
        let row = row.join(" ").to_lowercase();
        (kinds.is_empty() || kinds.iter().any(|it| it == kind))
            && words.iter().all(|word| row.contains(word))
    };
    let (mut chips, mut panels) = (library().chips()?, library().built_in_panels()?);
    chips.retain(|chip| is_listed("chips", &chip_row(chip)));
    panels.retain(|panel| is_listed("panels", &panel_row(panel)));

    if args.json {
        out.json(&json!({
            "chips": Vec::from_iter(chips.iter().map(chip_json)),
            "panels": Vec::from_iter(panels.iter().map(panel_json)),
        }))?;
    } else {
        let header = ["Chip", "Bus", "Keys", "Modes (grids x segments)"];
        table::print(out, &header, chips.iter().map(chip_row).collect())?;
        if !chips.is_empty() && !panels.is_empty() {
            writeln!(out)?;
        }
        let header = ["Panel", "Chip", "What it has"];
        table::print(out, &header, panels.iter().map(panel_row).collect())?;
    }
    ensure!(
        chips.len() + panels.len() > 0,
        "nothing built in matches; `ledchip new` starts a description of your own"
    );
    Ok(ExitCode::SUCCESS)
}

fn mode_names(chip: &Chip) -> Vec<String> {
    chip.modes.iter().map(|mode| mode.name()).collect()
}

fn bus_name(chip: &Chip) -> &'static str {
    if chip.framing.i2c_addresses.is_empty() {
        bus_style(&chip.bus)
    } else {
        "I2C"
    }
}

fn chip_row(chip: &Chip) -> Vec<String> {
    vec![
        chip.name.clone(),
        bus_name(chip).into(),
        key_names(chip).len().to_string(),
        mode_names(chip).join(" "),
    ]
}

fn panel_row(panel: &Panel) -> Vec<String> {
    let parts = inventory(panel).join(", ");
    vec![panel.name.clone(), panel.chip.name.clone(), parts]
}

pub(super) fn chip_json(chip: &Chip) -> Value {
    json!({
        "kind": "chip",
        "name": chip.name,
        "maker": chip.about.maker,
        "extends": chip.lineage,
        "bus": bus_name(chip),
        "i2c_addresses": chip.framing.i2c_addresses,
        "modes": mode_names(chip),
        "ram_bytes": chip.ram.bytes,
        "brightness_levels": chip.brightness.levels.len(),
        "keys": key_names(chip),
    })
}

pub(super) fn panel_json(panel: &Panel) -> Value {
    let size = |plane: &Matrix| json!({"width": plane.width(), "height": plane.height()});
    json!({
        "kind": "panel",
        "name": panel.name,
        "title": panel.about.title,
        "chip": panel.chip.name,
        "mode": panel.chip_mode().name(),
        "chain": panel.chip.chain,
        "digits": panel.digits.len(),
        "matrix": panel.matrix.first().map(size),
        "leds": panel.led_count(),
        "bar_steps": panel.bar.len(),
        "icons": Vec::from_iter(panel.icons.iter().map(|icon| &*icon.name)),
        "keys": Vec::from_iter(panel.keys.iter().map(|key| &*key.name)),
    })
}
