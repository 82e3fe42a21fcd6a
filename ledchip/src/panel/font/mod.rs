//! The built-in fonts. Each is drawn as lists of segment names, and packed at compile time.

mod fourteen;
mod seven;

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

// Numbers have tables of their own, so that firmware without text links no font.
const SEVEN_NUMERALS: [u8; 16] = narrow(numerals(seven::DRAWINGS, b"0123456789AbCdEF"));
const FOURTEEN_NUMERALS: [u16; 16] = numerals(fourteen::DRAWINGS, b"0123456789ABCDEF");
static SEVEN: [u8; CHARACTERS] = narrow(pack(seven::DRAWINGS));
static FOURTEEN: [u16; CHARACTERS] = pack(fourteen::DRAWINGS);

impl Shape {
    /// The glyph of a digit from 0 to 15.
    #[inline(always)]
    pub(super) fn numeral(self, value: u8) -> Glyph {
        let index = usize::from(value % 16);
        Glyph::from_bits(match self {
            Self::Seven => SEVEN_NUMERALS[index].into(),
            Self::Fourteen => FOURTEEN_NUMERALS[index],
        })
    }

    #[inline(always)]
    pub(super) fn minus(self) -> Glyph {
        self.adapt(Glyph::G)
    }

    #[inline(always)]
    pub(super) fn glyph(self, character: char) -> Option<Glyph> {
        let index = index_of(character)?;
        let bits = match self {
            Self::Seven => u16::from(*SEVEN.get(index)?),
            Self::Fourteen => *FOURTEEN.get(index)?,
        };
        let is_space = index == 0;
        (bits != 0 || is_space).then_some(Glyph::from_bits(bits))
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

const fn index_of(character: char) -> Option<usize> {
    let ascii = match character {
        ' '..='~' => character,
        // No-break space, en dash and minus sign.
        '\u{A0}' => ' ',
        '\u{2013}' | '\u{2212}' => '-',
        // With the signs that keyboards offer in their place.
        '°' | 'º' | '˚' => return Some(CHARACTERS - 2),
        '\u{B5}' | '\u{3BC}' => return Some(CHARACTERS - 1),
        _ => return None,
    };
    Some(ascii as usize - ' ' as usize)
}

const fn pack(drawings: &[Drawing]) -> [u16; CHARACTERS] {
    let mut table = [0; CHARACTERS];
    let mut at = 0;
    while at < drawings.len() {
        let (character, segments) = drawings[at];
        let index = index_of(character).expect("the table has no place for a character");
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

const fn numerals(drawings: &[Drawing], characters: &[u8; 16]) -> [u16; 16] {
    let font = pack(drawings);
    let mut table = [0; 16];
    let mut at = 0;
    while at < 16 {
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
