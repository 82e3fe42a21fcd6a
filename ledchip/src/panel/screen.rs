//! Any display with digits, whatever its board and its bus.

use core::fmt;
use core::ops::Range;

use super::methods::digit_methods;
use super::{Align, Float, Glyph, HasDigits, Integer, Outcome, Panel, Scroll};
use crate::draw::{
    self, Controls, DigitDisplay, Flag, Font, Lettering, Line, Numerals, Share, Style,
};

/// A display with digits: a [`Panel`], or several that are [`Joined`](super::Joined).
///
/// An application that takes `&mut dyn Screen` or `&mut impl Screen` runs on any of them. It draws,
/// and whoever knows the board sends the picture with [`Flush`](super::Flush). A board with several
/// rows of digits gives its top row.
///
/// ```
/// use ledchip::panel::{NoBus, Screen};
/// use ledchip::panels::{LedAndKey, Tm1637Clock};
///
/// fn show_temperature(screen: &mut dyn Screen, tenths: i16) {
///     screen.all_digits().set_fixed_with_unit(tenths, 1, "°C");
///     screen.set_brightness_percent(50);
/// }
///
/// show_temperature(&mut Tm1637Clock::new(NoBus), 217); // 22°C
/// show_temperature(&mut LedAndKey::new(NoBus), 217); // 21.7°C
/// ```
///
/// A firmware that has a `dyn Screen` links every method here, called or not. So floats, units,
/// scrolling and `write!` are on [`all_digits`](Self::all_digits), where they cost nothing until
/// they are called.
///
/// The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a display with digits",
    note = "a `Screen` is a panel that has digits, or two screens that are `Joined`"
)]
pub trait Screen: DigitDisplay + Controls {
    /// How many digits it has.
    fn digit_count(&self) -> usize {
        self.line_length()
    }

    /// All digits, with every setter and option.
    #[inline(always)]
    fn all_digits(&mut self) -> ScreenDigits<'_> {
        ScreenDigits::new(Style::row(0..self.line_length()), self)
    }

    /// A part of the display. Digits count from 0 at the viewer's left, and a range is cut to those
    /// that exist.
    #[inline(always)]
    fn digits(&mut self, range: Range<usize>) -> ScreenDigits<'_> {
        ScreenDigits::new(Style::part(range, self.line_length()), self)
    }

    /// Shows a text, as [`Panel::set_text`] does.
    fn set_text(&mut self, text: &str) -> Outcome {
        self.all_digits().set_text(text)
    }

    /// Shows an integer, as [`Panel::set_int`] does.
    fn set_int(&mut self, value: i32) -> Outcome {
        self.set_fixed(value, 0)
    }

    /// Shows a fixed-point number, as [`Panel::set_fixed`] does.
    fn set_fixed(&mut self, value: i32, decimals: u8) -> Outcome {
        self.all_digits().set_fixed(value, decimals)
    }

    /// Shows a time, as [`Panel::set_time`] does.
    fn set_time(&mut self, hours: u8, minutes: u8) -> Outcome {
        self.all_digits().set_time(hours, minutes)
    }

    /// What a digit shows in the picture. One that does not exist is blank.
    fn glyph(&self, digit: usize) -> Glyph {
        if digit < self.line_length() {
            self.stored_at(digit)
        } else {
            Glyph::BLANK
        }
    }

    /// Blanks everything: digits, icons, LEDs and pixels.
    fn clear(&mut self) {
        self.blank_picture();
    }

    /// The brightness as a share of the chip's levels: 0 is the dimmest, and 100 the brightest. An
    /// LCD is always at 100.
    fn brightness_percent(&self) -> u8 {
        self.brightness_share().scaled_to(100)
    }

    /// Sets the level that is nearest to this share. 0 is the dimmest level, and is not dark. On
    /// an LCD it does nothing.
    fn set_brightness_percent(&mut self, percent: u8) {
        self.set_brightness_share(Share::of_percent(percent));
    }

    /// Goes one level brighter, and tells whether there was one.
    fn brighter(&mut self) -> bool {
        Share::step(self, 1)
    }

    /// Goes one level dimmer, and tells whether there was one.
    fn dimmer(&mut self) -> bool {
        Share::step(self, -1)
    }

    /// Whether the display is on.
    fn is_on(&self) -> bool {
        self.is_switched_on()
    }

    /// Switches the display on or off. The picture is kept, and can be edited meanwhile.
    fn set_on(&mut self, on: bool) {
        self.switch_display(on);
    }
}

impl<P: HasDigits, B> Screen for Panel<P, B> {}

/// Some or all of a [`Screen`]'s digits. It is [`Digits`](super::Digits) without the board's type.
#[must_use = "nothing is shown until a setter such as `set_text` is called"]
pub struct ScreenDigits<'a> {
    pub(super) line: &'a mut dyn Line,
    pub(super) style: Style,
    font: Font,
    numerals: Numerals,
    own_glyphs: &'a [(char, Glyph)],
}

impl<'a> ScreenDigits<'a> {
    #[inline(always)]
    pub(crate) fn new(style: Style, display: &'a mut (impl DigitDisplay + ?Sized)) -> Self {
        Self {
            font: Font::new(display.only_shape()),
            numerals: Numerals::new(display.only_shape()),
            line: display.as_line(),
            style,
            own_glyphs: &[],
        }
    }

    digit_methods!();

    #[inline(always)]
    fn numerals(&self) -> Numerals {
        self.numerals
    }

    #[inline(always)]
    pub(super) fn lettering(&self) -> Lettering<'a> {
        Lettering {
            font: self.font,
            own_glyphs: self.own_glyphs,
        }
    }
}

impl fmt::Debug for ScreenDigits<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ScreenDigits")
            .field("range", &self.style.digits())
            .finish_non_exhaustive()
    }
}
