//! The `power_on` section.

use super::modes;
use crate::chip::format::POWER_ON;
use crate::chip::{Brightness, Mode, PowerOn};
use crate::read::{Checked, Value};

const LONGEST_WAIT_NS: u32 = 4_000_000_000;

pub(super) fn read<'a>(
    section: Value<'a>,
    modes: Checked<&Vec<Mode>>,
    brightness: Checked<&Brightness>,
    root: Value<'a>,
) -> Checked<PowerOn> {
    let fields = section.record(POWER_ON)?;
    let wait_ns = fields.or_default("wait", |wait| wait.time(0..=LONGEST_WAIT_NS));
    let mode = fields.maybe("mode", |name| {
        modes::named(name, "at power-on", modes?, root.at(&["modes"]))
    });
    let display_on = fields.maybe("display_on", Value::flag);
    let level = fields.maybe("level", |level| {
        let count = brightness.map_or(usize::MAX, |brightness| brightness.levels.len());
        if count == 0 {
            let error = level.error("the chip has no brightness, and so no level at power-on");
            return error
                .or_at(root.at(&["commands"]))
                .hint("write `power_on: {level: none}`")
                .fail();
        }
        level.number(0..=u8::try_from(count - 1).unwrap_or(u8::MAX))
    });
    Ok(PowerOn {
        wait_ms: u16::try_from(wait_ns?.div_ceil(1_000_000)).unwrap_or(u16::MAX),
        mode: mode?,
        display_on: display_on?,
        level: level?.map(usize::from),
    })
}
