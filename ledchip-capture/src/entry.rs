//! One frame of a listing.

use ledchip_sim::Rule;
use ledchip_sim::decode::{Action, Extent};

use crate::listener::Heard;

/// One frame of a listing.
pub struct Entry<'a> {
    pub(crate) heard: Heard<'a>,
}

impl Entry<'_> {
    /// When the frame began. Typed frames may have no time.
    pub fn at_ns(&self) -> Option<u64> {
        self.heard.span_ns().map(|(start, _)| start)
    }

    /// The frame in hex, with its reply after an arrow.
    pub fn hex(&self) -> String {
        let hex = self.heard.decoded.frame.to_string();
        match hex.split_once('→') {
            Some((sent, _)) if self.heard.is_reply_unknown() => {
                format!(
                    "{sent}→{}",
                    " ??".repeat(self.heard.decoded.frame.reply.len())
                )
            }
            _ => hex,
        }
    }

    /// The bytes to the chip.
    pub fn sent(&self) -> &[u8] {
        &self.heard.decoded.frame.sent
    }

    /// The bytes from the chip, if they are known.
    pub fn reply(&self) -> &[u8] {
        if self.heard.is_reply_unknown() {
            return &[];
        }
        &self.heard.decoded.frame.reply
    }

    /// What it does, in the words of the chip's description.
    pub fn meaning(&self) -> String {
        let (decoder, decoded) = (self.heard.decoder, self.heard.decoded);
        if !self.heard.is_reply_unknown() {
            return decoder.meaning(decoded);
        }
        let mut known = decoded.clone();
        known
            .actions
            .retain(|it| !matches!(it, Action::Keys { .. } | Action::Input { .. }));
        decoder.meaning(&known)
    }

    /// Whether the capture has all of it.
    pub fn is_whole(&self) -> bool {
        self.heard.decoded.extent == Extent::Whole
    }

    /// The keys that it reads as held, if it reads keys.
    pub fn keys(&self) -> Option<&[String]> {
        let mut actions = self.heard.decoded.actions.iter();
        actions.find_map(|action| match action {
            _ if self.heard.is_reply_unknown() => None,
            Action::Keys { held, is_possible } => is_possible.then_some(&held[..]),
            _ => None,
        })
    }

    /// Those of the rules that it breaks which its meaning does not tell of.
    pub fn unmentioned_rules(&self) -> Vec<Rule> {
        let mut rules = self.broken_rules();
        rules.retain(|rule| *rule != Rule::CutShort);
        for action in &self.heard.decoded.actions {
            if let Action::Ignored { rule: told, .. } = action {
                rules.retain(|rule| rule != told);
            }
        }
        rules
    }

    /// The rules that it breaks, each once.
    pub fn broken_rules(&self) -> Vec<Rule> {
        let mut rules: Vec<Rule> = self
            .heard
            .violations
            .iter()
            .map(|violation| violation.rule)
            .collect();
        rules.sort_unstable();
        rules.dedup();
        rules
    }
}
