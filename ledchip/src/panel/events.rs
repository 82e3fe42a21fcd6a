//! Debounced key events.

use core::fmt::{self, Debug};

use super::HasButtons;
use super::stopwatch::{Stopwatch, divide};
use crate::HasKeys;

/// Something that a key did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum KeyEvent<K> {
    /// It went down, and stayed down for the debounce time.
    Press(K),
    /// It has been held for the long-press time. This comes once per press.
    LongPress(K),
    /// It is still held, a repeat time after the long press or the last repeat.
    Repeat(K),
    /// It came up, and stayed up for the debounce time.
    Release(K),
}

/// What `read_keys` returns: a chip's [`Keys`](crate::Keys), or a panel's [`Keys`](super::Keys).
pub trait KeySet: sealed::Sealed + Copy + Debug + FromIterator<Self::Key> {
    /// The enum of the keys.
    type Key: Copy + Eq + Debug + 'static;

    #[doc(hidden)]
    const ALL: &'static [Self::Key];
    #[doc(hidden)]
    type PerKey<T: Copy>: Copy + AsRef<[T]> + AsMut<[T]>;
    #[doc(hidden)]
    fn per_key<T: Copy>(value: T) -> Self::PerKey<T>;
    #[doc(hidden)]
    fn holds(&self, key: Self::Key) -> bool;
}

mod sealed {
    pub trait Sealed {}
}

macro_rules! key_sets {
    ($($set:ty where $owner:ident: $bound:ident;)*) => {$(
        impl<$owner: $bound> sealed::Sealed for $set {}
        impl<$owner: $bound> KeySet for $set {
            type Key = $owner::Key;
            const ALL: &'static [Self::Key] = $owner::KEYS;
            type PerKey<T: Copy> = $owner::PerKey<T>;

            fn per_key<T: Copy>(value: T) -> Self::PerKey<T> {
                $owner::per_key(value)
            }

            fn holds(&self, key: Self::Key) -> bool {
                self.contains(key)
            }
        }
    )*};
}

key_sets! {
    crate::Keys<C> where C: HasKeys;
    super::Keys<P> where P: HasButtons;
}

/// Turns readings of the keys into debounced events. Each key has timers of its own.
///
/// It does no I/O, so it serves panels and bare chips, blocking or async: give
/// [`update`](Self::update) each result of `read_keys`.
#[derive(Clone)]
pub struct KeyEvents<S: KeySet> {
    timing: Timing,
    stopwatch: Stopwatch,
    keys: S::PerKey<KeyState>,
}

#[derive(Clone, Copy, Debug)]
struct Timing {
    debounce_ms: u8,
    long_press_ms: u16,
    repeat_ms: u16,
}

impl<S: KeySet> KeyEvents<S> {
    /// Debounces for 20 ms, gives a long press after 800 ms, and then repeats every 200 ms.
    pub fn new() -> Self {
        Self {
            timing: Timing {
                debounce_ms: 20,
                long_press_ms: 800,
                repeat_ms: 200,
            },
            stopwatch: Stopwatch::STOPPED,
            keys: S::per_key(KeyState::UP),
        }
    }

    /// Sets how long a change must last to count. With zero, the first reading counts.
    #[must_use]
    pub fn debounce_ms(mut self, ms: u8) -> Self {
        self.timing.debounce_ms = ms;
        self
    }

    /// Sets the time from a press to its long press. With zero there is none, and no repeat.
    #[must_use]
    pub fn long_press_ms(mut self, ms: u16) -> Self {
        self.timing.long_press_ms = ms;
        self
    }

    /// Sets the time between repeats. With zero there are none.
    #[must_use]
    pub fn repeat_ms(mut self, ms: u16) -> Self {
        self.timing.repeat_ms = ms;
        self
    }

    /// Takes a reading made at `now_ms`, and gives the events that it brings, at most one per key.
    ///
    /// The counter may wrap, but never goes back. Presses and releases that are not taken from the
    /// iterator wait their turn in later calls; so does a long press or repeat, while its key is down.
    pub fn update(&mut self, held: S, now_ms: u32) -> impl Iterator<Item = KeyEvent<S::Key>> {
        let elapsed_ms = self.stopwatch.lap(now_ms);
        let timing = self.timing;
        for (state, key) in self.keys.as_mut().iter_mut().zip(S::ALL) {
            state.observe(held.holds(*key), elapsed_ms, timing);
        }
        let keys = self.keys.as_mut().iter_mut().zip(S::ALL);
        keys.filter_map(move |(state, key)| state.take_event(*key, timing))
    }

    /// The keys that are down, debounced, whether or not their events have been taken.
    pub fn held(&self) -> S {
        let keys = self.keys.as_ref().iter().zip(S::ALL);
        keys.filter(|(state, _)| state.is_held())
            .map(|(_, key)| *key)
            .collect()
    }
}

impl<S: KeySet> Default for KeyEvents<S> {
    fn default() -> Self {
        Self::new()
    }
}

impl<S: KeySet> Debug for KeyEvents<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("KeyEvents")
            .field("timing", &self.timing)
            .field("held", &self.held())
            .finish_non_exhaustive()
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Up,
    Pressed,
    LongPressed,
}

/// Timers count time spent and saturate, so that no gap between readings can confuse them.
#[derive(Clone, Copy)]
struct KeyState {
    phase: Phase,
    /// The last reading.
    down: bool,
    /// How long the readings have been the same.
    steady_ms: u8,
    /// The time since the press, long press or repeat.
    held_ms: u16,
    /// How many presses and releases have not been taken. They alternate, and end in `phase`.
    untaken: u8,
}

impl KeyState {
    const UP: Self = Self {
        phase: Phase::Up,
        down: false,
        steady_ms: 0,
        held_ms: 0,
        untaken: 0,
    };

    fn observe(&mut self, down: bool, elapsed_ms: u32, timing: Timing) {
        let elapsed_ms = u16::try_from(elapsed_ms).unwrap_or(u16::MAX);
        let steady_ms = u16::from(self.steady_ms).saturating_add(elapsed_ms);
        self.steady_ms = if down == self.down {
            u8::try_from(steady_ms).unwrap_or(u8::MAX)
        } else {
            0
        };
        self.down = down;
        self.held_ms = self.held_ms.saturating_add(elapsed_ms);
        if self.steady_ms >= timing.debounce_ms && down != self.is_held() {
            self.phase = if down { Phase::Pressed } else { Phase::Up };
            self.held_ms = 0;
            // With no more room, a press is forgotten together with its release.
            self.untaken = self.untaken.checked_add(1).unwrap_or(u8::MAX - 1);
        }
    }

    fn is_held(&self) -> bool {
        self.phase != Phase::Up
    }

    fn take_event<K>(&mut self, key: K, timing: Timing) -> Option<KeyEvent<K>> {
        if let Some(later) = self.untaken.checked_sub(1) {
            self.untaken = later;
            return Some(match self.is_held() == (later % 2 == 0) {
                true => KeyEvent::Press(key),
                false => KeyEvent::Release(key),
            });
        }
        match (self.phase, self.down) {
            (Phase::Pressed, true) if self.has_waited(timing.long_press_ms) => {
                (self.phase, self.held_ms) = (Phase::LongPressed, 0);
                Some(KeyEvent::LongPress(key))
            }
            (Phase::LongPressed, true) if self.has_waited(timing.repeat_ms) => {
                // Keeps the rhythm when a reading is late, with no burst to catch up.
                let (_, late_ms) = divide(self.held_ms.into(), timing.repeat_ms.into());
                self.held_ms = late_ms as u16;
                Some(KeyEvent::Repeat(key))
            }
            _ => None,
        }
    }

    fn has_waited(&self, wait_ms: u16) -> bool {
        wait_ms != 0 && self.held_ms >= wait_ms
    }
}
