//! The `keys` section.

mod by_bit;
mod by_code;

use super::table::Table;
use crate::chip::format::KEYS;
use crate::chip::{Bus, Keys, Payload};
use crate::read::{Checked, Value};

const MOST_BYTES: u8 = 8;
const MOST_KEYS: usize = 64;
const LONGEST_SCAN_NS: u32 = 1_000_000_000;

pub(super) fn read(section: Value<'_>) -> Checked<Keys> {
    let fields = section.record(KEYS)?;
    let scan_time = fields.maybe("scan_time", |time| time.time(1..=LONGEST_SCAN_NS));
    let [only_while_on, stops] = ["only_while_on", "mode_change_stops_scan"]
        .map(|name| fields.or_default(name, Value::flag));
    let layout = match (fields.get("bits")?, fields.get("codes")?) {
        (Some(rows), None) => by_bit::read(&fields, rows),
        (None, Some(map)) => by_code::read(&fields, map),
        (Some(rows), Some(map)) => {
            let hint = "keep one; a clone drops the other with `bits: none` or `codes: none`";
            rows.error("keys have either `bits` or `codes`")
                .also(map)
                .hint(hint)
                .fail()
        }
        (None, None) => {
            let hint = "give one of them, or write `keys: none` if the layout is unknown";
            section
                .error("`keys` has neither `bits` nor `codes`")
                .hint(hint)
                .fail()
        }
    };
    Ok(Keys {
        layout: layout?,
        scan_time_ns: scan_time?,
        only_while_on: only_while_on?,
        mode_change_stops_scan: stops?,
        latch_until_read: false,
        between_reads: None,
    })
}

fn check_count(layout: Value<'_>, keys: usize) -> Checked<()> {
    if keys == 0 {
        return layout
            .error("the layout names no key")
            .hint("for a chip with no keys, write `keys: none`")
            .fail();
    }
    layout.at_most(MOST_KEYS, keys, "keys")
}

/// Keys, a command that reads them, and a bus that can carry the reply come together.
pub(super) fn check_readable<'a>(
    root: Value<'a>,
    has_keys: bool,
    table: &Table<'a>,
    bus: Checked<&Bus>,
) -> Checked<()> {
    let keys = root.at(&["keys"]);
    match bus {
        Ok(Bus::Uart { .. }) if has_keys => {
            let error = keys.error("keys cannot be read over a UART, which has only an input");
            return error
                .also(root.at(&["bus", "style"]))
                .hint("write `keys: none`")
                .fail();
        }
        Ok(Bus::TwoWire { ack: None, .. }) if has_keys => {
            let error =
                keys.error("a two-wire chip with keys needs a ninth clock, to hand DIO over");
            let hint = "give the chip's `ack`, which is `silent` if it leaves DIO alone";
            return error.also(root.at(&["bus", "ack"])).hint(hint).fail();
        }
        Ok(Bus::ThreeWire { .. })
            if has_keys && root.at(&["bus", "timing"]).child("read_wait").is_none() =>
        {
            let error = root
                .at(&["bus", "timing", "read_wait"])
                .error("a three-wire chip with keys needs `read_wait` in its `timing`");
            error
                .also(keys)
                .hint("it is the wait between the read command and the reply, often `2 us`")
                .emit();
        }
        _ => {}
    }
    match table
        .all()?
        .iter()
        .find(|command| command.payload == Payload::Keys)
    {
        Some(command) if !has_keys => {
            let error = table.value.at(&[&command.name, "then"]).error(format!(
                "`{}` reads keys, and the chip has none",
                command.name
            ));
            error
                .hint("describe them in `keys`, or leave the command out")
                .fail()
        }
        None if has_keys => {
            let hint =
                "add one, such as `read_keys: {opcode: 0x42, then: keys}`, or write `keys: none`";
            keys.error("the chip has keys, and no command reads them")
                .or_at(table.value)
                .hint(hint)
                .fail()
        }
        _ => Ok(()),
    }
}
