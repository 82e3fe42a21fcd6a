//! What a setter could not show.

use core::fmt;

use super::Glyph;

/// What a setter could not show. It is free to ignore: the display is safe to flush either way.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Outcome(u8);

/// The outcome of a setter whose only fault can be that its value did not fit.
#[inline]
pub const fn overflow_if(happened: bool) -> Outcome {
    Outcome::OVERFLOW.when(happened)
}

impl Outcome {
    pub(crate) const OK: Self = Self(0);
    pub(crate) const OVERFLOW: Self = Self(1);
    pub(crate) const NO_GLYPH: Self = Self(1 << 1);
    const NO_SEGMENT: Self = Self(1 << 2);
    pub(crate) const NO_DOT: Self = Self(1 << 3);
    pub(crate) const NO_COLON: Self = Self(1 << 4);
    pub(crate) const DOT_REPLACED: Self = Self(1 << 5);
    pub(crate) const COLON_REPLACED: Self = Self(1 << 6);

    const CAUSES: [(Self, &'static str); 7] = [
        (Self::OVERFLOW, "it does not fit"),
        (Self::NO_GLYPH, "a character has no glyph"),
        (Self::NO_SEGMENT, "a segment has no LED"),
        (Self::NO_DOT, "a dot has no LED"),
        (Self::NO_COLON, "a colon has no LED"),
        (Self::DOT_REPLACED, "another sign stands in for a dot"),
        (Self::COLON_REPLACED, "another sign stands in for a colon"),
    ];

    /// Whether everything is shown. A mark counts as shown if another sign stands in for it.
    pub const fn is_ok(self) -> bool {
        self.without(Self::DOT_REPLACED.and(Self::COLON_REPLACED)).0 == 0
    }

    /// Whether it did not fit: a text or number too long, a number that is not finite, a time
    /// out of range, or a place that the board does not have.
    pub const fn overflowed(self) -> bool {
        self.has(Self::OVERFLOW)
    }

    /// Whether a character has no glyph. Its digit is blank; a combining accent takes none.
    pub const fn lacks_glyph(self) -> bool {
        self.has(Self::NO_GLYPH)
    }

    /// Whether a digit lacks a segment that was to be lit.
    pub const fn lacks_segment(self) -> bool {
        self.has(Self::NO_SEGMENT)
    }

    /// Whether the board has no dot where one was to be lit, even if another sign stands in.
    pub const fn lacks_dot(self) -> bool {
        self.has(Self::NO_DOT.and(Self::DOT_REPLACED))
    }

    /// Whether the board has no colon where one was to be lit, even if another sign stands in.
    pub const fn lacks_colon(self) -> bool {
        self.has(Self::NO_COLON.and(Self::COLON_REPLACED))
    }

    /// `Ok` if everything is shown, and else itself as an error, for `?`.
    pub const fn into_result(self) -> Result<(), Self> {
        if self.is_ok() { Ok(()) } else { Err(self) }
    }

    pub(crate) const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(crate) const fn when(self, happened: bool) -> Self {
        if happened { self } else { Self::OK }
    }

    /// The outcome of asking for segments that have no LED.
    #[inline(always)]
    pub(crate) fn lacking(unwired: Glyph) -> Self {
        Self::NO_SEGMENT
            .when(unwired.without(Glyph::MARKS) != Glyph::BLANK)
            .and(Self::NO_DOT.when(unwired.contains(Glyph::DOT)))
            .and(Self::NO_COLON.when(unwired.contains(Glyph::COLON)))
    }

    /// Whether a number that is shown like this could be read as another.
    pub(crate) const fn misleads(self) -> bool {
        self.has(Self::OVERFLOW.and(Self::NO_SEGMENT).and(Self::NO_DOT))
    }

    pub(crate) const fn has(self, cause: Self) -> bool {
        self.0 & cause.0 != 0
    }

    /// The pieces of the message.
    fn phrases(self) -> impl Iterator<Item = &'static str> {
        let causes = Self::CAUSES
            .iter()
            .filter(move |(cause, _)| self.has(*cause));
        let listed = causes.flat_map(|(_, text)| ["; ", text]).skip(1);
        listed.chain((self == Self::OK).then_some("shown in full"))
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.phrases().try_for_each(|phrase| f.write_str(phrase))
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Outcome {
    fn format(&self, f: defmt::Formatter<'_>) {
        for phrase in self.phrases() {
            defmt::write!(f, "{=str}", phrase);
        }
    }
}

impl fmt::Debug for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Outcome({self})")
    }
}

impl core::error::Error for Outcome {}
