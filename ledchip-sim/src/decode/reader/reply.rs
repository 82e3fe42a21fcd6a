//! The part of a frame that the chip sends.

use super::{MAX_FRAME_BYTES, Phase, Reader};
use crate::decode::commands::Request;
use crate::decode::events::Action;
use crate::decode::keys;

impl Reader {
    pub fn is_replying(&self) -> bool {
        matches!(self.phase, Phase::Reply(_))
    }

    /// The index of the next byte of the reply, if the chip has one more to send.
    pub fn reply_index(&self) -> Option<usize> {
        let index = self.decoded.frame.reply.len();
        matches!(self.phase, Phase::Reply(length) if index < length).then_some(index)
    }

    /// Takes the ninth bit of a byte from the chip. On I²C, a high one ends the reply.
    pub fn take_mcu_ack(&mut self, is_low: bool) {
        if !is_low && self.has_address() {
            self.phase = Phase::Reply(self.decoded.frame.reply.len());
        }
    }

    /// Whether this frame's last command wants a reply whose length is known.
    pub(super) fn has_just_asked(&self) -> bool {
        let asked = matches!(
            self.interpreter.actions.last(),
            Some(Action::Command { .. })
        );
        self.phase == Phase::Commands && asked && self.reply_length() > 0
    }

    pub(super) fn begin_reply(&mut self) {
        // A capture may have missed the command that an I²C read answers.
        let is_unknown = self.powered_at.is_none() && self.interpreter.state.changes == 0;
        self.phase = Phase::Reply(if is_unknown {
            MAX_FRAME_BYTES
        } else {
            self.reply_length()
        });
        self.new_request = self.interpreter.request;
    }

    pub(super) fn read_reply(&mut self) {
        let reply = &self.decoded.frame.reply;
        let action = match (self.interpreter.request, &self.chip.keys, reply.first()) {
            (Some(Request::Keys { .. }), Some(keys), Some(_)) => keys::read(&keys.layout, reply),
            (Some(Request::Input { mask, .. }), _, Some(byte)) => {
                Action::Input { value: byte & mask }
            }
            _ => return,
        };
        self.interpreter.actions.push(action);
    }

    fn reply_length(&self) -> usize {
        match (self.interpreter.request, &self.chip.keys) {
            (Some(Request::Keys { .. }), Some(keys)) => keys.reply_bytes(),
            (Some(Request::Input { .. }), _) => 1,
            _ => 0,
        }
    }
}
