//! Prints a [`Panel`] as the YAML that a person would have written.

mod modules;
mod text;
mod wiring;

use super::Panel;
use crate::chip::Alias;
use text::{Yaml, comment, quote};

/// A panel's file, in the short notation wherever the wiring is regular.
///
/// It extends no other panel, and names its chip by the stem of the chip's file.
pub fn to_yaml(panel: &Panel) -> String {
    to_yaml_with_comments(panel, &[])
}

/// The same, with comments above top-level fields, as in `("digits", "This order is a guess.")`.
pub fn to_yaml_with_comments(panel: &Panel, comments: &[(&str, &str)]) -> String {
    let mut paragraphs = Vec::new();
    for fields in [heading(panel), parts(panel), closing(panel)] {
        let mut paragraph = String::new();
        for (name, value) in fields.iter().filter(|(_, value)| !value.is_empty()) {
            let own = comments.iter().filter(|(field, _)| field == name);
            paragraph.extend(own.map(|(_, text)| comment(text)));
            paragraph += &value.under(name);
        }
        paragraphs.extend((!paragraph.is_empty()).then_some(paragraph));
    }
    paragraphs.join("\n")
}

type Fields = Vec<(&'static str, Yaml)>;

fn heading(panel: &Panel) -> Fields {
    let chip = &panel.chip;
    let file = chip.files.first().map(|file| file.stem().to_owned());
    let values = [
        (
            "format",
            (panel.format > 1).then(|| panel.format.to_string()),
        ),
        ("name", Some(quote(&panel.name))),
        ("title", panel.about.title.as_deref().map(quote)),
        (
            "chip",
            Some(quote(&file.unwrap_or_else(|| chip.module_name()))),
        ),
        (
            "mode",
            (chip.modes.len() > 1).then(|| panel.chip_mode().name()),
        ),
        ("chain", (chip.chain > 1).then(|| chip.chain.to_string())),
    ];
    let given = |(name, value): (_, Option<String>)| Some((name, Yaml::Word(value?)));
    values.into_iter().filter_map(given).collect()
}

fn parts(whole: &Panel) -> Fields {
    let repeated = modules::find(whole);
    let panel = repeated.as_ref().map_or(whole, |it| &it.module);
    let icons = panel.icons.iter();
    let icons = icons.map(|icon| (quote(&icon.name), wiring::group(&icon.leds)));
    let mixes = panel.mixed_colors.iter().map(|mix| {
        let parts = mix.parts.iter().map(|part| quote(part));
        (quote(&mix.name), Yaml::words(parts))
    });
    let bar = panel.bar.iter().map(|step| wiring::group(step));
    let keys = panel.keys.iter();
    let keys = keys.map(|key| (quote(&key.name), Yaml::Word(quote(&key.chip_key))));
    let modules = repeated.as_ref().map(|it| modules::section(it.layout));
    let is_turned = repeated.as_ref().is_some_and(|it| it.is_turned);
    vec![
        ("modules", modules.unwrap_or(Yaml::Map(Vec::new()))),
        ("digits", wiring::digits(panel)),
        ("matrix", wiring::matrix(panel, is_turned)),
        ("leds", wiring::leds(panel)),
        ("mixed_colors", Yaml::Map(mixes.collect())),
        ("bar", Yaml::List(bar.collect())),
        ("icons", Yaml::Map(icons.collect())),
        ("keys", Yaml::Map(keys.collect())),
    ]
}

fn closing(panel: &Panel) -> Fields {
    let pair = |alias: &Alias| (quote(&alias.old), Yaml::Word(quote(&alias.new)));
    let aliases = [
        ("keys", &panel.aliases.keys),
        ("icons", &panel.aliases.icons),
        ("colors", &panel.aliases.colors),
    ];
    let aliases = aliases.map(|(name, list)| (name, Yaml::Map(list.iter().map(pair).collect())));
    let lines = |texts: &[String]| {
        let lines = texts.iter().map(|text| Yaml::Word(quote(text)));
        Yaml::BlockList(lines.collect())
    };
    vec![
        ("aliases", Yaml::block(aliases)),
        ("sources", lines(&panel.about.sources)),
        ("notes", lines(&panel.about.notes)),
    ]
}
