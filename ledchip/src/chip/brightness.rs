//! Brightness, by level and by duty.

use crate::chip::checked_number::checked_number;
use crate::chip::{Chip, HasDuties};

checked_number! {
    /// A brightness level of the chip `C`. Level 0 is the dimmest, whatever the chip's own code.
    ///
    /// Write `Brightness::new::<2>()`, or `Brightness::try_from(level)` at run time. Levels are not
    /// evenly spaced on most chips; see [`nearest_duty`](Self::nearest_duty).
    Brightness<C: Chip>, Level, HasLevel,
    |level| usize::from(level) < C::LEVELS.len()
}

impl<C: Chip> Brightness<C> {
    /// The dimmest level. It is not dark: `set_on(false)` is.
    pub const MIN: Self = Self::existing(0);
    /// The brightest level.
    pub const MAX: Self = Self::existing(C::LEVELS.len().saturating_sub(1) as u8);

    /// Called only while compiling, so that any use of brightness on an LCD fails there.
    const fn existing(level: u8) -> Self {
        assert!(
            !C::LEVELS.is_empty(),
            "this chip has no brightness: an LCD's contrast is set by a voltage"
        );
        Self::unchecked(level)
    }

    /// The level's number.
    pub const fn level(self) -> u8 {
        self.0
    }

    /// The level whose duty is nearest to `numerator / denominator`, or the dimmer of two as near.
    ///
    /// `nearest_duty(30, 100)` is the nearest to 30 %. Anything above the top gives `MAX`.
    pub fn nearest_duty(numerator: u16, denominator: u16) -> Self
    where
        C: HasDuties,
    {
        let is_past_midpoint = |(lower, upper): &(&(u8, u8), &(u8, u8))| {
            let [a, b, c, d] = [lower.0, lower.1, upper.0, upper.1].map(u64::from);
            2 * u64::from(numerator) * b * d > u64::from(denominator) * (a * d + c * b)
        };
        let neighbours = C::DUTIES.iter().zip(C::DUTIES.iter().skip(1));
        Self::unchecked(neighbours.take_while(is_past_midpoint).count() as u8)
    }

    /// The share of time that LEDs are lit, as numerator and denominator.
    pub fn duty(self) -> (u8, u8)
    where
        C: HasDuties,
    {
        let duty = C::DUTIES.get(usize::from(self.0));
        duty.copied().unwrap_or((1, 1))
    }

    /// The level's bits in its command.
    #[doc(hidden)]
    pub fn bits(self) -> u8 {
        let _ = Self::MAX;
        C::LEVELS.get(usize::from(self.0)).copied().unwrap_or(0)
    }

    /// The level of this number, or else the brightest.
    pub(crate) fn or_max(level: Option<u8>) -> Self {
        level.map_or(Self::MAX, Self::unchecked)
    }
}
