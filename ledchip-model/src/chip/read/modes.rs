//! The `modes` section.

use super::ram::{self, MOST_SEGMENTS};
use super::table::Table;
use crate::chip::format::MODE;
use crate::chip::{Mode, Ram, Role};
use crate::read::{Checked, Value, all, names};
use crate::yaml::{Node, quoted};

const MOST_MODES: usize = 16;
const MOST_GRIDS: u8 = 128;
const NAME_HINT: &str =
    "name a mode by its grids, up to 128, and its segments, up to 32, as in `7x10`";

/// A mode, and where it stands.
type Placed<'a> = (Mode, Value<'a>);

/// Grids and segments, from `7x10`, `7X10` or `7×10`.
pub(super) fn size_of(name: &str) -> Option<(u8, u8)> {
    let (grids, segments) = name.split_once(['x', 'X', '×'])?;
    let count = |text: &str, most| {
        text.trim()
            .parse()
            .ok()
            .filter(|count| (1..=most).contains(count))
    };
    count(grids, MOST_GRIDS).zip(count(segments, MOST_SEGMENTS))
}

/// A mode's name as [`Mode::name`] spells it.
pub(crate) fn respelt(name: &str) -> Option<String> {
    size_of(name).map(|(grids, segments)| format!("{grids}x{segments}"))
}

/// The same, from a value.
pub(super) fn name(value: Value<'_>) -> Checked<String> {
    value.parse("the name of a mode", NAME_HINT, respelt)
}

/// The index of the mode that `value` names, for a `purpose` such as "at power-on".
pub(super) fn named<'a>(
    value: Value<'a>,
    purpose: &str,
    modes: &[Mode],
    section: Value<'a>,
) -> Checked<usize> {
    let name = value.text()?;
    position(name, modes).ok_or_else(|| {
        let error = value.error(format!(
            "the mode {purpose}, {}, is not among the chip's modes",
            quoted(name)
        ));
        match section.written(name).filter(|_| value.is_inherited()) {
            Some(removal) => {
                let hint = match value.name() {
                    "mode" => "name another with `power_on: {mode: …}`, where `none` means unknown",
                    _ => "name another with `default_mode: …`, or write `default_mode: none`",
                };
                error.also(removal).hint(hint).emit()
            }
            None => error.suggest(name, modes.iter().map(Mode::name)).emit(),
        }
    })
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
    let valid: Vec<Placed<'_>> = modes
        .iter()
        .zip(values.iter().copied())
        .filter_map(|(mode, value)| Some((mode.clone().ok()?, value)))
        .collect();
    let fitting = ram.map_or(Ok(()), |ram| {
        let section = root.at(&["ram"]);
        check_grids(&values, &modes, ram, section).and(check_segments(&valid, ram, section))
    });
    let spelt: Vec<_> = valid.iter().map(|(mode, _)| mode.name()).collect();
    let named: Vec<_> = spelt
        .iter()
        .zip(&valid)
        .map(|(name, (_, value))| (name.as_str(), value.key()))
        .collect();
    names::distinct("mode", &named)?;
    let chosen = match table.field(&Role::Mode) {
        Ok(Some(_)) => check_codes(&valid, table),
        Ok(None) => check_needs_no_code(&valid),
        Err(_) => Ok(()),
    };
    fitting.and(chosen).and(all(modes))
}

fn mode(value: Value<'_>, needs_code: bool, ram: Checked<&Ram>) -> Checked<Mode> {
    let size = value.key().parse("the name of a mode", NAME_HINT, size_of);
    let fields = value.record(MODE)?;
    let mask = fields.need("mask", |mask| mask.bits(1..=u32::MAX));
    let listed_grids = fields.maybe("grids", |list| listed_grids(list, size?.0));
    let other_codes = fields.or_default("other_codes", Value::code_ranges);
    let bits_per_grid = fields.maybe("bits_per_grid", ram::bits_per_grid);
    let most_bytes = ram.map_or(crate::limits::RAM_BYTES, |ram| ram.bytes);
    let ram_bytes = fields.maybe("ram_bytes", |bytes| bytes.number(1..=most_bytes));
    let code = if needs_code {
        fields.need("code", Value::code)
    } else {
        fields.or_default("code", Value::code)
    };
    let ((grids, segments), mask) = (size?, mask?);
    let set = mask.count_ones();
    if set != u32::from(segments) {
        let message = format!(
            "the mask 0x{mask:04X} has {set} bits set, and the mode {grids}x{segments} has {segments} segments"
        );
        let hint = format!(
            "correct the mask, or call the mode `{grids}x{set}`; a clone drops a mode with `{grids}x{segments}: none`"
        );
        return value.at(&["mask"]).error(message).hint(hint).fail();
    }
    Ok(Mode {
        grids: listed_grids?.unwrap_or_else(|| (1..=grids).collect()),
        bits_per_grid: bits_per_grid?.unwrap_or(ram.map_or(16, |ram| ram.usual_bits_per_grid)),
        ram_bytes: ram_bytes?.unwrap_or(most_bytes),
        mask,
        code: code?,
        other_codes: other_codes?,
    })
}

fn listed_grids(list: Value<'_>, count: u8) -> Checked<Vec<u8>> {
    let grids = list.number_ranges()?;
    if grids[0] == 0 || grids[grids.len() - 1] > MOST_GRIDS {
        let hint = "count by the place in RAM, even if the datasheet's first pin is number 0";
        return list
            .error(format!("grids go from 1 to {MOST_GRIDS}"))
            .hint(hint)
            .fail();
    }
    if grids.len() != usize::from(count) {
        let message = format!(
            "{} grids are listed, and the mode's name has {count}",
            grids.len()
        );
        return list
            .error(message)
            .hint("the name counts the grids that have a pin")
            .fail();
    }
    Ok(grids)
}

/// One wrong size of RAM breaks many modes, so each rule names only one.
fn check_segments<'a>(modes: &[Placed<'a>], ram: &Ram, section: Value<'a>) -> Checked<()> {
    let is_too_wide = |(mode, _): &&Placed<'_>| u64::from(mode.mask) >> mode.bits_per_grid != 0;
    if let Some((mode, value)) = modes.iter().find(is_too_wide) {
        let error = value.at(&["mask"]).error(format!(
            "the mode {} has segments past the {} bits of a grid",
            mode.name(),
            mode.bits_per_grid
        ));
        let size = value
            .child("bits_per_grid")
            .unwrap_or(ram::place_of_grid_size(section));
        return error
            .also(size)
            .hint(format!("correct the mask or `{}`", size.name()))
            .fail();
    }
    modes
        .iter()
        .try_for_each(|mode| check_pins(mode, ram, section))
}

fn check_grids<'a>(
    values: &[Value<'a>],
    modes: &[Checked<Mode>],
    ram: &Ram,
    section: Value<'a>,
) -> Checked<()> {
    let shortfall = |(value, mode): (&Value<'a>, &Checked<Mode>)| {
        let (last_grid, bits, bytes) = match mode {
            Ok(mode) => (*mode.grids.last()?, mode.bits_per_grid, mode.ram_bytes),
            Err(_) if value.child("bits_per_grid").is_some() => return None,
            // The name alone tells, so this holds for modes with other mistakes too.
            Err(_) => (size_of(value.name())?.0, ram.usual_bits_per_grid, ram.bytes),
        };
        let needed = (u16::from(last_grid) * u16::from(bits)).div_ceil(8);
        (needed > bytes.into()).then_some((needed, bytes, *value))
    };
    let too_large: Vec<_> = values.iter().zip(modes).filter_map(shortfall).collect();
    let Some((needed, bytes, mode)) = too_large.iter().max_by_key(|(needed, ..)| needed) else {
        return Ok(());
    };
    let message = format!(
        "the mode {} needs {needed} bytes of RAM, and the chip has {bytes}",
        mode.name()
    );
    let removals: Vec<_> = too_large
        .iter()
        .map(|(.., mode)| format!("`{}: none`", mode.name()))
        .collect();
    let hint = if mode.is_inherited() {
        format!(
            "drop what does not fit from `modes`, with {}",
            removals.join(", ")
        )
    } else {
        "a mode's name is grids by segments, in that order".into()
    };
    let error = mode
        .error(message)
        .also(mode.child("ram_bytes").unwrap_or(section.at(&["bytes"])));
    error
        .or_at(ram::place_of_grid_size(section))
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
        let Some((other, first)) = modes[..index].iter().find(|(other, _)| {
            other.has_code(mode.code) || mode.other_codes.iter().any(|code| other.has_code(*code))
        }) else {
            return Ok(());
        };
        let (old, new) = (other.name(), mode.name());
        let hint = if first.is_inherited() {
            format!("drop the inherited mode with `{old}: none`")
        } else {
            "check both against the datasheet".into()
        };
        let error = value
            .at(&["code"])
            .error(format!("the modes {old} and {new} have one code"));
        error.also(first.at(&["code"])).hint(hint).fail()
    }));
    let (mut codes, mut places) = (Vec::new(), Vec::new());
    for (mode, value) in modes {
        codes.extend([mode.code, mode.other_codes.last().copied().unwrap_or(0)]);
        places.extend([value.at(&["code"]), value.at(&["other_codes"])]);
    }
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
