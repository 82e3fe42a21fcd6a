//! The built-in fonts. Each is drawn as lists of segment names, and packed at compile time.

mod choice;
mod fourteen;
pub(super) mod matrix;
mod seven;

pub use choice::{Font, Numerals};

use super::Glyph;

/// Which segments a board's digits have.
///
/// On seven segments, the middle bar is `G1` alone, so that a glyph fits in a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A to G.
    Seven,
    /// A to N.
    Fourteen,
}

/// A character, and the names of its segments. `g` is the whole middle bar, `<` and `>` are its
/// halves, and `.` is the dot.
type Drawing = (char, &'static str);

/// Printable ASCII, with the degree and micro signs after it.
const CHARACTERS: usize = 97;
/// The index of the first of them.
pub(super) const SPACE: u8 = 0;

/// Among the numerals, which count from 0 to 15, the minus sign.
pub(super) const MINUS: u8 = 16;
/// Among the numerals, a blank digit.
pub(super) const NO_NUMERAL: u8 = 17;

// Numbers have tables of their own, so that firmware without text links no font.
static SEVEN_NUMERALS: [u8; 17] = narrow(numerals(seven::DRAWINGS, b"0123456789AbCdEF-"));
static FOURTEEN_NUMERALS: [u16; 17] = numerals(fourteen::DRAWINGS, b"0123456789ABCDEF-");
static SEVEN: [u8; CHARACTERS] = narrow(pack(seven::DRAWINGS));
static FOURTEEN: [u16; CHARACTERS] = pack(fourteen::DRAWINGS);

/// Only the space is blank on purpose.
const fn unless_missing(glyph: Glyph, index: u8) -> Option<Glyph> {
    if glyph.bits() != 0 || index == SPACE {
        Some(glyph)
    } else {
        None
    }
}

impl Shape {
    /// The glyph of a digit from 0 to 15, of [`MINUS`] or of [`NO_NUMERAL`].
    #[inline(always)]
    fn numeral(self, numeral: u8) -> Glyph {
        let index = usize::from(numeral);
        let bits = match self {
            Self::Seven => SEVEN_NUMERALS.get(index).map(|bits| u16::from(*bits)),
            Self::Fourteen => FOURTEEN_NUMERALS.get(index).copied(),
        };
        // The mask tells the compiler that a whole digit can show any numeral.
        Glyph::from_bits(bits.unwrap_or(0)).within(self.segments())
    }

    #[inline(always)]
    const fn character(self, index: u8) -> Glyph {
        let index = index as usize;
        Glyph::from_bits(match self {
            _ if index >= CHARACTERS => 0,
            Self::Seven => SEVEN[index] as u16,
            Self::Fourteen => FOURTEEN[index],
        })
    }

    /// The glyph of a character that has a digit to itself.
    #[inline(always)]
    pub(super) const fn glyph_of(self, character: char) -> Option<Glyph> {
        match (character, index_of(character)) {
            ('.', _) => Some(Glyph::DOT),
            (':', _) => Some(Glyph::COLON),
            (_, Some(index)) => unless_missing(self.character(index), index),
            (_, None) => None,
        }
    }

    /// Every segment, without the marks.
    #[inline(always)]
    pub(super) fn segments(self) -> Glyph {
        match self {
            Self::Seven => Glyph::from_bits(0x7F),
            Self::Fourteen => Glyph::ALL.without(Glyph::MARKS),
        }
    }

    /// A user's glyph as this shape stores it.
    #[inline(always)]
    pub(super) fn adapt(self, glyph: Glyph) -> Glyph {
        match self {
            Self::Seven if glyph.contains(Glyph::G) => glyph.without(Glyph::G2),
            _ => glyph,
        }
    }
}

/// A character's place in every font.
#[inline]
pub(super) const fn index_of(character: char) -> Option<u8> {
    let ascii = match character {
        ' '..='~' => character,
        // No-break space, en dash and minus sign.
        '\u{A0}' => ' ',
        '\u{2013}' | '\u{2212}' => '-',
        // With the signs that keyboards offer in their place.
        '°' | 'º' | '˚' => return Some(CHARACTERS as u8 - 2),
        '\u{B5}' | '\u{3BC}' => return Some(CHARACTERS as u8 - 1),
        _ => return None,
    };
    Some(ascii as u8 - b' ')
}

const fn pack(drawings: &[Drawing]) -> [u16; CHARACTERS] {
    let mut table = [0; CHARACTERS];
    let mut at = 0;
    while at < drawings.len() {
        let (character, segments) = drawings[at];
        let index = index_of(character).expect("the table has no place for a character") as usize;
        assert!(table[index] == 0, "a character is drawn twice");
        table[index] = draw(segments.as_bytes()).bits();
        at += 1;
    }
    table
}

const fn draw(segments: &[u8]) -> Glyph {
    let [name, rest @ ..] = segments else {
        return Glyph::BLANK;
    };
    draw(rest).with(match name {
        b'a'..=b'f' => Glyph::slot((*name - b'a') as usize),
        b'g' => Glyph::G,
        b'<' => Glyph::G1,
        b'>' => Glyph::G2,
        b'h' => Glyph::H,
        b'j' => Glyph::J,
        b'k' => Glyph::K,
        b'l' => Glyph::L,
        b'm' => Glyph::M,
        b'n' => Glyph::N,
        b'.' => Glyph::DOT,
        _ => panic!("no such segment"),
    })
}

const fn numerals(drawings: &[Drawing], characters: &[u8; 17]) -> [u16; 17] {
    let font = pack(drawings);
    let mut table = [0; 17];
    let mut at = 0;
    while at < table.len() {
        table[at] = font[(characters[at] - b' ') as usize];
        at += 1;
    }
    table
}

const fn narrow<const N: usize>(wide: [u16; N]) -> [u8; N] {
    let mut table = [0; N];
    let mut at = 0;
    while at < N {
        table[at] = wide[at] as u8;
        at += 1;
    }
    table
}
