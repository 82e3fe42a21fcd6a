//! The rules of the wire, and reports of those that were broken.

use std::fmt;
use std::time::Duration;

use crate::time::Ns;

/// One breach of one rule.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// When the chip noticed it.
    pub at: Duration,
    /// What was broken.
    pub rule: Rule,
    /// For a limit on time: what was measured, and what is allowed.
    pub timing: Option<Timing>,
    /// For a rule about one byte: that byte.
    pub byte: Option<u8>,
}

impl Violation {
    pub(crate) fn new(now: Ns, rule: Rule) -> Self {
        Self {
            at: Duration::from_nanos(now),
            rule,
            timing: None,
            byte: None,
        }
    }
}

/// A span of time beside its limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Timing {
    /// What the chip saw.
    pub measured: Duration,
    /// The nearest that it allows.
    pub limit: Duration,
}

/// What a chip asks of its bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Rule {
    /// Two rising clocks were too close.
    ClockRate,
    /// Two rising clocks were too close for a key read.
    ReadClockRate,
    /// CLK was high too briefly.
    ClockHigh,
    /// CLK was low too briefly.
    ClockLow,
    /// The ninth clock was high too briefly.
    AckPulse,
    /// DIO changed too shortly before a rising clock.
    Setup,
    /// DIO changed too soon after a rising clock.
    Hold,
    /// STB was high too briefly between frames.
    StrobePulse,
    /// STB rose too soon after the last rising clock.
    ClockToStrobe,
    /// A start came too soon after a rising clock, or after a stop.
    StartSetup,
    /// CLK fell too soon after a start.
    StartHold,
    /// A stop came too soon after a rising clock.
    StopSetup,
    /// Key data was clocked too soon after the read command.
    ReadWait,
    /// CLK rose before DIO had reached its level.
    UndecidedLevel,
    /// CLK or STB turned back before it had reached the chip's threshold.
    LostPulse,
    /// A frame began before the chip had woken from power-on. It is ignored.
    PowerOnWait,
    /// A UART's bits were too short or too long. The frame is ignored.
    Baud,
    /// The line idled too long for one UART frame, and too briefly for two.
    ByteGap,
    /// A UART byte had the wrong parity. The frame is ignored.
    Parity,
    /// A UART byte had no stop bit, or an edge inside a bit. The frame is ignored.
    Framing,
    /// A byte is no command of this chip, or sets a test bit or a forbidden code. It is ignored.
    UnknownCommand,
    /// RAM data came with no data command since power-on, or since keys or a port were used.
    /// In the second case it is ignored.
    NoDataCommand,
    /// An address lay past the end of RAM, or auto-increment ran past it. The data is ignored.
    PastEndOfRam,
    /// A frame had more bytes, or read more, than its command allows, or than a chain holds.
    ExtraByte,
    /// The display was switched on before a mode was set. Nothing lights.
    NoMode,
    /// The MCU pulled DIO low while the chip sent a key bit.
    DioHeldInReply,
    /// The MCU drove DIO high while the chip pulled it low.
    Contention,
    /// A frame ended inside a byte or a command. Its whole bytes count, and the rest is dropped.
    /// In a daisy chain, each chip acts on the 16 bits that it then holds, though some are stale.
    CutShort,
}

impl Rule {
    /// Whether the rule is about when edges come, and not about what they say.
    pub fn is_timing(self) -> bool {
        // The timing rules are declared first.
        self <= Self::ByteGap
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ClockRate => "the clock period is too short",
            Self::ReadClockRate => "the clock period is too short for a key read",
            Self::ClockHigh => "CLK is high too briefly",
            Self::ClockLow => "CLK is low too briefly",
            Self::AckPulse => "the ninth clock is high too briefly",
            Self::Setup => "DIO changes too shortly before CLK rises",
            Self::Hold => "DIO changes too soon after CLK rises",
            Self::StrobePulse => "STB is high too briefly",
            Self::ClockToStrobe => "STB rises too soon after CLK",
            Self::StartSetup => "a start comes too soon after a rising clock or a stop",
            Self::StartHold => "CLK falls too soon after a start",
            Self::StopSetup => "a stop comes too soon after CLK rises",
            Self::ReadWait => "key data is clocked too soon after the read command",
            Self::UndecidedLevel => "CLK rises before DIO has reached its level",
            Self::LostPulse => "CLK or STB turns back before it reaches the chip's threshold",
            Self::PowerOnWait => "a frame comes too soon after power-on",
            Self::Baud => "the bit time is outside the chip's range",
            Self::ByteGap => "the line idles too long for one frame, and too briefly for two",
            Self::Parity => "the parity is wrong",
            Self::Framing => "a byte has no stop bit, or an edge inside a bit",
            Self::UnknownCommand => "an unknown or forbidden command",
            Self::NoDataCommand => "RAM data with no data command before it",
            Self::PastEndOfRam => "a write past the end of RAM",
            Self::ExtraByte => "more bytes than the command allows",
            Self::NoMode => "the display is switched on before a mode is set",
            Self::DioHeldInReply => "the MCU pulls DIO low while the chip sends keys",
            Self::Contention => "the MCU drives DIO high while the chip pulls it low",
            Self::CutShort => "a frame is cut short",
        })
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {:?}: {}", self.at, self.rule)?;
        if let Some(Timing { measured, limit }) = self.timing {
            write!(f, " ({measured:?}; the limit is {limit:?})")?;
        }
        if self.at.is_zero() && self.rule.is_timing() {
            f.write_str("; no time has passed, so is the bus's delay this simulator's `delay()`?")?;
        }
        self.byte.map_or(Ok(()), |byte| write!(f, " ({byte:02X})"))
    }
}

/// Reads as a sentence, because this is what a failed `assert_eq!` prints.
impl fmt::Debug for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} {self}", self.rule)
    }
}
