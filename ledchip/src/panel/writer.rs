//! Text that is formatted, or comes in pieces.

use core::fmt;

use super::{Digits, HasDigits, Outcome, ScreenDigits};
use crate::draw::{self, Draft, Symbol, Symbols};

/// Collects a text piece by piece through [`fmt::Write`], until [`show`](Self::show).
///
/// It comes from [`Digits::writer`]. For a single `write!`, write to the panel itself. With the
/// feature `ufmt`, it takes `uwrite!` too.
#[must_use = "nothing is shown until `show` is called"]
pub struct Writer<'a, P: HasDigits, B> {
    digits: Digits<'a, P, B>,
    draft: Draft<'a, P::Line>,
}

/// A [`Writer`] for any [`Screen`](super::Screen). It holds a text of up to 64 digits.
#[must_use = "nothing is shown until `show` is called"]
pub struct ScreenWriter<'a> {
    digits: ScreenDigits<'a>,
    draft: Draft<'a, [Symbol; SCREEN_DRAFT_DIGITS]>,
}

/// A screen's length is not known while compiling, and there is no heap.
const SCREEN_DRAFT_DIGITS: usize = 64;

macro_rules! writers {
    ($($name:ident<$($parameter:ident $(: $bound:ident)?),*> on $digits:ident from $blank:expr;)*) => {$(
        impl<'a, $($parameter $(: $bound)?),*> $digits<'a, $($parameter),*> {
            /// Makes `write!` work on these digits, as [`Panel::write_fmt`](super::Panel::write_fmt)
            /// does.
            pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Outcome {
                let mut draft = Draft::new(self.lettering(), $blank);
                draw::format(self.line, self.style, Symbols::forget_size(&mut draft), arguments)
            }

            /// Starts a text that is written in several pieces, or by code that wants a
            /// [`fmt::Write`].
            pub fn writer(self) -> $name<'a, $($parameter),*> {
                $name {
                    draft: Draft::new(self.lettering(), $blank),
                    digits: self,
                }
            }
        }

        impl<$($parameter $(: $bound)?),*> $name<'_, $($parameter),*> {
            /// Shows what was written, by the rules of [`Panel::write_fmt`](super::Panel::write_fmt).
            pub fn show(mut self) -> Outcome {
                let draft = Symbols::forget_size(&mut self.draft);
                draw::show_draft(self.digits.line, self.digits.style, draft)
            }
        }

        impl<$($parameter $(: $bound)?),*> fmt::Write for $name<'_, $($parameter),*> {
            fn write_str(&mut self, text: &str) -> fmt::Result {
                Symbols::forget_size(&mut self.draft).push_str(text);
                Ok(())
            }
        }

        #[cfg(feature = "ufmt")]
        impl<$($parameter $(: $bound)?),*> ufmt_write::uWrite for $name<'_, $($parameter),*> {
            type Error = core::convert::Infallible;

            fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
                Symbols::forget_size(&mut self.draft).push_str(text);
                Ok(())
            }
        }

        impl<$($parameter $(: $bound)?),*> fmt::Debug for $name<'_, $($parameter),*> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name))
                    .field("digits", &self.digits)
                    .finish_non_exhaustive()
            }
        }
    )*};
}

writers! {
    Writer<P: HasDigits, B> on Digits from P::BLANK_LINE;
    ScreenWriter<> on ScreenDigits from [Symbol::BLANK; SCREEN_DRAFT_DIGITS];
}
