//! The timers of one key.

use super::KeyEvent;
use crate::draw::Divide;

#[derive(Clone, Copy, Debug)]
pub(super) struct Timing {
    pub debounce_ms: u8,
    pub long_press_ms: u16,
    pub repeat_ms: u16,
    pub gives_clicks: bool,
    pub double_click_ms: u16,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Up,
    Pressed,
    LongPressed,
    /// Up after a click, which a second one may yet make a double click.
    Clicked,
    /// Down for that second one.
    PressedAgain,
}

/// Timers count time spent and saturate, so that no gap between readings can confuse them.
#[derive(Clone, Copy)]
pub(super) struct KeyState {
    phase: Phase,
    /// The flags below. Sharing a byte keeps a key at six.
    flags: u8,
    /// How long the readings have been the same.
    steady_ms: u8,
    /// The time since the press, long press, repeat or release.
    phase_ms: u16,
    /// How many presses and releases have not been taken. They alternate, and end in `phase`.
    untaken: u8,
}

/// The last reading.
const IS_DOWN: u8 = 1;
const UNTAKEN_CLICK: u8 = 1 << 1;
const UNTAKEN_DOUBLE_CLICK: u8 = 1 << 2;

impl KeyState {
    pub const UP: Self = Self {
        phase: Phase::Up,
        flags: 0,
        steady_ms: 0,
        phase_ms: 0,
        untaken: 0,
    };

    pub fn observe(&mut self, down: bool, elapsed_ms: u32, timing: Timing) {
        let elapsed_ms = u16::try_from(elapsed_ms).unwrap_or(u16::MAX);
        let steady_ms = u16::from(self.steady_ms).saturating_add(elapsed_ms);
        self.steady_ms = if down == self.take_flag(IS_DOWN) {
            u8::try_from(steady_ms).unwrap_or(u8::MAX)
        } else {
            0
        };
        self.flags |= IS_DOWN * u8::from(down);
        self.phase_ms = self.phase_ms.saturating_add(elapsed_ms);
        if self.phase == Phase::Clicked && self.phase_ms > timing.double_click_ms {
            self.phase = Phase::Up;
            self.flags |= UNTAKEN_CLICK;
        }
        if self.steady_ms >= timing.debounce_ms && down != self.is_held() {
            self.press_or_release(timing);
        }
    }

    fn press_or_release(&mut self, timing: Timing) {
        let (phase, click) = match self.phase {
            Phase::Up => (Phase::Pressed, 0),
            Phase::Clicked => (Phase::PressedAgain, 0),
            Phase::Pressed if timing.double_click_ms > 0 => (Phase::Clicked, 0),
            Phase::Pressed if timing.gives_clicks => (Phase::Up, UNTAKEN_CLICK),
            Phase::PressedAgain => (Phase::Up, UNTAKEN_DOUBLE_CLICK),
            Phase::Pressed | Phase::LongPressed => (Phase::Up, 0),
        };
        (self.phase, self.phase_ms) = (phase, 0);
        self.flags |= click;
        // With no more room, a press is forgotten together with its release.
        self.untaken = self.untaken.checked_add(1).unwrap_or(u8::MAX - 1);
    }

    pub fn is_held(&self) -> bool {
        !matches!(self.phase, Phase::Up | Phase::Clicked)
    }

    /// Takes one of a reading's three events: a click that was waiting, what the key did, and the
    /// click that this ends.
    pub fn take_event(&mut self, nth: usize, timing: Timing) -> Option<KeyEvent<()>> {
        if self.phase == Phase::PressedAgain && self.has_been_down_for(timing.long_press_ms) {
            // The second press is no click, so the first was a single one.
            self.phase = Phase::Pressed;
            self.flags |= UNTAKEN_CLICK;
        }
        if nth == 1 {
            self.take_movement(timing)
        } else {
            self.take_click()
        }
    }

    fn take_movement(&mut self, timing: Timing) -> Option<KeyEvent<()>> {
        if let Some(later) = self.untaken.checked_sub(1) {
            self.untaken = later;
            let is_press = self.is_held() == (later % 2 == 0);
            return Some(if is_press {
                KeyEvent::Press(())
            } else {
                KeyEvent::Release(())
            });
        }
        match self.phase {
            Phase::Pressed if self.has_been_down_for(timing.long_press_ms) => {
                (self.phase, self.phase_ms) = (Phase::LongPressed, 0);
                Some(KeyEvent::LongPress(()))
            }
            Phase::LongPressed if self.has_been_down_for(timing.repeat_ms) => {
                // Keeps the rhythm when a reading is late, with no burst to catch up.
                let (_, late_ms) = u32::from(self.phase_ms).divide(timing.repeat_ms.into());
                self.phase_ms = late_ms as u16;
                Some(KeyEvent::Repeat(()))
            }
            _ => None,
        }
    }

    fn take_click(&mut self) -> Option<KeyEvent<()>> {
        let has_untaken_release = self.untaken > u8::from(self.is_held());
        if has_untaken_release {
            None
        } else if self.take_flag(UNTAKEN_CLICK) {
            Some(KeyEvent::Click(()))
        } else {
            self.take_flag(UNTAKEN_DOUBLE_CLICK)
                .then_some(KeyEvent::DoubleClick(()))
        }
    }

    /// Clears a flag, and tells whether it was set.
    fn take_flag(&mut self, flag: u8) -> bool {
        let was_set = self.flags & flag != 0;
        self.flags &= !flag;
        was_set
    }

    /// A wait of zero is one that is switched off.
    fn has_been_down_for(&self, wait_ms: u16) -> bool {
        self.flags & IS_DOWN != 0 && wait_ms != 0 && self.phase_ms >= wait_ms
    }
}
