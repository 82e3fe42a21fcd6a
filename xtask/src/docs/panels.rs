//! A page with a picture for each panel, their index, and the README's picture.

use std::sync::Arc;

use anyhow::Result;
use ledchip::bus::ThreeWire;
use ledchip::panels::led_and_key::{self, Key, LedAndKey};
use ledchip::sim::{PanelSim, Picture};
use ledchip_model::Library;
use ledchip_model::panel::reference::{inventory, sections, summary};
use ledchip_model::panel::{Led, Panel, first_light};
use ledchip_model::reference::escape_markdown;
use ledchip_model::reference::markdown::{join, table};

use super::output::Files;
use crate::project;

pub const FOLDER: &str = "docs/panels";

const NOTICE: &str = "<!-- Generated from panels/ by `cargo xtask docs`. -->";

/// The segments of 1 to 9, and 0. `g` also stands for `g1` and `g2`.
const NUMERALS: [&str; 10] = [
    "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg", "abcdef",
];

pub fn generate() -> Result<Files> {
    let panels = Library::from_checkout(project::root())?.built_in_panels()?;
    let mut files = vec![
        ("README.md".to_owned(), index(&panels)),
        ("pictures/in-use.svg".to_owned(), in_use()?.svg()),
    ];
    for panel in &panels {
        let module = panel.module_name();
        files.push((format!("{module}.md"), page(panel)));
        files.push((format!("pictures/{module}.svg"), sample(panel).svg()));
    }
    let in_folder = |(name, text)| (format!("{FOLDER}/{name}"), text);
    Ok(files.into_iter().map(in_folder).collect())
}

fn index(panels: &[Panel]) -> String {
    let row = |panel: &Panel| {
        let (name, module) = (&panel.name, panel.module_name());
        let title = panel.about.title.as_deref().unwrap_or_default();
        [
            format!("[`{name}`]({module}.md)"),
            escape_markdown(title),
            chip_link(panel),
            inventory(panel).join(", "),
            format!("![](pictures/{module}.svg)"),
        ]
    };
    let introduction = "The boards in `ledchip::panels`. Each page says how to connect the board, \
        and has a first program. Their wiring comes from other drivers' \
        sources, and is tested on the simulator, not on physical boards. The pictures are \
        schematic.\n\n\
        [Text, numbers and keys on a panel](../panels.md) shows their API. For a board that is not \
        here, see [Add a panel](../new-panel.md).";
    let table = table(
        &["Panel", "Board", "Chip", "Has", "Picture"],
        panels.iter().map(row),
    );
    join([NOTICE.into(), "# Panels".into(), introduction.into(), table]) + "\n"
}

fn page(panel: &Panel) -> String {
    let (name, module) = (&panel.name, panel.module_name());
    let links = format!(
        "`ledchip::panels::{name}` · [API](../panels.md) · chip {} · \
         [`panels/{module}.yaml`](../../panels/{module}.yaml) · [all panels](README.md)",
        chip_link(panel),
    );
    let picture = format!("![A schematic picture of {name}](pictures/{module}.svg)");
    join([
        NOTICE.into(),
        format!("# {name}"),
        summary(panel),
        picture,
        links,
        "## First light".into(),
        first_light::guide(panel),
        chains(panel),
        "## Inside the board".into(),
        sections(panel, "###"),
    ]) + "\n"
}

/// How to get a chain of another length, on a board that can be chained.
fn chains(panel: &Panel) -> String {
    if panel.chip.framing.chain_filler.is_none() {
        return String::new();
    }
    format!(
        "## Another number of modules\n\n\
         Wire each module's DOUT to the next one's DIN. All share CS and CLK. Save this as \
         `my_display.yaml` beside your `Cargo.toml`:\n\n\
         ```yaml\nname: MyDisplay\nextends: {}\nchain: {}\n```\n\n\
         `ledchip::panel!(\"my_display.yaml\");` then defines `my_display::MyDisplay`. \
         [Add a panel](../new-panel.md#chains) covers other directions, several rows and turned \
         modules.",
        panel.name,
        2 * u16::from(panel.chip.chain),
    )
}

fn chip_link(panel: &Panel) -> String {
    let chip = &panel.chip;
    format!(
        "[{}](../chips/{}.md)",
        escape_markdown(&chip.name),
        chip.module_name()
    )
}

/// The panel with its digits counting from 1, and some of each other part lit.
fn sample(panel: &Panel) -> Picture {
    let mut lit: Vec<&Led> = Vec::new();
    for (digit, numeral) in panel.digits.iter().zip(NUMERALS.iter().cycle()) {
        let named = panel.shape.segment_names().iter().zip(&digit.segments);
        let strokes = named.filter(|(name, _)| numeral.contains(&name[..1]));
        lit.extend(strokes.flat_map(|(_, led)| led).chain(&digit.colon));
    }
    lit.extend(panel.icons.iter().flat_map(|icon| &icon.leds));
    // The first colour, the second, and both take turns.
    let is_turn_of = |color: usize, turn: usize| [color, 2].contains(&(turn % 3));
    for (color, row) in panel.leds.iter().enumerate() {
        let leds = row.leds.iter().enumerate();
        let leds = leds.filter(|(index, _)| is_turn_of(color, *index));
        lit.extend(leds.map(|(_, led)| led));
    }
    for (color, plane) in panel.matrix.iter().enumerate() {
        let rows = plane.rows.iter().enumerate();
        for (y, row) in rows.filter(|(y, _)| plane.color.is_none() || is_turn_of(color, *y)) {
            let length = (y + 1) * plane.width() / plane.height();
            lit.extend(row.iter().take(length).flatten());
        }
    }
    lit.extend(panel.bar.iter().take(panel.bar.len().div_ceil(2)).flatten());

    let mut ram = vec![0; panel.chip.picture_bytes()];
    for led in lit {
        led.set(&mut ram);
    }
    Picture::of_model(Arc::new(panel.clone()), ram, Vec::new())
}

/// For the README: what the real driver puts on the simulated board.
fn in_use() -> Result<Picture> {
    let sim = PanelSim::<led_and_key::Board>::new();
    let mut panel = LedAndKey::new(ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay()));
    sim.press(Key::S1);
    panel.set_text("Hi  21.5°");
    let keys = panel.read_keys()?;
    panel.set_led(0, keys.contains(Key::S1));
    panel.flush()?;
    Ok(sim.picture())
}
