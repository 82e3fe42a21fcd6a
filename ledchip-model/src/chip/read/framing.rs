//! The fields of `bus` that say what a frame holds besides a command, and the top-level `chain`.

use super::table::Table;
use crate::chip::format::{BIT_ORDERS, HEADERS};
use crate::chip::{Ack, BitOrder, Bus, Command, Framing, Header, Headers, Payload, Role};
use crate::limits;
use crate::read::{Checked, Record, Value, all};

/// I²C keeps the lowest and the highest eight addresses for itself.
const FIRST_I2C_ADDRESS: u8 = 0x08;
const LAST_I2C_ADDRESS: u8 = 0x77;

pub(super) fn read<'a>(
    fields: &Record<'a>,
    bus: Checked<&Bus>,
    table: &Table<'a>,
    root: Value<'a>,
) -> Checked<Framing> {
    let headers = fields.maybe("headers", |value| {
        let headers = headers(value)?;
        check_bus_takes_headers(value, bus?, fields)?;
        check_commands_fit_headers(&headers, value, table, root)?;
        Ok(headers)
    });
    let i2c_addresses = fields.or_default("i2c_addresses", |list| {
        let addresses = i2c_addresses(list)?;
        check_bus_is_i2c(list, bus?, fields)?;
        Ok(addresses)
    });
    let chain_filler = fields.maybe("chain_filler", |name| {
        if matches!(bus?, Bus::ThreeWire { .. }) {
            fields.refuse(&["headers", "commands_in_a_row"], "in a daisy chain", name);
        }
        chain_filler(name, table)
    });
    let [commands_in_a_row, ack_is_optional] =
        ["commands_in_a_row", "ack_optional"].map(|name| fields.or_default(name, Value::flag));
    Ok(Framing {
        headers: headers?,
        i2c_addresses: i2c_addresses?,
        commands_in_a_row: commands_in_a_row?,
        chain_filler: chain_filler?,
        ack_is_optional: ack_is_optional? && matches!(bus?, Bus::TwoWire { ack: Some(_), .. }),
    })
}

/// How many chips are daisy-chained.
pub(super) fn chain(value: Value<'_>, framing: Checked<&Framing>) -> Checked<u8> {
    let count = value.number(1..=limits::CHAIN)?;
    if count > 1 && framing?.chain_filler.is_none() {
        let hint = "a chip that passes on what it is sent has a `chain_filler` in its `bus`";
        return value
            .error("this chip cannot be daisy-chained")
            .hint(hint)
            .fail();
    }
    Ok(count)
}

fn headers(value: Value<'_>) -> Checked<Headers> {
    let fields = value.record(HEADERS)?;
    let [command, ram] = ["command", "ram"].map(|name| fields.need(name, header));
    let orders = [BitOrder::LsbFirst, BitOrder::MsbFirst];
    let data_bit_order = fields.need("data_bit_order", |order| order.choice(BIT_ORDERS, orders));
    let (command, ram) = (command?, ram?);
    let shared = command.id_bits.min(ram.id_bits);
    let start = |header: Header| header.id >> (header.id_bits - shared);
    if start(command) == start(ram) {
        let error = value
            .at(&["ram"])
            .error("both kinds of frame begin with the same bits");
        let hint = "the IDs must tell a command from RAM data; check them against the datasheet";
        return error.also(value.at(&["command"])).hint(hint).fail();
    }
    Ok(Headers {
        ram,
        command,
        data_bit_order: data_bit_order?,
    })
}

/// From `100 cccccccc x`.
fn header(value: Value<'_>) -> Checked<Header> {
    let hint = "write the ID's bits, a letter for each bit of the code, and `x` for each ignored \
                bit, as in `100 cccccccc x`; the ID and the code have up to 8 bits, and all up to 16";
    value.parse("a header", hint, |text| {
        let bits = text.replace([' ', '_', '-'], "").to_ascii_lowercase();
        let after_id = bits.trim_start_matches(['0', '1']);
        let id = &bits[..bits.len() - after_id.len()];
        let code = after_id.trim_end_matches('x');
        let is_header = bits.len() <= 16
            && id.len() <= 8
            && (1..=8).contains(&code.len())
            && code
                .bytes()
                .all(|letter| letter.is_ascii_lowercase() && letter != b'x');
        is_header.then_some(Header {
            id: u8::from_str_radix(id, 2).ok()?,
            id_bits: id.len() as u8,
            code_bits: code.len() as u8,
            spare_bits: (after_id.len() - code.len()) as u8,
        })
    })
}

fn check_bus_takes_headers<'a>(headers: Value<'a>, bus: &Bus, fields: &Record<'a>) -> Checked<()> {
    if let Bus::ThreeWire {
        bit_order: BitOrder::LsbFirst,
        ..
    } = bus
    {
        let error = headers.error("headers need a bus that sends bit 7 first");
        let hint = "write `bit_order: msb-first`; the order of RAM bytes is `data_bit_order`";
        return error
            .also(fields.value.at(&["bit_order"]))
            .hint(hint)
            .fail();
    }
    Ok(())
}

fn check_commands_fit_headers<'a>(
    headers: &Headers,
    value: Value<'a>,
    table: &Table<'a>,
    root: Value<'a>,
) -> Checked<()> {
    if let Some(codes) = root.at(&["ram"]).child("address_codes") {
        let error = codes.error("a chip with headers counts its addresses from 0");
        return error.also(value).hint("leave `address_codes` out").fail();
    }
    let check = |command: &Command| {
        let address = command.field(&Role::Address);
        let (header, kind) = match address {
            Some(_) => (headers.ram, "ram"),
            None => (headers.command, "command"),
        };
        let (field, fault, hint) = if command.argument.is_some() {
            (
                "argument",
                "has an argument",
                "a header carries one command byte",
            )
        } else if command.payload.is_reply() {
            (
                "then",
                "reads from the chip",
                "the driver cannot do that; leave it out",
            )
        } else if address.is_some_and(|field| field.low > 0) {
            (
                "fields",
                "has bits below its address",
                "end the field at bit 0, as in `5-0`",
            )
        } else if u16::from(command.field_byte(|_| 0xFF)) >> header.code_bits != 0 {
            (
                "opcode",
                "has more bits than its header takes",
                "leave the ID out of the opcode",
            )
        } else {
            return Ok(());
        };
        let message = format!("`{}` {fault}, on a chip with headers", command.name);
        let error = table.value.at(&[&command.name, field]).error(message);
        error.also(value.at(&[kind])).hint(hint).fail()
    };
    all(table.valid.iter().map(check)).map(drop)
}

fn i2c_addresses(list: Value<'_>) -> Checked<Vec<u8>> {
    let addresses = list.code_ranges()?;
    let is_usable = |address: &&u8| (FIRST_I2C_ADDRESS..=LAST_I2C_ADDRESS).contains(*address);
    if let Some(address) = addresses.iter().find(|address| !is_usable(address)) {
        let hint = if *address > 0x7F {
            format!(
                "leave the direction bit out, which makes it 0x{:02X}",
                address >> 1
            )
        } else {
            format!("they go from 0x{FIRST_I2C_ADDRESS:02X} to 0x{LAST_I2C_ADDRESS:02X}")
        };
        let message = format!("0x{address:02X} is not a 7-bit I²C address");
        return list.error(message).hint(hint).fail();
    }
    Ok(addresses)
}

fn check_bus_is_i2c<'a>(addresses: Value<'a>, bus: &Bus, fields: &Record<'a>) -> Checked<()> {
    let (field, proper) = match bus {
        Bus::TwoWire {
            bit_order: BitOrder::LsbFirst,
            ..
        } => ("bit_order", "msb-first"),
        Bus::TwoWire { ack, .. } if *ack != Some(Ack::UntilFall) => ("ack", "until-fall"),
        Bus::TwoWire { .. } => {
            fields.refuse(&["ack_after_keys", "ack_optional"], "on I²C", addresses);
            return Ok(());
        }
        // On other buses, the field has been refused.
        _ => return Ok(()),
    };
    let error = addresses.error(format!(
        "a chip with an I²C address has `{field}: {proper}`"
    ));
    let hint = "write that, or leave the addresses out if the chip is not on true I²C";
    error.also(fields.value.at(&[field])).hint(hint).fail()
}

fn chain_filler<'a>(value: Value<'a>, table: &Table<'a>) -> Checked<String> {
    let filler = table.named(value)?;
    if !filler.fields.is_empty() || filler.argument.is_none() {
        let hint = "name a command with no fields, such as `no_op: {opcode: 0x00, argument: 0x00}`";
        let message = format!(
            "`{}` is not a command of two bytes that does nothing",
            filler.name
        );
        return value.error(message).hint(hint).fail();
    }
    let check = |command: &Command| {
        if command.argument.is_some() || command.payload == Payload::OneByte {
            return Ok(());
        }
        let message = format!(
            "in a daisy chain every frame has two bytes, and `{}` does not",
            command.name
        );
        let error = table.value.at(&[&command.name]).error(message).also(value);
        error
            .hint("give it an `argument`, or `then: one-byte` if it writes RAM")
            .fail()
    };
    all(table.valid.iter().map(check))?;
    Ok(filler.name.clone())
}
