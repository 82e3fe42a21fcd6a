//! Brightness and on or off, whatever the chip.

use super::Divide;

/// A brightness, as a level from 0 to `top`. A chip with no levels to choose from has 0 of 0.
#[derive(Clone, Copy, Debug)]
pub struct Share {
    /// From 0, the dimmest.
    pub level: u8,
    /// The brightest level.
    pub top: u8,
}

impl Share {
    /// The level of a chip that has `count` levels.
    pub fn of_levels(level: u8, count: usize) -> Self {
        let top = count.saturating_sub(1) as u8;
        Self { level, top }
    }

    /// More than 100 counts as 100.
    pub fn of_percent(percent: u8) -> Self {
        Self {
            level: percent.min(100),
            top: 100,
        }
    }

    /// The nearest level of a chip that has `count` levels.
    pub fn nearest_level(self, count: usize) -> u8 {
        self.scaled_to(Self::of_levels(0, count).top)
    }

    /// The nearest level on a scale from 0 to `top`.
    pub fn scaled_to(self, top: u8) -> u8 {
        let scaled = u16::from(self.level) * u16::from(top) + u16::from(self.top / 2);
        let (level, _) = u32::from(scaled).divide(self.top.into());
        level.min(top.into()) as u8
    }

    /// Moves a display's brightness by some of its levels, if it has that many more.
    pub fn step(display: &mut (impl Controls + ?Sized), levels: i8) -> bool {
        let Self { level, top } = display.brightness_share();
        let Some(level) = level
            .checked_add_signed(levels)
            .filter(|level| *level <= top)
        else {
            return false;
        };
        display.set_brightness_share(Self { level, top });
        true
    }
}

/// What every display has, whatever it shows.
pub trait Controls {
    /// The brightness, on the display's own scale.
    fn brightness_share(&self) -> Share;

    /// Sets the brightness to the nearest level.
    fn set_brightness_share(&mut self, share: Share);

    /// Whether the display is on.
    fn is_switched_on(&self) -> bool;

    /// Switches the display on or off.
    fn switch_display(&mut self, on: bool);

    /// Blanks the whole picture.
    fn blank_picture(&mut self);
}
