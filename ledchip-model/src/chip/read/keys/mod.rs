//! The `keys` section.

mod by_bit;
mod by_code;

use super::table::Table;
use crate::chip::format::KEYS;
use crate::chip::{Bus, Command, Keys, Payload};
use crate::read::{Checked, Value};

const MOST_BYTES: u8 = crate::limits::KEY_BYTES;
const MOST_KEYS: usize = 64;
const LONGEST_SCAN_NS: u32 = 1_000_000_000;

pub(super) fn read<'a>(section: Value<'a>, table: &Table<'a>) -> Checked<Keys> {
    let fields = section.record(KEYS)?;
    let scan_time = fields.maybe("scan_time", |time| time.time(1..=LONGEST_SCAN_NS));
    let between_reads = fields.maybe("between_reads", |name| between_reads(name, table));
    let [only_while_on, stops, latches] = [
        "only_while_on",
        "mode_change_stops_scan",
        "latch_until_read",
    ]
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
    if latches == Ok(true) && scan_time == Ok(None) {
        let error = section
            .at(&["latch_until_read"])
            .error("keys that latch need a `scan_time`");
        let hint = "give the longest time until a held key shows again after a read";
        return error.or_at(section.at(&["scan_time"])).hint(hint).fail();
    }
    Ok(Keys {
        layout: layout?,
        scan_time_ns: scan_time?,
        only_while_on: only_while_on?,
        mode_change_stops_scan: stops?,
        latch_until_read: latches?,
        between_reads: between_reads?,
    })
}

fn between_reads<'a>(value: Value<'a>, table: &Table<'a>) -> Checked<String> {
    let command = table.named(value)?;
    if !command.is_plain() {
        let message = format!("`{}` cannot come between two key reads", command.name);
        let hint = "name a one-byte command whose only field, if it has one, is `fixed_address`";
        return value
            .error(message)
            .or_at(table.value.at(&[&command.name]))
            .hint(hint)
            .fail();
    }
    Ok(command.name.clone())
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
    if !has_keys {
        check_inputs_are_readable(root, table, bus)?;
    }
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

/// An input asks the same of the bus as keys do.
fn check_inputs_are_readable<'a>(
    root: Value<'a>,
    table: &Table<'a>,
    bus: Checked<&Bus>,
) -> Checked<()> {
    let is_input = |command: &&Command| matches!(command.payload, Payload::Input { .. });
    let Some(command) = table.valid.iter().find(is_input) else {
        return Ok(());
    };
    let section = root.at(&["bus"]);
    let (cause, fault, hint) = match bus? {
        Bus::Uart { .. } => ("style", "a UART has only an input", "leave the command out"),
        Bus::TwoWire { ack: None, .. } => (
            "ack",
            "there is no ninth clock to hand DIO over",
            "give the chip's `ack`, which is `silent` if it leaves DIO alone",
        ),
        Bus::ThreeWire { .. } if section.at(&["timing"]).child("read_wait").is_none() => (
            "timing",
            "`timing` has no `read_wait`",
            "it is the wait between the read command and the reply, often `2 us`",
        ),
        _ => return Ok(()),
    };
    let message = format!("`{}` reads from the chip, and {fault}", command.name);
    let error = table.value.at(&[&command.name, "then"]).error(message);
    error.also(section.at(&[cause])).hint(hint).fail()
}
