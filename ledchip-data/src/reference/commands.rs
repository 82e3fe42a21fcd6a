//! Every command, bit by bit.

use super::markdown::{code, table};
use super::{escape_markdown as text, notation};
use crate::case::upper_camel_case;
use crate::chip::{Chip, Command, Field, Payload, Role};

pub(super) fn section(chip: &Chip) -> Vec<String> {
    let commands = chip.commands.iter().map(|command| {
        [
            code(&command.name),
            code(&hex(command)),
            code(&pattern(chip, command)),
            purpose(chip, command),
        ]
    });
    let fields = chip.commands.iter().flat_map(|command| {
        command.fields.iter().map(|field| {
            [
                code(&command.name),
                code(&field.name),
                bits(field),
                meaning(field),
            ]
        })
    });
    vec![
        "Each command is a function in `cmd`. In the bits, a letter is a field's initial, and \
         digits cannot be changed."
            .into(),
        table(
            &["command", "hex", "bits, highest first", "purpose"],
            commands,
        ),
        table(&["command", "field", "bits", "meaning"], fields),
    ]
}

/// The documentation of a command's function: its bits, and its purpose.
pub fn command_doc(chip: &Chip, command: &Command) -> String {
    let (hex, bits) = (code(&hex(command)), code(&pattern(chip, command)));
    format!("{hex}, in bits {bits}. {}", purpose(chip, command))
}

fn hex(command: &Command) -> String {
    let bytes = command.encode(|_| 0);
    let bytes: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    bytes.join(" ")
}

fn pattern(chip: &Chip, command: &Command) -> String {
    let base = command.field_byte(|_| 0);
    let symbol = |bit: u8| {
        let field = command
            .fields
            .iter()
            .find(|field| field.mask() >> bit & 1 == 1);
        let initial = field.and_then(|field| field.name.chars().next());
        initial.unwrap_or(char::from(b'0' + (base >> bit & 1)))
    };
    let with_fields: String = (0..8).rev().map(symbol).collect();
    if let Some(headers) = chip.framing.headers {
        let header = headers.of(command);
        let bits = &with_fields[usize::from(8 - header.code_bits)..];
        let spare = "x".repeat(header.spare_bits.into());
        return format!("{} {bits} {spare}", notation::header_id(header))
            .trim_end()
            .into();
    }
    match command.argument {
        Some(_) => format!("{:08b} {with_fields}", command.opcode),
        None => with_fields,
    }
}

fn purpose(chip: &Chip, command: &Command) -> String {
    let names = command.fields.iter().map(|field| code(&field.name));
    let reply_bytes = chip.keys.as_ref().map_or(0, |keys| keys.reply_bytes());
    let effect = match command.payload {
        Payload::Nothing if command.fields.is_empty() => None,
        Payload::Nothing => Some(format!("Sets {}.", notation::series(names, "and"))),
        Payload::Data => Some("RAM bytes follow, from that address up.".into()),
        Payload::OneByte => Some("One RAM byte follows.".into()),
        Payload::Input { mask } => Some(format!(
            "The chip replies with one byte, of which the bits `{mask:02X}` count. The driver's `read_input` takes this command."
        )),
        Payload::Keys => Some(format!(
            "The chip replies with {}.",
            notation::count(reply_bytes, "key byte")
        )),
    };
    let prepares = chip.write_command().after.as_ref() == Some(&command.name);
    let duty = prepares.then(|| format!("Comes before {}.", code(&chip.write_command().name)));
    let is_option = |field: &Field| matches!(field.role, Role::Setting(_) | Role::Output(_));
    let has_options = command.fields.iter().any(is_option) && chip.registers().contains(&command);
    let options = has_options.then(|| "The driver has `set_option` for it.".into());
    let sentences = [command.doc.as_deref().map(text), effect, duty, options];
    let sentences: Vec<_> = sentences.into_iter().flatten().collect();
    sentences.join(" ")
}

fn bits(field: &Field) -> String {
    match field.high - field.low {
        0 => field.low.to_string(),
        _ => format!("{}–{}", field.high, field.low),
    }
}

fn meaning(field: &Field) -> String {
    match &field.role {
        Role::Mode => "a mode's code".into(),
        Role::Address => "where in RAM the data goes".into(),
        Role::Brightness => "a level's code".into(),
        Role::DisplayOn => "1 is on, 0 is off".into(),
        Role::FixedAddress => "1 keeps the address, 0 increments it after each byte".into(),
        Role::Running => "1 runs the oscillator, 0 stops it".into(),
        Role::LampTest => "1 lights every LED".into(),
        Role::Decode => "a bit for each byte of RAM; 1 shows it through the chip's font".into(),
        Role::Output(output) => format!(
            "{}: a bit for each pin, where a set bit is on{}",
            code(&upper_camel_case(&field.name)),
            if output.is_active_low {
                "; it is sent inverted"
            } else {
                ""
            },
        ),
        Role::Setting(setting) => {
            let values = setting.values.iter().map(|(name, value)| {
                let is_default = *value == setting.default;
                let mark = if is_default { " (default)" } else { "" };
                format!("{} is {}{mark}", binary(field, *value), code(name))
            });
            let values: Vec<_> = values.collect();
            let name = code(&upper_camel_case(&field.name));
            format!("{name}: {}", values.join(", "))
        }
    }
}

/// A code, with as many digits as `field` has bits.
pub(super) fn binary(field: &Field, value: u8) -> String {
    let width = usize::from(field.high - field.low) + 1;
    format!("{value:0width$b}")
}
