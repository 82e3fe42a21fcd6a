//! The field `chain`, the section `modules`, and the fields that turn a matrix.

use crate::chip::Chip;
use crate::limits;
use crate::panel::Panel;
use crate::panel::arrange::{Modules, Mounting, OtherRows};
use crate::panel::format::{FIRST_MODULES, MODULES, OTHER_ROWS};
use crate::read::{Checked, Record, Value};
use crate::reference::notation::count;

/// The most pixels along a side, and the most digits, LEDs or steps: eight for each chip of the
/// longest chain.
const MOST: usize = 8 * limits::CHAIN as usize;

pub(super) fn chain(file: &Record<'_>, chip: Option<&Chip>) -> Checked<Option<u8>> {
    file.maybe("chain", |value| {
        let length = value.number(1..=limits::CHAIN)?;
        match chip.filter(|chip| length > 1 && chip.framing.chain_filler.is_none()) {
            Some(chip) => {
                let error = value.error(format!("{} cannot be daisy-chained", chip.name));
                let hint = "describe one board, and make one display of several with `Joined`";
                error.hint(hint).fail()
            }
            None => Ok(length),
        }
    })
}

pub(super) fn read<'a>(
    section: Value<'a>,
    root: Value<'a>,
    chip: Option<&Chip>,
) -> Checked<Modules> {
    let fields = section.record(MODULES)?;
    let first = fields.need("first", |first| first.choice(FIRST_MODULES, *FIRST_MODULES));
    let rows = fields.maybe("rows", |value| rows(value, root, chip));
    let other_rows = fields.or_default("every_other_row", |value| {
        use OtherRows::{Backwards, Same, UpsideDown};
        let course = value.choice(OTHER_ROWS, [Same, Backwards, UpsideDown])?;
        let mut upright = ["digits", "leds", "bar"].into_iter();
        match upright.find_map(|part| root.child(part)) {
            Some(part) if course == UpsideDown => {
                let message = format!("only a matrix can be upside down, not `{}`", part.name());
                let hint = "leave `modules` out, and give the LEDs of the whole chain";
                value.error(message).also(part).hint(hint).fail()
            }
            _ => Ok(course),
        }
    });
    if root.child("matrix").is_none() {
        fields.refuse(&["turn", "mirror"], "without a `matrix`", section);
    }
    let mounting = mounting(&fields);
    Ok(Modules {
        starts_right: first?.ends_with("right"),
        starts_at_bottom: first?.starts_with("bottom"),
        rows: rows?.unwrap_or(1),
        other_rows: other_rows?,
        mounting: mounting?,
    })
}

fn rows<'a>(value: Value<'a>, root: Value<'a>, chip: Option<&Chip>) -> Checked<u8> {
    let rows = value.number(1..=limits::CHAIN)?;
    let Some(chip) = chip.filter(|chip| chip.chain % rows != 0) else {
        return Ok(rows);
    };
    let modules = count(chip.chain.into(), "module");
    let error = value.error(format!("{modules} cannot stand in {rows} equal rows"));
    let hint = "`chain` counts the chips of all rows";
    error.or_at(root.at(&["chain"])).hint(hint).fail()
}

/// Reads the fields `turn` and `mirror`.
pub(super) fn mounting(fields: &Record<'_>) -> Checked<Mounting> {
    let quarter_turns = fields.or_default("turn", |turn| {
        turn.choice(&["0", "90", "180", "270"], [0, 1, 2, 3])
    });
    let is_mirrored = fields.or_default("mirror", Value::flag);
    Ok(Mounting {
        quarter_turns: quarter_turns?,
        is_mirrored: is_mirrored?,
    })
}

/// Repeats the first module, if the panel has `modules`, and turns the whole matrix.
pub(super) fn arrange(
    panel: &mut Panel,
    modules: Option<Modules>,
    mounting: Mounting,
    root: Value<'_>,
) -> Checked<()> {
    check_size(panel, modules, root.at(&["chain"]))?;
    match modules {
        Some(modules) => modules.repeat(panel),
        None => warn_of_a_lone_module(panel, root.at(&["chain"])),
    }
    for plane in &mut panel.matrix {
        *plane = mounting.apply(plane);
    }
    Ok(())
}

/// It comes before the modules are repeated, so that nothing huge is ever built.
fn check_size(panel: &Panel, modules: Option<Modules>, chain: Value<'_>) -> Checked<()> {
    let rows = modules.map_or(1, |modules| usize::from(modules.rows));
    let copies = modules.map_or(1, |_| usize::from(panel.chip.chain));
    chain.at_most(MOST, panel.digits.len() * copies, "digits")?;
    chain.at_most(MOST, panel.bar.len() * copies, "steps of the bar")?;
    if let Some(row) = panel.leds.first() {
        chain.at_most(MOST, row.leds.len() * copies, "LEDs")?;
    }
    if let Some(plane) = panel.matrix.first() {
        let plane = modules
            .map(|it| it.mounting)
            .unwrap_or_default()
            .apply(plane);
        chain.at_most(MOST, plane.width() * copies / rows, "columns")?;
        chain.at_most(MOST, plane.height() * rows, "rows")?;
    }
    Ok(())
}

fn warn_of_a_lone_module(panel: &Panel, chain: Value<'_>) {
    let bytes = u16::from(panel.chip.ram.bytes);
    if panel.chip.chain > 1 && panel.all_leds().iter().all(|led| led.address < bytes) {
        let message = format!("only the first of {} chips has LEDs", panel.chip.chain);
        let hint = "if the others are wired alike, add `modules: {first: left}` or `right`";
        chain.error(message).hint(hint).warn();
    }
}
