//! The keys that are held, and the chip's report of them.

use std::collections::BTreeSet;
use std::string::String;
use std::vec;
use std::vec::Vec;

use ledchip_model::chip::{KeyBit, KeyLayout};

use super::noise::Noise;

#[derive(Debug, Default)]
pub struct Keypad {
    pub forced_reply: Option<Vec<u8>>,
    /// The last code that was reported as held.
    pub last_code: Option<u8>,
    held: BTreeSet<String>,
}

impl Keypad {
    pub fn set(&mut self, name: &str, held: bool) {
        match held {
            true => self.held.insert(name.into()),
            false => self.held.remove(name),
        };
    }

    pub fn is_held(&self, name: &str) -> bool {
        self.held.contains(name)
    }

    pub fn reply(&mut self, layout: &KeyLayout, scanning: bool, noise: &mut Noise) -> Vec<u8> {
        let is_held = |name: &String| scanning && self.held.contains(name);
        let mut reply: Vec<u8> = match layout {
            KeyLayout::Bits(rows) => {
                let mut level = |bit: &KeyBit| match bit {
                    KeyBit::Key(name) => is_held(name).into(),
                    KeyBit::Zero => 0,
                    KeyBit::Undefined => noise.byte() & 1,
                };
                let byte = |row: &[KeyBit; 8]| (0..8).map(|at| level(&row[at]) << at).sum::<u8>();
                rows.iter().map(byte).collect()
            }
            KeyLayout::Codes {
                codes,
                idle,
                held_bit,
            } => {
                // A pair wins over a single key, and otherwise the first that is listed.
                let candidates = codes.iter().filter(|code| code.keys.iter().all(is_held));
                let winner = candidates.rev().max_by_key(|code| code.keys.len());
                let held = winner.map(|winner| winner.code);
                self.last_code = held.or(self.last_code);
                let released = (self.last_code.zip(*held_bit)).map(|(code, at)| code & !(1 << at));
                vec![held.or(released).unwrap_or(*idle)]
            }
        };
        if let Some(forced) = &self.forced_reply {
            for (index, byte) in reply.iter_mut().enumerate() {
                *byte = forced.get(index).copied().unwrap_or(0xFF);
            }
        }
        reply
    }
}
