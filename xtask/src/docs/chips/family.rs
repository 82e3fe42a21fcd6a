//! Which chip is a clone of which.

use std::cmp::Reverse;

use ledchip_model::chip::{Bus, Chip, KeyLayout};
use ledchip_model::reference::notation;

/// The chips, and how they are related.
pub struct Family<'a>(pub &'a [Chip]);

impl<'a> Family<'a> {
    /// The other chips that take the same bytes as `chip`, and give the same keys.
    pub fn twins(&self, chip: &Chip) -> Vec<&'a Chip> {
        let is_twin =
            |other: &&Chip| other.name != chip.name && differences(chip, other).is_empty();
        self.0.iter().filter(is_twin).collect()
    }

    /// The chip that `chip` extends. If it extends none, its best-known twin in a larger clan.
    pub fn parent(&self, chip: &Chip) -> Option<&'a Chip> {
        if let Some(name) = chip.lineage.first() {
            return self.0.iter().find(|other| other.name == *name);
        }
        let clan = |chip: &Chip| self.heirs(chip.lineage.last().unwrap_or(&chip.name));
        let twins = self.twins(chip).into_iter();
        let candidates = twins.filter(|twin| clan(twin) > clan(chip));
        candidates.min_by_key(|twin| (Reverse(self.heirs(&twin.name)), twin.lineage.len()))
    }

    /// The chips right under `parent`, or those at the top.
    pub fn children(&self, parent: Option<&Chip>) -> Vec<&'a Chip> {
        let name = |chip: Option<&Chip>| chip.map(|chip| chip.name.clone());
        let is_child = |chip: &&Chip| name(self.parent(chip)) == name(parent);
        self.0.iter().filter(is_child).collect()
    }

    fn heirs(&self, name: &String) -> usize {
        let extends = |other: &&Chip| other.lineage.contains(name);
        self.0.iter().filter(extends).count()
    }
}

/// What firmware for one chip would get wrong on the other, timing and start-up apart.
pub fn differences(a: &Chip, b: &Chip) -> Vec<&'static str> {
    let levels = |chip: &Chip| -> Vec<u8> {
        let levels = chip.brightness.levels.iter();
        levels.map(|level| level.code).collect()
    };
    let commands = |chip: &Chip| {
        let control = chip.control_command();
        let layout = (control.encode(|_| 0), control.fields.clone());
        (chip.write_command().opcode, layout, levels(chip))
    };
    let ram = |Chip { ram, .. }: &Chip| (ram.address_codes.clone(), ram.moved_segments.clone());
    let topics = [
        ("bus", wires(a) == wires(b)),
        ("commands", commands(a) == commands(b)),
        ("modes", a.modes == b.modes),
        ("RAM", ram(a) == ram(b)),
        ("keys", replies(a) == replies(b)),
    ];
    let differing = topics.into_iter().filter(|(_, is_same)| !is_same);
    differing.map(|(topic, _)| topic).collect()
}

/// The bus in a few words: `two-wire, MSB first, ACK`.
pub fn wires(chip: &Chip) -> String {
    let (style, framing) = (notation::bus_style(&chip.bus), &chip.framing);
    match chip.bus {
        Bus::ThreeWire { .. } if framing.headers.is_some() => format!("{style}, not whole bytes"),
        Bus::ThreeWire { bit_order, .. } => {
            let chain = framing.chain_filler.as_ref().map_or("", |_| ", chains");
            format!("{style}, {}{chain}", notation::bit_order(bit_order))
        }
        Bus::TwoWire { .. } if !framing.i2c_addresses.is_empty() => {
            format!("I²C, {}", notation::i2c_addresses(&framing.i2c_addresses))
        }
        Bus::TwoWire { bit_order, .. } => {
            let may_acknowledge = chip.bus.acknowledges() || framing.ack_is_optional;
            let ack = if may_acknowledge { "ACK" } else { "no ACK" };
            format!("{style}, {}, {ack}", notation::bit_order(bit_order))
        }
        Bus::Uart { .. } => style.into(),
    }
}

/// The bit or the code of each key, whatever its name.
fn replies(chip: &Chip) -> Vec<u8> {
    match chip.keys.as_ref().map(|keys| (keys, &keys.layout)) {
        None => Vec::new(),
        Some((keys, KeyLayout::Bits(_))) => keys.slots().iter().map(|(_, slot)| *slot).collect(),
        Some((_, KeyLayout::Codes { codes, .. })) => codes.iter().map(|key| key.code).collect(),
    }
}
