//! What a frame means, in the words of the chip's description.

use ledchip_model::chip::{Chip, Command, Field, Role};

use super::events::{Action, Decoded, Extent};
use super::registers::level_of;
use super::state::pins_on;

pub(super) fn of_frame(chip: &Chip, decoded: &Decoded) -> String {
    let mut phrases = Vec::new();
    if decoded.extent == Extent::StartMissing {
        phrases.push("the capture begins inside this frame".to_string());
    }
    if chip.chain > 1 {
        phrases.extend(of_chain(chip, &decoded.actions));
    } else {
        phrases.extend(decoded.actions.iter().map(|action| of_action(chip, action)));
    }
    if decoded.frame.cut_short {
        phrases.push("cut short".to_string());
    }
    if decoded.extent == Extent::EndMissing {
        phrases.push("the capture ends inside this frame".to_string());
    }
    phrases.join("; ")
}

/// Says once what every chip does alike. Fillers are left out, since they would hide the rest.
fn of_chain(chip: &Chip, actions: &[Action]) -> Vec<String> {
    let texts: Vec<_> = actions
        .iter()
        .map(|action| of_action(chip, action))
        .collect();
    if texts.len() == usize::from(chip.chain) && texts.iter().all(|text| *text == texts[0]) {
        return vec![format!("every chip: {}", texts[0])];
    }
    let phrase = |(action, text): (&Action, String)| match action {
        _ if chip.framing.chain_filler.as_ref() == Some(&text) => None,
        Action::Command { chip, .. }
        | Action::Write { chip, .. }
        | Action::Ignored { chip, .. } => Some(format!("chip {}: {text}", u32::from(*chip) + 1)),
        _ => Some(text),
    };
    actions.iter().zip(texts).filter_map(phrase).collect()
}

fn of_action(chip: &Chip, action: &Action) -> String {
    match action {
        Action::Command { command, byte, .. } => of_command(chip, &chip.commands[*command], *byte),
        Action::Write { address, bits, .. } => {
            let amount = match bits {
                0 => "no data at".to_string(),
                4 => "1 nibble at".to_string(),
                8 => "1 byte at".to_string(),
                _ if bits % 8 == 0 => format!("{} bytes from", bits / 8),
                _ => format!("{} nibbles from", bits / 4),
            };
            let name = &chip.write_command().name;
            format!("{name}: {amount} address {address}")
        }
        Action::Keys {
            is_possible: false, ..
        } => "a reply that this chip does not send".to_string(),
        Action::Keys { held, .. } if held.is_empty() => "no key".to_string(),
        Action::Keys { held, .. } => format!("held: {}", held.join(", ")),
        Action::Input { value } => format!("inputs {value:#04X}"),
        Action::OtherAddress(address) => format!("for another I²C address, {address:#04X}"),
        Action::Ignored { rule, .. } => format!("ignored: {rule}"),
    }
}

fn of_command(chip: &Chip, command: &Command, byte: u8) -> String {
    if command.fields.is_empty() {
        return command.name.clone();
    }
    let fields = command.fields.iter();
    let phrases: Vec<_> = fields
        .map(|field| of_field(chip, field, field.extract(byte)))
        .collect();
    format!("{}: {}", command.name, phrases.join(", "))
}

fn of_field(chip: &Chip, field: &Field, code: u8) -> String {
    let either = |clear: &str, set: &str| if code == 0 { clear } else { set }.to_string();
    let name = &field.name;
    match &field.role {
        Role::Mode => {
            let mode = chip.modes.iter().find(|mode| mode.has_code(code));
            format!("mode {}", mode.map(|mode| mode.name()).unwrap_or_default())
        }
        Role::Brightness => of_brightness(chip, code),
        Role::DisplayOn => either("display off", "display on"),
        Role::FixedAddress => either("auto-increment", "fixed address"),
        Role::Running => either("standby", "running"),
        Role::LampTest => either("lamp test off", "lamp test on"),
        Role::Output(_) => format!("{name} on {:#04X}", pins_on(field, code).unwrap_or(code)),
        Role::Setting(setting) => {
            let value = setting.values.iter().find(|value| value.1 == code);
            format!("{name} {}", value.map_or("", |(value, _)| value))
        }
        Role::Address | Role::Decode => format!("{name} {code:#04X}"),
    }
}

fn of_brightness(chip: &Chip, code: u8) -> String {
    let Some(level) = level_of(chip, code) else {
        return "display off".to_string();
    };
    let duty = chip.brightness.levels[level].duty;
    let duty = duty.map(|duty| format!(" ({}/{})", duty.numerator, duty.denominator));
    format!("brightness level {level}{}", duty.unwrap_or_default())
}
