//! A passive decoder: it follows the wires as a chip would, and never answers.
//!
//! The simulated device is this decoder with keys and an output added, so a capture and a
//! simulation are read by the same code. From the wires inwards:
//!
//! | module | reads |
//! |---|---|
//! | `sampled` | an analyser's samples, as edges |
//! | `clocked`, `serial` | edges, as bytes; they also check the timing |
//! | `reader`, with `headers` and `chain` | a frame's bytes, as commands and a reply |
//! | `commands`, with `addresses` and `registers` | commands, as changes to the [`State`] |

mod addresses;
mod bits;
mod chain;
mod clocked;
mod commands;
mod events;
mod headers;
mod keys;
mod meaning;
mod reader;
mod registers;
mod sampled;
mod serial;
mod state;

use std::sync::Arc;

use ledchip_model::chip::{Chip, Header};

pub use events::{Action, Decoded, Event, Extent};
pub use sampled::Levels;
pub use state::State;

pub(crate) use clocked::Answer;
pub(crate) use commands::Request;

use crate::time::{LATEST, NEVER, Ns};
use crate::wire::Wire;
use clocked::Clocked;
use reader::Reader;
use registers::Registers;
use sampled::Sampled;
use serial::Serial;

/// What a simulated chip knows of DIO at an edge, and an analyser does not.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Insight {
    /// Whether DIO has not reached the level that the MCU gave it.
    pub is_undecided: bool,
    /// Whether a chip's own output caused the last edge of DIO.
    pub is_moved_by_chip: bool,
}

#[derive(Clone, Debug)]
enum Receiver {
    Clocked(Box<Clocked>),
    Serial(Serial),
}

/// Reads the traffic to one chip, or to one chain.
///
/// Times are in nanoseconds. Its memory is bounded, as long as [`next_event`](Self::next_event) is
/// drained after each call that feeds it; [`state`](Self::state) is then that after the frame.
#[derive(Clone, Debug)]
pub struct Decoder {
    receiver: Receiver,
    reader: Reader,
    sampled: Sampled,
    /// `None` before the first sample.
    levels: Option<Levels>,
    now: Ns,
}

impl Decoder {
    /// A decoder that joins a chip at work, whose state it does not know.
    pub fn new(chip: impl Into<Arc<Chip>>) -> Self {
        let chip = chip.into();
        let receiver = match Clocked::new(&chip) {
            Some(clocked) => Receiver::Clocked(Box::new(clocked)),
            None => Receiver::Serial(Serial::new(&chip.bus)),
        };
        Self {
            receiver,
            reader: Reader::new(chip),
            sampled: Sampled::default(),
            levels: None,
            now: 0,
        }
    }

    /// Follows the chip at this address, and not the first of the chip's addresses that is seen.
    pub fn set_i2c_address(&mut self, address: u8) {
        self.reader.own_address = Some(address);
    }

    /// Reports no time that misses its limit by one sample period or less.
    pub fn allow_for_sample_period(&mut self, period_ns: u64) {
        self.reader.events().slack = period_ns.min(LATEST);
    }

    /// Takes the levels at a change of any wire. The first call gives those at the capture's start.
    /// A time before the last one counts as the last one.
    pub fn sample(&mut self, at_ns: u64, levels: Levels) {
        let now = self.advance_to(at_ns);
        let reader = &mut self.reader;
        match (&mut self.receiver, self.levels.replace(levels)) {
            (Receiver::Clocked(clocked), Some(old)) => {
                self.sampled.change(now, old, levels, clocked, reader);
            }
            (Receiver::Clocked(clocked), None) => {
                if clocked.has_strobe() && !levels.stb {
                    clocked.begin(now, reader);
                    reader.miss_start();
                }
            }
            (Receiver::Serial(serial), Some(old)) => {
                if old.dio != levels.dio {
                    serial.on_edge(now, levels.dio, reader);
                }
            }
            (Receiver::Serial(serial), None) => serial.join(now),
        }
    }

    /// Takes a frame as a description's `sequences` spell it, in place of samples: with no I²C
    /// address, and with its header apart. Bytes after a read command are its reply.
    pub fn typed_frame(&mut self, at_ns: u64, header: Option<Header>, bytes: &[u8]) {
        let now = self.advance_to(at_ns);
        self.reader.read_typed(now, header, bytes);
    }

    /// Says that the capture ends here, and reports the frame under way.
    pub fn finish(&mut self, at_ns: u64) {
        let now = self.advance_to(at_ns);
        let reader = &mut self.reader;
        match &mut self.receiver {
            Receiver::Clocked(clocked) => {
                self.sampled.confirm_stop(clocked, reader);
                if clocked.is_in_frame() {
                    reader.miss_end();
                    clocked.end(now, reader);
                }
            }
            Receiver::Serial(serial) => serial.finish(now, reader),
        }
    }

    /// Takes the oldest event.
    #[inline]
    pub fn next_event(&mut self) -> Option<Event> {
        self.reader.events().queue.pop_front()
    }

    /// What the chip holds now.
    pub fn state(&self) -> &State {
        &self.reader.interpreter.state
    }

    /// What one of this decoder's frames means, in the description's words.
    pub fn meaning(&self, frame: &Decoded) -> String {
        meaning::of_frame(self.state().chip(), frame)
    }

    /// Lets time pass, which may end a UART's frame, and returns the time.
    pub(crate) fn advance_to(&mut self, time: Ns) -> Ns {
        self.now = time.min(LATEST).max(self.now);
        if let Receiver::Serial(serial) = &mut self.receiver {
            while serial.deadline <= self.now {
                serial.on_deadline(&mut self.reader);
            }
        }
        self.now
    }
}

/// What the simulated device needs besides.
impl Decoder {
    /// A decoder that knows everything, since the chip has just been powered. `random_byte` fills
    /// its RAM.
    pub(crate) fn at_power_on(
        chip: Arc<Chip>,
        now: Ns,
        mut random_byte: impl FnMut() -> u8,
    ) -> Self {
        let mut decoder = Self::new(chip.clone());
        decoder.reader.powered_at = Some(now);
        for registers in &mut decoder.reader.interpreter.state.registers {
            let ram = (0..chip.ram.bytes).map(|_| random_byte()).collect();
            *registers = Registers::at_power_on(&chip, ram);
        }
        decoder
    }

    pub(crate) fn power_off(&mut self) {
        let chips = &mut self.reader.interpreter.state.registers;
        chips.iter_mut().for_each(Registers::power_off);
    }

    /// Takes one edge, in place of a sample. `levels` are those after it.
    pub(crate) fn edge(&mut self, now: Ns, wire: Wire, levels: Levels, dio: Insight) -> Answer {
        let reader = &mut self.reader;
        let clocked = match &mut self.receiver {
            Receiver::Clocked(clocked) => clocked,
            Receiver::Serial(serial) => {
                serial.on_edge(now, levels.dio, reader);
                return Answer::Unchanged;
            }
        };
        match wire {
            Wire::Stb => clocked.on_strobe(now, levels.stb, reader),
            Wire::Clk if levels.clk => {
                clocked.on_rising_clock(now, levels.dio, dio.is_undecided, reader)
            }
            Wire::Clk => clocked.on_falling_clock(now, reader),
            Wire::Dio if dio.is_moved_by_chip => {
                clocked.on_data_from_chip(now);
                Answer::Unchanged
            }
            Wire::Dio => clocked.on_data(now, levels.dio, levels.clk, reader),
        }
    }

    /// When time alone may next end a frame.
    pub(crate) fn deadline(&self) -> Ns {
        match &self.receiver {
            Receiver::Clocked(_) => NEVER,
            Receiver::Serial(serial) => serial.deadline,
        }
    }

    pub(crate) fn is_in_clocked_frame(&self) -> bool {
        matches!(&self.receiver, Receiver::Clocked(clocked) if clocked.is_in_frame())
    }

    /// The request whose reply has just begun, once.
    pub(crate) fn take_request(&mut self) -> Option<Request> {
        self.reader.new_request.take()
    }
}
