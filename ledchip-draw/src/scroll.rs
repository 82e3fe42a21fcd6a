//! Where a scrolling text stands at a given time.

use super::{Divide, Stopwatch};

/// A text, and how far it has scrolled. A panel's `scroll` shows it on digits,
/// and its `scroll_text` on a matrix.
///
/// It starts with its first characters on the display, and moves left by a digit or a pixel
/// per step. Once it has left, it comes in again from the right. A text that fits stands still.
///
/// `T` is `&str`, or a string that it owns, such as one from `heapless`.
#[derive(Clone, Debug)]
pub struct Scroll<T> {
    text: T,
    step_ms: u16,
    pause_ms: u16,
    run: Run,
    rightwards: bool,
    stopwatch: Stopwatch,
    /// The time since the current lap began.
    elapsed_ms: u32,
    finished: bool,
}

#[derive(Clone, Copy, Debug)]
enum Run {
    Forever,
    Once,
    BackAndForth,
}

/// The part of a text that is on the display.
#[derive(Default)]
pub(super) struct Window {
    /// How many blank places come before it.
    pub blanks: usize,
    /// How many places of the text are off the display, at its left.
    pub skipped: usize,
}

impl<T: AsRef<str>> Scroll<T> {
    /// Takes a step every `step_ms`, from when it is first shown. Zero counts as one.
    pub const fn new(text: T, step_ms: u16) -> Self {
        Self {
            text,
            step_ms: if step_ms == 0 { 1 } else { step_ms },
            pause_ms: 0,
            run: Run::Forever,
            rightwards: false,
            stopwatch: Stopwatch::STOPPED,
            elapsed_ms: 0,
            finished: false,
        }
    }

    /// Rests this much longer where it starts, in every lap.
    #[must_use]
    pub const fn pause(mut self, pause_ms: u16) -> Self {
        self.pause_ms = pause_ms;
        self
    }

    /// Stops when the far end of the text is on the display.
    #[must_use]
    pub const fn once(mut self) -> Self {
        self.run = Run::Once;
        self
    }

    /// Turns round whenever an end of the text is on the display, and pauses at both.
    #[must_use]
    pub const fn back_and_forth(mut self) -> Self {
        self.run = Run::BackAndForth;
        self
    }

    /// Runs the other way: it starts with the last characters on the display, and moves right.
    #[must_use]
    pub const fn rightwards(mut self) -> Self {
        self.rightwards = true;
        self
    }

    /// Whether all of the text has been shown: its far end has had a step on the display.
    pub fn is_finished(&self) -> bool {
        self.finished
    }

    /// Begins again when it is next shown.
    pub fn restart(&mut self) {
        self.stopwatch = Stopwatch::STOPPED;
        self.elapsed_ms = 0;
        self.finished = false;
    }

    pub(super) fn text(&self) -> &str {
        self.text.as_ref()
    }

    /// Moves on to `now_ms`, for a text that takes `length` places on a display of `width`.
    pub(super) fn advance(&mut self, now_ms: u32, length: usize, width: usize) -> Window {
        let to_end = length.saturating_sub(width);
        self.elapsed_ms = self.elapsed_ms.saturating_add(self.stopwatch.lap(now_ms));
        self.finished |= self.steps_in(self.elapsed_ms) > to_end;
        let steps = match self.run {
            _ if to_end == 0 => return Window::default(),
            Run::Once => self.steps_in(self.elapsed_ms).min(to_end),
            Run::Forever => {
                (_, self.elapsed_ms) = self.elapsed_ms.divide(self.time_of(length + width));
                self.steps_in(self.elapsed_ms)
            }
            Run::BackAndForth => {
                let one_way_ms = self.time_of(to_end);
                (_, self.elapsed_ms) = self.elapsed_ms.divide(one_way_ms.saturating_mul(2));
                match self.elapsed_ms.checked_sub(one_way_ms) {
                    Some(back_ms) => to_end.saturating_sub(self.steps_in(back_ms)),
                    None => self.steps_in(self.elapsed_ms),
                }
            }
        };
        // Past its own length, the text has left, and is coming in again.
        let (ahead, behind) = (steps, if steps < length { 0 } else { length + width });
        let (ahead, behind) = if self.rightwards {
            (to_end + behind, ahead)
        } else {
            (ahead, behind)
        };
        Window {
            blanks: behind.saturating_sub(ahead),
            skipped: ahead.saturating_sub(behind),
        }
    }

    /// How many steps are done, this long after the start of a pause.
    fn steps_in(&self, elapsed_ms: u32) -> usize {
        let moving_ms = elapsed_ms.saturating_sub(self.pause_ms.into());
        let (steps, _) = moving_ms.divide(self.step_ms.into());
        usize::try_from(steps).unwrap_or(usize::MAX)
    }

    /// How long a pause and this many steps take.
    fn time_of(&self, steps: usize) -> u32 {
        let steps = u32::try_from(steps).unwrap_or(u32::MAX);
        let moving_ms = steps.saturating_mul(self.step_ms.into());
        moving_ms.saturating_add(self.pause_ms.into())
    }
}
