//! What says that a frame is not for a chip.
//!
//! Only what a chip cannot take counts against it. Appliances clock too fast, fight the ACK, skip
//! the data command and write to bits with no pin, so none of that does.

use ledchip_model::chip::{BitOrder, Bus, Chip};
use ledchip_sim::Rule;
use ledchip_sim::decode::Action;

use crate::listener::Heard;

pub enum Fault {
    Rule(Rule),
    /// The frame does not have this many bytes, as all of a chain's have.
    Length(usize),
    Reply,
}

impl Fault {
    pub fn of(chip: &Chip, heard: &Heard<'_>) -> Option<Self> {
        let (decoded, frame) = (heard.decoded, &heard.decoded.frame);
        let chained_bytes = 2 * usize::from(chip.chain);
        if chip.framing.chain_filler.is_some() && frame.sent.len() != chained_bytes {
            return Some(Self::Length(chained_bytes));
        }
        let mut rules = heard.violations.iter().map(|violation| violation.rule);
        if let Some(rule) = rules.find(|rule| is_decisive(*rule)) {
            return Some(Self::Rule(rule));
        }
        // A reply of all ones is what a probe sees when the chip answers on another pin.
        let is_answered = frame.reply.iter().any(|byte| *byte != 0xFF);
        let is_impossible = |it: &Action| {
            matches!(
                it,
                Action::Keys {
                    is_possible: false,
                    ..
                }
            )
        };
        let has_typed_reply = heard.typed.is_some_and(|typed| !typed.reply.is_empty());
        let is_wrong_reply = (is_answered && decoded.actions.iter().any(is_impossible))
            || (has_typed_reply && frame.reply.is_empty());
        is_wrong_reply.then_some(Self::Reply)
    }

    /// The start of the frame, and what is wrong with it.
    pub fn describe(&self, heard: &Heard<'_>) -> String {
        const LONGEST: usize = 26;
        let mut bytes = heard.decoded.frame.to_string();
        if let Some((end, _)) = bytes.char_indices().nth(LONGEST) {
            bytes.replace_range(end.., " …");
        }
        match self {
            Self::Rule(rule) => format!("`{bytes}`: {rule}"),
            Self::Length(length) => format!("`{bytes}`: not {length} bytes long"),
            Self::Reply => format!("`{bytes}`: a reply that the chip cannot send"),
        }
    }
}

/// Whether a frame may be for another device. To an I²C controller, the commands of a chip
/// with no address are addresses.
pub fn is_foreign(chip: &Chip, heard: &Heard<'_>) -> bool {
    let (decoded, frame) = (heard.decoded, &heard.decoded.frame);
    let is_unknown = |first: &u8| chip.command_for(*first, None).is_none();
    matches!(decoded.actions[..], [Action::OtherAddress(_), ..])
        || (is_i2c_without_address(chip)
            && heard.typed.is_none_or(|typed| typed.is_two_wire)
            && !frame.cut_short
            && frame.sent.first().is_some_and(is_unknown))
}

/// Whether an I²C controller can drive the chip, if need be by ignoring its ACK.
fn is_i2c_without_address(chip: &Chip) -> bool {
    let is_i2c = matches!(
        chip.bus,
        Bus::TwoWire {
            bit_order: BitOrder::MsbFirst,
            ack: Some(_),
            ..
        }
    );
    is_i2c && chip.framing.i2c_addresses.is_empty()
}

/// Whether breaking the rule says that the frame is not for this chip.
fn is_decisive(rule: Rule) -> bool {
    use Rule::{CutShort, ExtraByte, Framing, Parity, PastEndOfRam, UnknownCommand};
    matches!(
        rule,
        UnknownCommand | PastEndOfRam | ExtraByte | CutShort | Parity | Framing
    )
}
