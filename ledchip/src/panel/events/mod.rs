//! Debounced key events.

mod key_set;
mod key_state;

use core::fmt::{self, Debug};

pub use key_set::{KeySet, OneKey};
use key_state::{KeyState, Timing};

use crate::draw::Stopwatch;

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
    /// It was pressed and released, with no long press. See [`KeyEvents::clicks`].
    Click(K),
    /// It was clicked twice in quick succession. See [`KeyEvents::double_click_ms`].
    DoubleClick(K),
}

impl KeyEvent<()> {
    fn of<K>(self, key: K) -> KeyEvent<K> {
        match self {
            Self::Press(()) => KeyEvent::Press(key),
            Self::LongPress(()) => KeyEvent::LongPress(key),
            Self::Repeat(()) => KeyEvent::Repeat(key),
            Self::Release(()) => KeyEvent::Release(key),
            Self::Click(()) => KeyEvent::Click(key),
            Self::DoubleClick(()) => KeyEvent::DoubleClick(key),
        }
    }
}

/// Turns readings of the keys into debounced events. Each key has timers of its own.
///
/// It does no I/O, so it serves panels and bare chips, blocking or async: give
/// [`update`](Self::update) or [`poll`](Self::poll) each result of `read_keys`.
#[derive(Clone)]
pub struct KeyEvents<S: KeySet> {
    timing: Timing,
    stopwatch: Stopwatch,
    /// `None` until the first reading, as a `const fn` cannot fill an array that a trait names.
    keys: Option<S::PerKey<KeyState>>,
}

/// See [`KeyState::take_event`].
const EVENTS_PER_KEY: usize = 3;

impl<S: KeySet> KeyEvents<S> {
    /// Debounces for 20 ms, gives a long press after 800 ms, and then repeats every 200 ms.
    pub const fn new() -> Self {
        Self {
            timing: Timing {
                debounce_ms: 20,
                long_press_ms: 800,
                repeat_ms: 200,
                gives_clicks: false,
                double_click_ms: 0,
            },
            stopwatch: Stopwatch::STOPPED,
            keys: None,
        }
    }

    /// Sets how long a change must last to count. With zero, the first reading counts.
    #[must_use]
    pub const fn debounce_ms(mut self, ms: u8) -> Self {
        self.timing.debounce_ms = ms;
        self
    }

    /// Sets the time from a press to its long press. With zero there is none, and no repeat.
    #[must_use]
    pub const fn long_press_ms(mut self, ms: u16) -> Self {
        self.timing.long_press_ms = ms;
        self
    }

    /// Sets the time between repeats. With zero there are none.
    #[must_use]
    pub const fn repeat_ms(mut self, ms: u16) -> Self {
        self.timing.repeat_ms = ms;
        self
    }

    /// Also gives a [`Click`](KeyEvent::Click), after the release of each press that was not long.
    #[must_use]
    pub const fn clicks(mut self) -> Self {
        self.timing.gives_clicks = true;
        self
    }

    /// Gives clicks, and a [`DoubleClick`](KeyEvent::DoubleClick) in place of two if the second
    /// press comes within this time of the first release. A single click then comes this much
    /// later. With zero there are no double clicks.
    #[must_use]
    pub const fn double_click_ms(mut self, ms: u16) -> Self {
        self.timing.double_click_ms = ms;
        self.clicks()
    }

    /// Takes a reading made at `now_ms`, and gives the events that it brings: at most one per key,
    /// and a click if those were asked for.
    ///
    /// The counter may wrap, but never goes back. Presses and releases that are not taken from the
    /// iterator wait their turn in later calls. So does a long press or repeat, while its key is
    /// down, and a key's last click and double click.
    pub fn update(&mut self, held: S, now_ms: u32) -> impl Iterator<Item = KeyEvent<S::Key>> {
        let timing = self.timing;
        let states = self.observe(held, now_ms);
        Self::events(move |key, nth| states.get_mut(key)?.take_event(nth, timing))
    }

    /// [`update`](Self::update), but it takes all events at once, so the iterator borrows nothing.
    ///
    /// A struct that owns the `KeyEvents` can then handle them in a method of its own:
    /// `for event in self.events.poll(keys, now) { self.handle(event) }`.
    pub fn poll(
        &mut self,
        held: S,
        now_ms: u32,
    ) -> impl Iterator<Item = KeyEvent<S::Key>> + use<S> {
        let timing = self.timing;
        let mut taken = S::per_key([None; EVENTS_PER_KEY]);
        for (events, state) in taken.as_mut().iter_mut().zip(self.observe(held, now_ms)) {
            for (nth, event) in events.iter_mut().enumerate() {
                *event = state.take_event(nth, timing);
            }
        }
        Self::events(move |key, nth| *taken.as_ref().get(key)?.get(nth)?)
    }

    /// The keys that are down, debounced, whether or not their events have been taken.
    pub fn held(&self) -> S {
        let states = self.keys.as_ref().map_or(&[][..], AsRef::as_ref);
        let keys = states.iter().zip(S::ALL);
        keys.filter(|(state, _)| state.is_held())
            .map(|(_, key)| *key)
            .collect()
    }

    fn observe(&mut self, held: S, now_ms: u32) -> &mut [KeyState] {
        let elapsed_ms = self.stopwatch.lap(now_ms);
        let states = self.keys.get_or_insert_with(|| S::per_key(KeyState::UP));
        for (state, key) in states.as_mut().iter_mut().zip(S::ALL) {
            state.observe(held.holds(*key), elapsed_ms, self.timing);
        }
        states.as_mut()
    }

    /// The events that `take` gives for the index of each key, and of each of its events.
    fn events(
        mut take: impl FnMut(usize, usize) -> Option<KeyEvent<()>>,
    ) -> impl Iterator<Item = KeyEvent<S::Key>> {
        let (mut index, mut nth) = (0, 0);
        core::iter::from_fn(move || {
            loop {
                let (key, event) = (*S::ALL.get(index)?, take(index, nth));
                nth += 1;
                if nth == EVENTS_PER_KEY {
                    (index, nth) = (index + 1, 0);
                }
                if let Some(event) = event {
                    return Some(event.of(key));
                }
            }
        })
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
