//! Which keys a reply names.

use ledchip_model::chip::{KeyBit, KeyLayout};

use super::events::Action;

/// `reply` has at least one byte. It may lack the last ones, since an MCU can stop early.
pub(super) fn read(layout: &KeyLayout, reply: &[u8]) -> Action {
    let mut held = Vec::new();
    let mut is_possible = true;
    match layout {
        KeyLayout::Bits(rows) => {
            for (row, byte) in rows.iter().zip(reply) {
                for bit in (0..8).filter(|bit| byte >> bit & 1 == 1) {
                    match &row[bit] {
                        KeyBit::Key(name) => held.push(name.clone()),
                        KeyBit::Zero => is_possible = false,
                        KeyBit::Undefined => {}
                    }
                }
            }
        }
        KeyLayout::Codes {
            codes,
            idle,
            held_bit,
        } => {
            let find = |byte: u8| codes.iter().find(|code| code.code == byte);
            let was_released = held_bit.is_some_and(|bit| find(reply[0] | 1 << bit).is_some());
            match find(reply[0]) {
                Some(code) => held.clone_from(&code.keys),
                None => is_possible = reply[0] == *idle || was_released,
            }
        }
    }
    Action::Keys { held, is_possible }
}
