//! What a simulated chip remembers of the wire and of its LEDs.

use std::time::Duration;

use crate::frame::Frame;
use crate::time::Ns;
use crate::violation::Violation;
use crate::wire::Edge;

/// What the LEDs showed, from one moment until the next change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shown {
    /// When it began.
    pub at: Duration,
    /// The RAM bits whose LEDs were lit, by address.
    pub lit_ram: Vec<u8>,
}

#[derive(Debug, Default)]
pub(crate) struct Log {
    pub frames: Vec<Frame>,
    pub violations: Vec<Violation>,
    pub history: Vec<Shown>,
    pub edges: Vec<Edge>,
}

impl Log {
    /// Notes a frame. On I²C a reply is a transfer of its own, which joins the frame that asked.
    pub fn add_frame(&mut self, frame: Frame) {
        let is_only_reply = frame.sent.is_empty() && !frame.reply.is_empty();
        match self.frames.last_mut() {
            Some(last) if is_only_reply && last.reply.is_empty() && !last.cut_short => {
                (last.end, last.reply, last.cut_short) = (frame.end, frame.reply, frame.cut_short);
            }
            _ => self.frames.push(frame),
        }
    }

    /// Notes what is lit, if it has changed.
    pub fn show(&mut self, now: Ns, lit_ram: Vec<u8>) {
        if self.history.last().map(|last| &last.lit_ram) != Some(&lit_ram) {
            let at = Duration::from_nanos(now);
            self.history.push(Shown { at, lit_ram });
        }
    }
}
