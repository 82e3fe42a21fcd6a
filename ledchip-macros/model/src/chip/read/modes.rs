//! The `modes` section.

use super::codes::Table;
use crate::chip::format::MODE;
use crate::chip::{Mode, Ram, Role};
use crate::read::{Checked, Value, all, names};
use crate::yaml::Node;

const MOST_MODES: usize = 16;

/// Grids and segments, from `7x10`, `7X10` or `7×10`.
pub(crate) fn size_of(name: &str) -> Option<(u8, u8)> {
    let (grids, segments) = name.split_once(['x', 'X', '×'])?;
    let count = |text: &str| {
        text.trim()
            .parse()
            .ok()
            .filter(|count| (1..=16).contains(count))
    };
    count(grids).zip(count(segments))
}

/// Spells the name of each mode one way, so that a clone's `7×10` means its parent's `7x10`.
pub(super) fn respell(root: &mut Node) {
    let modes = root
        .get_mut("modes")
        .map(Node::entries_mut)
        .unwrap_or_default();
    for index in 0..modes.len().min(MOST_MODES * 4) {
        let name =
            size_of(&modes[index].name).map(|(grids, segments)| format!("{grids}x{segments}"));
        if let Some(name) = name.filter(|name| modes.iter().all(|mode| mode.name != *name)) {
            modes[index].name = name;
        }
    }
}

pub(super) fn read<'a>(
    section: Value<'a>,
    table: Checked<Table<'a>>,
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
    let coded = table.map(|table| table.field(&Role::Mode).is_some());
    let modes: Vec<_> = values
        .iter()
        .map(|value| mode(*value, coded == Ok(true)))
        .collect();
    let fitting = ram.map_or(Ok(()), |ram| {
        let sound = modes
            .iter()
            .zip(&values)
            .filter_map(|(mode, value)| Some((mode.as_ref().ok()?, *value)));
        all(sound.map(|(mode, value)| check_in_ram(mode, value, ram, root.at(&["ram"])))).map(drop)
    });
    let modes = all(modes)?;
    let spelt: Vec<_> = modes.iter().map(Mode::name).collect();
    names::distinct(
        "mode",
        spelt
            .iter()
            .map(String::as_str)
            .zip(values.iter().map(|value| value.key())),
    )?;
    if let Ok(table) = table {
        check_codes(&modes, &values, table)?;
    }
    fitting.map(|()| modes)
}

fn mode(value: Value<'_>, needs_code: bool) -> Checked<Mode> {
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
        grids,
        mask,
        code: code?,
    })
}

fn check_in_ram<'a>(mode: &Mode, value: Value<'a>, ram: &Ram, section: Value<'a>) -> Checked<()> {
    let (name, needed) = (mode.name(), mode.grids * ram.bytes_per_grid);
    let removal = format!("; a clone drops a mode with `{name}: none`");
    let removal = if value.is_inherited() { &removal } else { "" };
    if ram.bytes_per_grid == 1 && mode.mask > 0xFF {
        let error = value.at(&["mask"]).error(format!(
            "the mode {name} has segments past the one byte of a grid"
        ));
        return error
            .also(section.at(&["bytes_per_grid"]))
            .hint(format!("correct the mask or `bytes_per_grid`{removal}"))
            .fail();
    }
    if needed > ram.bytes {
        let message = format!(
            "the mode {name} needs {needed} bytes of RAM, and the chip has {}",
            ram.bytes
        );
        let hint = format!("a mode's name is grids by segments, in that order{removal}");
        return value
            .error(message)
            .also(section.at(&["bytes"]))
            .hint(hint)
            .fail();
    }
    let segments = mode.segments(ram);
    for (index, (pin, bit)) in segments.iter().enumerate() {
        if let Some((_, other)) = segments[..index].iter().find(|(earlier, _)| earlier == pin) {
            let message = format!("in the mode {name}, SEG{pin} is both bit {other} and bit {bit}");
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

fn check_codes<'a>(modes: &[Mode], values: &[Value<'a>], table: Table<'a>) -> Checked<()> {
    let places: Vec<_> = values.iter().map(|value| value.at(&["code"])).collect();
    if table.field(&Role::Mode).is_some() {
        let codes: Vec<_> = modes.iter().map(|mode| mode.code).collect();
        all((0..modes.len()).map(|index| check_own_code(index, modes, values)))?;
        return table.check_fit(&Role::Mode, &places, &codes);
    }
    if let [first, second, ..] = values {
        let hint = format!(
            "add such a field, or drop a mode, which a clone does with `{}: none`",
            first.name()
        );
        let error = second.error("the chip has several modes, and no command has a `mode` field");
        return error.also(*first).hint(hint).fail();
    }
    if values[0].child("code").is_some() {
        let error =
            places[0].error("the mode has a code, and no command has a `mode` field to send it");
        return error.hint("add such a field, or write `code: none`").fail();
    }
    Ok(())
}

fn check_own_code(index: usize, modes: &[Mode], values: &[Value<'_>]) -> Checked<()> {
    let Some(first) = modes[..index]
        .iter()
        .position(|mode| mode.code == modes[index].code)
    else {
        return Ok(());
    };
    let (old, new) = (modes[first].name(), modes[index].name());
    let hint = match values[first].is_inherited() {
        true => format!("drop the inherited mode with `{old}: none`"),
        false => "check both against the datasheet".into(),
    };
    let error = values[index]
        .at(&["code"])
        .error(format!("the modes {old} and {new} have one code"));
    error.also(values[first].at(&["code"])).hint(hint).fail()
}
