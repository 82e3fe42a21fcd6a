//! What a frame means, in the words of the chip's description.

use ledchip_model::chip::{Chip, Command, Field, Role};

use super::events::{Action, Decoded, Extent};
use super::registers::level_of;
use super::state::pins_on;

pub(super) fn of_frame(chip: &Chip, decoded: &Decoded) -> String {
    let is_filler = |action: &&Action| match action {
        Action::Command { command, .. } => {
            chip.framing.chain_filler.as_ref() == Some(&chip.commands[*command].name)
        }
        _ => false,
    };
    let mut phrases = Vec::new();
    if decoded.extent == Extent::StartMissing {
        phrases.push("the capture begins inside this frame".to_string());
    }
    // In a long chain, the fillers would hide the one word that matters.
    match &chip.framing.chain_filler {
        Some(filler)
            if !decoded.actions.is_empty() && decoded.actions.iter().all(|a| is_filler(&a)) =>
        {
            phrases.push(filler.clone());
        }
        _ => {
            let actions = decoded.actions.iter().filter(|action| !is_filler(action));
            phrases.extend(actions.map(|action| of_action(chip, action)));
        }
    }
    if decoded.frame.cut_short {
        phrases.push("cut short".to_string());
    }
    if decoded.extent == Extent::EndMissing {
        phrases.push("the capture ends inside this frame".to_string());
    }
    phrases.join("; ")
}

fn of_action(chip: &Chip, action: &Action) -> String {
    let at = |place: &u8, text: String| match chip.chain {
        0 | 1 => text,
        _ => format!("chip {}: {text}", u32::from(*place) + 1),
    };
    match action {
        Action::Command {
            chip: place,
            command,
            byte,
        } => at(place, of_command(chip, &chip.commands[*command], *byte)),
        Action::Write {
            chip: place,
            address,
            bits,
        } => {
            let amount = match bits {
                0 => "no data at".to_string(),
                4 => "1 nibble at".to_string(),
                8 => "1 byte at".to_string(),
                _ if bits % 8 == 0 => format!("{} bytes from", bits / 8),
                _ => format!("{} nibbles from", bits / 4),
            };
            let name = &chip.write_command().name;
            at(place, format!("{name}: {amount} address {address}"))
        }
        Action::Keys {
            is_possible: false, ..
        } => "a reply that this chip does not send".to_string(),
        Action::Keys { held, .. } if held.is_empty() => "no key".to_string(),
        Action::Keys { held, .. } => format!("held: {}", held.join(", ")),
        Action::Input { value, .. } => format!("inputs {value:#04X}"),
        Action::OtherAddress(address) => format!("for another I²C address, {address:#04X}"),
        Action::Ignored { chip: place, rule } => at(place, format!("ignored: {rule}")),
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
