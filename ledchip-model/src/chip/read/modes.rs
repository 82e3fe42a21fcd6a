//! The `modes` section.

use super::table::Table;
use crate::chip::format::MODE;
use crate::chip::{Mode, Ram, Role};
use crate::read::{Checked, Value, all, names};
use crate::yaml::Node;

const MOST_MODES: usize = 16;

/// A mode, and where it stands.
type Placed<'a> = (Mode, Value<'a>);

/// Grids and segments, from `7x10`, `7X10` or `7×10`.
pub(super) fn size_of(name: &str) -> Option<(u8, u8)> {
    let (grids, segments) = name.split_once(['x', 'X', '×'])?;
    let count = |text: &str| {
        text.trim()
            .parse()
            .ok()
            .filter(|count| (1..=16).contains(count))
    };
    count(grids).zip(count(segments))
}

/// A mode's name as [`Mode::name`] spells it.
fn respelt(name: &str) -> Option<String> {
    size_of(name).map(|(grids, segments)| format!("{grids}x{segments}"))
}

/// The index of the mode of this name, however it is spelt.
pub(crate) fn position(name: &str, modes: &[Mode]) -> Option<usize> {
    let wanted = respelt(name)?;
    modes.iter().position(|mode| mode.name() == wanted)
}

/// Spells the name of each mode one way, so that a clone's `7×10` means its parent's `7x10`.
pub(super) fn respell(root: &mut Node) {
    let modes = root
        .get_mut("modes")
        .map(Node::entries_mut)
        .unwrap_or_default();
    for index in 0..modes.len().min(MOST_MODES * 4) {
        let name = respelt(&modes[index].name);
        if let Some(name) = name.filter(|name| modes.iter().all(|mode| mode.name != *name)) {
            modes[index].name = name;
        }
    }
}

pub(super) fn read<'a>(
    section: Value<'a>,
    table: &Table<'a>,
    ram: Checked<&Ram>,
    root: Value<'a>,
) -> Checked<Vec<Mode>> {
    let values = section.entries()?;
    section.at_most(MOST_MODES, values.len(), "modes")?;
    if values.is_empty() {
        return section
            .error("a chip needs at least one mode")
            .hint("add one, such as `4x8: {mask: 0xFF}`")
            .fail();
    }
    let coded = table.field(&Role::Mode).is_ok_and(|field| field.is_some());
    let modes: Vec<_> = values
        .iter()
        .map(|value| mode(*value, coded, ram))
        .collect();
    let sound: Vec<Placed<'_>> = modes
        .iter()
        .zip(values.iter().copied())
        .filter_map(|(mode, value)| Some((mode.clone().ok()?, value)))
        .collect();
    let fitting = ram.map_or(Ok(()), |ram| {
        let section = root.at(&["ram"]);
        check_grids(&values, ram, section).and(check_segments(&sound, ram, section))
    });
    let spelt: Vec<_> = sound.iter().map(|(mode, _)| mode.name()).collect();
    let named: Vec<_> = (spelt.iter().zip(&sound))
        .map(|(name, (_, value))| (name.as_str(), value.key()))
        .collect();
    names::distinct("mode", &named)?;
    let chosen = match table.field(&Role::Mode) {
        Ok(Some(_)) => check_codes(&sound, table),
        Ok(None) => check_needs_no_code(&sound),
        Err(_) => Ok(()),
    };
    fitting.and(chosen).and(all(modes))
}

fn mode(value: Value<'_>, needs_code: bool, ram: Checked<&Ram>) -> Checked<Mode> {
    let hint = "name a mode by its grids and segments, each from 1 to 16, as in `7x10`";
    let size = value.key().parse("the name of a mode", hint, size_of);
    let fields = value.record(MODE)?;
    let mask = fields.need("mask", |mask| mask.bits(1..=u16::MAX));
    let code = if needs_code {
        fields.need("code", Value::code)
    } else {
        fields.or_default("code", Value::code)
    };
    let ((grids, segments), mask) = (size?, mask?);
    let set = mask.count_ones();
    if set != segments.into() {
        let message = format!(
            "the mask 0x{mask:04X} has {set} bits set, and the mode {grids}x{segments} has {segments} segments"
        );
        let hint = format!(
            "correct the mask, or call the mode `{grids}x{set}`; a clone drops a mode with `{grids}x{segments}: none`"
        );
        return value.at(&["mask"]).error(message).hint(hint).fail();
    }
    Ok(Mode {
        grids: (1..=grids).collect(),
        bits_per_grid: ram.map_or(16, |ram| ram.bytes_per_grid * 8),
        ram_bytes: ram.map_or(0, |ram| ram.bytes),
        mask: mask.into(),
        code: code?,
    })
}

/// One wrong size of RAM breaks many modes, so each rule names only one.
fn check_segments<'a>(modes: &[Placed<'a>], ram: &Ram, section: Value<'a>) -> Checked<()> {
    if let Some((mode, value)) = modes
        .iter()
        .find(|(mode, _)| ram.bytes_per_grid == 1 && mode.mask > 0xFF)
    {
        let error = value.at(&["mask"]).error(format!(
            "the mode {} has segments past the one byte of a grid",
            mode.name()
        ));
        return error
            .also(section.at(&["bytes_per_grid"]))
            .hint("correct the mask or `bytes_per_grid`")
            .fail();
    }
    modes
        .iter()
        .try_for_each(|mode| check_pins(mode, ram, section))
}

/// The names alone tell, so this holds for modes with other mistakes too.
fn check_grids<'a>(modes: &[Value<'a>], ram: &Ram, section: Value<'a>) -> Checked<()> {
    let needs = modes
        .iter()
        .filter_map(|mode| Some((size_of(mode.name())?.0 * ram.bytes_per_grid, *mode)));
    let too_large: Vec<_> = needs.filter(|(needed, _)| *needed > ram.bytes).collect();
    let Some((needed, mode)) = too_large.iter().max_by_key(|(needed, _)| needed) else {
        return Ok(());
    };
    let message = format!(
        "the mode {} needs {needed} bytes of RAM, and the chip has {}",
        mode.name(),
        ram.bytes
    );
    let removals: Vec<_> = too_large
        .iter()
        .map(|(_, mode)| format!("`{}: none`", mode.name()))
        .collect();
    let hint = match mode.is_inherited() {
        true => format!(
            "drop what does not fit from `modes`, with {}",
            removals.join(", ")
        ),
        false => "a mode's name is grids by segments, in that order".into(),
    };
    let error = mode.error(message).also(section.at(&["bytes"]));
    error
        .or_at(section.at(&["bytes_per_grid"]))
        .hint(hint)
        .fail()
}

fn check_pins<'a>((mode, value): &Placed<'a>, ram: &Ram, section: Value<'a>) -> Checked<()> {
    let segments = mode.segments(ram);
    for (index, (pin, bit)) in segments.iter().enumerate() {
        if let Some((_, other)) = segments[..index].iter().find(|(earlier, _)| earlier == pin) {
            let message = format!(
                "in the mode {}, SEG{pin} is both bit {other} and bit {bit}",
                mode.name()
            );
            let error = value
                .at(&["mask"])
                .error(message)
                .also(section.at(&["moved_segments"]));
            return error
                .hint("clear one of the bits, or say which pin it has")
                .fail();
        }
    }
    Ok(())
}

fn check_codes<'a>(modes: &[Placed<'a>], table: &Table<'a>) -> Checked<()> {
    let distinct = all(modes.iter().enumerate().map(|(index, (mode, value))| {
        let Some((other, first)) = modes[..index]
            .iter()
            .find(|(other, _)| other.code == mode.code)
        else {
            return Ok(());
        };
        let (old, new) = (other.name(), mode.name());
        let hint = match first.is_inherited() {
            true => format!("drop the inherited mode with `{old}: none`"),
            false => "check both against the datasheet".into(),
        };
        let error = value
            .at(&["code"])
            .error(format!("the modes {old} and {new} have one code"));
        error.also(first.at(&["code"])).hint(hint).fail()
    }));
    let (codes, places): (Vec<_>, Vec<_>) = modes
        .iter()
        .map(|(mode, value)| (mode.code, value.at(&["code"])))
        .unzip();
    distinct.and(table.check_fit(&Role::Mode, &places, &codes))
}

fn check_needs_no_code(modes: &[Placed<'_>]) -> Checked<()> {
    match modes {
        [(_, first), (_, second), ..] => {
            let hint = format!(
                "add such a field, or drop a mode, which a clone does with `{}: none`",
                first.name()
            );
            let error =
                second.error("the chip has several modes, and no command has a `mode` field");
            error.also(*first).hint(hint).fail()
        }
        [(_, only)] if only.child("code").is_some() => {
            let error = only
                .at(&["code"])
                .error("the mode has a code, and no command has a `mode` field to send it");
            error.hint("add such a field, or write `code: none`").fail()
        }
        _ => Ok(()),
    }
}
