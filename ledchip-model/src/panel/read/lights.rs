//! The sections `icons`, `leds` and `bar`.

use super::wiring::Wiring;
use super::{some_items, variants};
use crate::panel::{Icon, Led, LedRow};
use crate::read::{Checked, Value, all};
use crate::reference::notation::count;
use crate::yaml::quoted;

pub(super) fn icons<'a>(section: Value<'a>, wiring: &mut Wiring<'a, '_>) -> Checked<Vec<Icon>> {
    all(variants(section, "icon")?.into_iter().map(|icon| {
        let leds = wiring.leds(icon, &format!("the icon {}", quoted(icon.name())))?;
        Ok(Icon {
            name: icon.name().to_owned(),
            leds,
        })
    }))
}

pub(super) fn bar<'a>(section: Value<'a>, wiring: &mut Wiring<'a, '_>) -> Checked<Vec<Vec<Led>>> {
    let steps = some_items(section)?.into_iter().zip(1..);
    all(steps.map(|(step, level)| wiring.leds(step, &format!("step {level} of the bar"))))
}

pub(super) fn leds<'a>(section: Value<'a>, wiring: &mut Wiring<'a, '_>) -> Checked<Vec<LedRow>> {
    if !section.is_map() {
        return Ok(vec![row(section, None, wiring)?]);
    }
    let colors = variants(section, "colour")?;
    if let Some(single) = colors.iter().find(|color| color.as_text().is_some()) {
        let hint = "a map in `leds` has a row for each colour; an LED with a name of its own belongs in `icons`";
        return Err(single.expected("a list", hint));
    }
    let rows = all(colors
        .iter()
        .map(|color| row(*color, Some(color.name()), wiring)))?;
    let length = rows[0].leds.len();
    all(rows.into_iter().zip(&colors).map(|(row, color)| {
        if row.leds.len() == length {
            return Ok(row);
        }
        let message = format!(
            "{} has {}, and {} has {length}",
            quoted(color.name()),
            count(row.leds.len(), "LED"),
            quoted(colors[0].name())
        );
        color
            .error(message)
            .also(colors[0])
            .hint("every numbered LED has every colour; make the others `icons`")
            .fail()
    }))
}

fn row<'a>(list: Value<'a>, color: Option<&str>, wiring: &mut Wiring<'a, '_>) -> Checked<LedRow> {
    let items = some_items(list)?.into_iter().enumerate();
    let leds = all(items
        .map(|(at, item)| wiring.led(item, &format!("number {at} of {}", quoted(list.name())))))?;
    Ok(LedRow {
        color: color.map(str::to_owned),
        leds,
    })
}
