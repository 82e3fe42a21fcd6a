//! The state after power-on, the driver's start-up, and the documented sequences.

use super::markdown::{code, list, sparse_table};
use super::{escape_markdown as text, notation};
use crate::chip::{Chip, Step};

pub(super) fn section(chip: &Chip) -> Vec<String> {
    let sequences = chip.sequences.iter().map(|sequence| {
        [
            text(&sequence.name.replace('_', " ")),
            code(&notation::frames(&sequence.frames)),
            text(sequence.section.as_deref().unwrap_or_default()),
        ]
    });
    let sequences = sparse_table(
        ["documented sequence", "bytes", "where"],
        sequences.collect(),
    );
    let legend = "Bytes are hex, `|` separates frames, and `??` is a byte from the chip. Where the \
                  source leaves data or a level open, the one here is an example.";
    let framing = match (chip.framing.headers, &chip.framing.i2c_addresses[..]) {
        (Some(_), _) => " A frame's ID is in round brackets, in binary.",
        (None, [_, ..]) => " The I²C address is left out.",
        (None, []) => "",
    };
    let legend = if sequences.is_empty() {
        String::new()
    } else {
        format!("{legend}{framing}")
    };
    let differences = chip
        .sequences
        .iter()
        .filter_map(|sequence| sequence.driver_differs.as_deref())
        .map(|reason| format!("The driver differs: {}", text(reason)));
    vec![
        power_on(chip),
        steps(chip),
        sequences,
        legend,
        list(differences),
    ]
}

fn power_on(chip: &Chip) -> String {
    let state = &chip.power_on;
    let facts = [
        (state.wait_ms > 0).then(|| format!("the chip ignores the bus for {} ms", state.wait_ms)),
        state
            .mode
            .map(|index| format!("the mode is {}", notation::mode_size(&chip.modes[index]))),
        state
            .display_on
            .map(|on| format!("the display is {}", if on { "on" } else { "off" })),
        state.level.map(|level| format!("the level is {level}")),
        Some("RAM is taken as random".into()),
    ];
    let facts = notation::series(facts.into_iter().flatten(), "and");
    let is_known = (state.mode.is_some() || chip.modes.len() == 1)
        && state.display_on.is_some()
        && (state.level.is_some() || chip.brightness.levels.is_empty());
    let rest = if is_known {
        ""
    } else {
        " The rest of its state is not known."
    };
    format!("After power-on, {facts}.{rest}")
}

fn steps(chip: &Chip) -> String {
    let (write, control) = (chip.write_command(), code(&chip.control_command().name));
    let steps = chip.startup.steps.iter().flat_map(|step| match step {
        Step::Ram => write
            .after
            .iter()
            .map(|name| code(name))
            .chain([format!("{} for all of RAM", code(&write.name))])
            .collect(),
        Step::Control => vec![control.clone()],
        Step::ControlOff => vec![format!("{control} with the display off")],
        Step::Command(name) => vec![code(name)],
    });
    let again = if chip.startup.again_after_off {
        " The chip is started again after it was switched off."
    } else {
        ""
    };
    let steps = notation::series(steps, "and then");
    format!("The driver's first `flush` sends {steps}.{again}")
}
