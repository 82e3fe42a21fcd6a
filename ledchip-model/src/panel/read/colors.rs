//! The variants of `Color`, which `leds` and `matrix` share, and the section `mixed_colors`.

use super::variants;
use crate::panel::{LedRow, Matrix, MixedColor};
use crate::read::{Checked, Record, Value, all};
use crate::yaml::quoted;

pub(super) struct Colors {
    /// Those that have LEDs of their own.
    pub plain: Vec<String>,
    pub mixed: Vec<MixedColor>,
}

pub(super) fn read(file: &Record<'_>, leds: &[LedRow], matrix: &[Matrix]) -> Checked<Colors> {
    let plain = plain_colors(file, leds, matrix)?;
    let mixed = file.or_default("mixed_colors", |section| {
        let mixes = variants(section, "colour")?;
        all(mixes.into_iter().map(|mix| mixed_color(mix, &plain)))
    })?;
    Ok(Colors { plain, mixed })
}

/// A colour has one index, for the rows of LEDs and for the planes of pixels alike.
fn plain_colors(file: &Record<'_>, leds: &[LedRow], matrix: &[Matrix]) -> Checked<Vec<String>> {
    let of_leds = Vec::from_iter(leds.iter().filter_map(|row| row.color.clone()));
    let of_pixels = Vec::from_iter(matrix.iter().filter_map(|plane| plane.color.clone()));
    if of_leds.is_empty() {
        return Ok(of_pixels);
    }
    if of_pixels.is_empty() || of_pixels == of_leds {
        return Ok(of_leds);
    }
    let message = format!(
        "`matrix` has the colours `{}`, and `leds` has `{}`",
        of_pixels.join("`, `"),
        of_leds.join("`, `")
    );
    let error = file.value.at(&["matrix"]).key().error(message);
    let hint = "give both the same colours, in the same order, or list the LEDs under `icons`";
    error.hint(hint).fail()
}

fn mixed_color(mix: Value<'_>, plain: &[String]) -> Checked<MixedColor> {
    let name = mix.name();
    if plain.iter().any(|color| color.eq_ignore_ascii_case(name)) {
        let error = mix
            .key()
            .error(format!("{} has LEDs of its own", quoted(name)));
        return error.hint("give the mix another name").fail();
    }
    let named = mix.list(|part| {
        let color = part.text()?;
        if plain.iter().any(|known| known == color) {
            return Ok(color);
        }
        let error = part.error(format!("no LED has the colour {}", quoted(color)));
        let hint = "name the colours in `leds`, or in `colors` of `matrix`";
        error.suggest(color, plain).hint(hint).fail()
    })?;
    let parts = plain.iter().filter(|color| named.contains(&color.as_str()));
    let parts = Vec::from_iter(parts.cloned());
    if parts.len() < 2 {
        let error = mix.error(format!("{} needs two colours or more", quoted(name)));
        return error.hint("write it like `Yellow: [Red, Green]`").fail();
    }
    let name = name.to_owned();
    Ok(MixedColor { name, parts })
}
