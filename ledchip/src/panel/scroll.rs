//! Scrolling text.

use super::stopwatch::{Stopwatch, divide};
use super::text::Typesetter;
use super::{Board, Digits, HasDigits, Outcome, Panel};

/// A text, and how far it has scrolled. [`Panel::scroll`] shows it.
///
/// It starts with its first characters on the display, and moves left by a digit per step. Once
/// it has left, it comes in again from the right. A text that fits stands still.
///
/// `T` is `&str`, or a string that it owns, such as one from `heapless`.
#[derive(Clone, Debug)]
pub struct Scroll<T> {
    text: T,
    step_ms: u16,
    pause_ms: u16,
    run: Run,
    stopwatch: Stopwatch,
    /// The time since the current lap began.
    elapsed_ms: u32,
    finished: bool,
}

#[derive(Clone, Copy, Debug)]
enum Run {
    Forever,
    Once,
}

impl<T: AsRef<str>> Scroll<T> {
    /// Moves a digit every `step_ms`, from when it is first shown. Zero counts as one.
    pub const fn new(text: T, step_ms: u16) -> Self {
        Self {
            text,
            step_ms: if step_ms == 0 { 1 } else { step_ms },
            pause_ms: 0,
            run: Run::Forever,
            stopwatch: Stopwatch::STOPPED,
            elapsed_ms: 0,
            finished: false,
        }
    }

    /// Rests this much longer on the beginning of the text, in every lap.
    #[must_use]
    pub const fn pause(mut self, pause_ms: u16) -> Self {
        self.pause_ms = pause_ms;
        self
    }

    /// Stops when the end of the text is on the display.
    #[must_use]
    pub const fn once(mut self) -> Self {
        self.run = Run::Once;
        self
    }

    /// Whether all of the text has been shown: its end has had a step on the display.
    pub fn is_finished(&self) -> bool {
        self.finished
    }

    /// Begins again when it is next shown.
    pub fn restart(&mut self) {
        self.stopwatch = Stopwatch::STOPPED;
        self.elapsed_ms = 0;
        self.finished = false;
    }

    /// How many steps of the current lap are done, for a text of `length` digits.
    fn advance(&mut self, now_ms: u32, length: usize, width: usize) -> usize {
        let (step_ms, pause_ms) = (u32::from(self.step_ms), u32::from(self.pause_ms));
        let steps_in = |elapsed_ms: u32| {
            let (steps, _) = divide(elapsed_ms.saturating_sub(pause_ms), step_ms);
            usize::try_from(steps).unwrap_or(usize::MAX)
        };
        let steps_to_end = length.saturating_sub(width);
        self.elapsed_ms = self.elapsed_ms.saturating_add(self.stopwatch.lap(now_ms));
        self.finished |= steps_in(self.elapsed_ms) > steps_to_end;
        if matches!(self.run, Run::Once) || steps_to_end == 0 {
            return steps_in(self.elapsed_ms).min(steps_to_end);
        }
        let steps_per_lap = u32::try_from(length.saturating_add(width)).unwrap_or(u32::MAX);
        let lap_ms = steps_per_lap
            .saturating_mul(step_ms)
            .saturating_add(pause_ms);
        (_, self.elapsed_ms) = divide(self.elapsed_ms, lap_ms);
        steps_in(self.elapsed_ms)
    }
}

impl<P: Board, B> Digits<'_, P, B> {
    /// Shows a scrolling text in these digits, as [`Panel::scroll`] does.
    pub fn scroll(&mut self, scroll: &mut Scroll<impl AsRef<str>>, now_ms: u32) -> Outcome {
        let mut typesetter = Typesetter::new(self.custom);
        let length = typesetter.glyphs::<P>(scroll.text.as_ref()).count();
        let steps = scroll.advance(now_ms, length, self.width());
        let text = scroll.text.as_ref();
        if length <= self.width() {
            return self.set_text(text);
        }
        // Past its own length, the text is coming in again behind some blanks.
        let (blanks, gone) = match steps.checked_sub(length) {
            Some(entered) => (self.width().saturating_sub(entered), 0),
            None => (0, steps),
        };
        let glyphs = typesetter.glyphs::<P>(text).skip(gone);
        let placed = self.show_from(self.start + blanks, glyphs);
        placed.and(typesetter.outcome)
    }
}

/// # Scrolling
impl<P: Board, B> Panel<P, B> {
    /// Shows a scrolling text as it stands at `now_ms`, and returns at once.
    ///
    /// The counter may wrap, but never goes back. Call it as often as you like: between steps the
    /// picture stays the same, so a flush sends nothing.
    pub fn scroll(&mut self, scroll: &mut Scroll<impl AsRef<str>>, now_ms: u32) -> Outcome
    where
        P: HasDigits,
    {
        self.digits(..).scroll(scroll, now_ms)
    }
}
