//! Which character a person sees in a pattern of lit segments.
//!
//! Bit n of a pattern is segment n of [`Shape::segment_names`]. These tables are the reader's own:
//! the fonts that the runtime draws with are what they judge. They also know the forms that other
//! libraries draw, such as a 6 without its top bar, so that a capture can be read.

use ledchip_model::panel::Shape;

/// Each pattern, with all that it may stand for. The likeliest comes first, and that is the numeral
/// if there is one. Bits 0 to 6 are a to g.
#[rustfmt::skip]
const SEVEN: &[(u16, &str)] = &[
    (0x00, " "),
    (0x3F, "0OD"), (0x06, "1Il"), (0x5B, "2Zz"), (0x4F, "3"),   (0x66, "4"),
    (0x6D, "5Ss"), (0x7D, "6G"),  (0x07, "7"),   (0x27, "7"),   (0x7F, "8B"),
    (0x6F, "9g"),  (0x67, "9qQ"),

    (0x77, "AR"),  (0x5F, "a"),   (0x7C, "bB6"), (0x39, "C(["), (0x58, "c"),
    (0x5E, "dD"),  (0x79, "E"),   (0x7B, "e"),   (0x71, "Ff"),  (0x3D, "G"),
    (0x76, "HXxK"), (0x74, "h"),  (0x30, "Il|1"), (0x10, "i"),  (0x04, ",i"),
    (0x1E, "J"),   (0x0E, "Jj"),  (0x0C, "j"),   (0x75, "Kk"),  (0x38, "L"),
    (0x55, "Mm"),  (0x15, "M"),   (0x37, "NM"),  (0x54, "nN"),  (0x5C, "o"),
    (0x73, "Pp"),  (0x6B, "Q"),   (0x50, "rR"),  (0x33, "R"),   (0x78, "tT"),
    (0x3E, "UV"),  (0x1C, "uv"),  (0x6A, "Ww"),  (0x2A, "W"),   (0x6E, "yY"),

    (0x40, "-"),   (0x08, "_"),   (0x48, "="),   (0x01, "~"),   (0x23, "^"),
    (0x20, "'"),   (0x02, "`'"),  (0x22, "\""),  (0x53, "?"),   (0x0F, "])"),
    (0x52, "/"),   (0x64, "\\"),  (0x63, "°*"),  (0x72, "µ"),   (0x46, "+"),
    (0x70, "+"),   (0x24, "%"),   (0x49, "≡"),
];

/// As [`SEVEN`]. Bits 0 to 13 are a to f, g1, g2, h, j, k, l, m and n.
#[rustfmt::skip]
const FOURTEEN: &[(u16, &str)] = &[
    (0x0000, " "),
    (0x243F, "0"),  (0x0006, "1"),  (0x0406, "1"),  (0x00DB, "2"),  (0x008F, "3"),
    (0x00CF, "3"),  (0x00E6, "4"),  (0x00ED, "5S"), (0x0869, "5"),  (0x00FD, "6"),
    (0x0007, "7"),  (0x1401, "7"),  (0x00FF, "8"),  (0x00EF, "9"),  (0x00E7, "9"),

    (0x00F7, "A"),  (0x128F, "B"),  (0x0039, "C["), (0x120F, "D"),  (0x0079, "E"),
    (0x00F9, "E"),  (0x0071, "F"),  (0x00F1, "F"),  (0x00BD, "G"),  (0x00F6, "H"),
    (0x1209, "I"),  (0x001E, "J"),  (0x0C70, "K"),  (0x0038, "L"),  (0x0536, "M"),
    (0x0936, "N"),  (0x003F, "O0"), (0x00F3, "P"),  (0x083F, "Q"),  (0x08F3, "R"),
    (0x018D, "S"),  (0x1201, "T"),  (0x003E, "U"),  (0x2430, "V"),  (0x2836, "W"),
    (0x2D00, "Xx"), (0x1500, "Y"),  (0x10E2, "Y"),  (0x2409, "Z"),

    (0x1058, "a"),  (0x00FC, "b"),  (0x0878, "b"),  (0x00D8, "c"),  (0x00DE, "d"),
    (0x208E, "d"),  (0x2058, "e"),  (0x14C0, "f"),  (0x048E, "g"),  (0x00F4, "h"),
    (0x1070, "h"),  (0x1000, "i"),  (0x1018, "j"),  (0x1E00, "k"),  (0x1200, "l|"),
    (0x0030, "l"),  (0x10D4, "m"),  (0x00D4, "n"),  (0x1050, "n"),  (0x00DC, "o"),
    (0x0471, "p"),  (0x0187, "q"),  (0x00D0, "r"),  (0x0050, "r"),  (0x0888, "s"),
    (0x00F8, "t"),  (0x0078, "t"),  (0x001C, "u"),  (0x2010, "v"),  (0x2814, "w"),
    (0x028E, "y"),  (0x2048, "z"),

    (0x00C0, "-"),  (0x0008, "_"),  (0x00C8, "="),  (0x0001, "~"),  (0x2800, "^"),
    (0x0200, "'"),  (0x0100, "`"),  (0x0002, "`'"), (0x0220, "\""), (0x2000, ","),
    (0x2200, ";"),  (0x1083, "?"),  (0x0C00, "<("), (0x2100, ">)"), (0x000F, "]"),
    (0x2149, "{"),  (0x0C89, "}"),  (0x2400, "/"),  (0x0900, "\\"), (0x12C0, "+"),
    (0x3FC0, "*"),  (0x12CE, "#"),  (0x12ED, "$"),  (0x2424, "%"),  (0x0D59, "&"),
    (0x02BB, "@"),  (0x00E3, "°"),  (0x0270, "µ"),
];

/// Every character that a pattern may stand for, the likeliest first. Empty if it is none.
pub fn look_alikes(shape: Shape, pattern: u16) -> &'static str {
    let mut entries = entries(shape);
    let found = entries.find(|(known, _)| *known == pattern);
    found.map_or("", |(_, characters)| characters)
}

fn entries(shape: Shape) -> impl Iterator<Item = (u16, &'static str)> {
    let table = match shape {
        Shape::Seven => SEVEN,
        Shape::Fourteen | Shape::Sixteen => FOURTEEN,
    };
    table.iter().map(move |&(pattern, characters)| match shape {
        Shape::Seven | Shape::Fourteen => (pattern, characters),
        Shape::Sixteen => (with_split_bars(pattern), characters),
    })
}

/// A 14-segment pattern on 16 segments, where a and d have two halves each.
fn with_split_bars(pattern: u16) -> u16 {
    const SOURCES: [u8; 16] = [0, 0, 1, 2, 3, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13];
    let bits = SOURCES.iter().enumerate();
    bits.map(|(to, from)| (pattern >> from & 1) << to).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_pattern_stands_twice() {
        for table in [SEVEN, FOURTEEN] {
            for (index, (pattern, _)) in table.iter().enumerate() {
                assert!(table[..index].iter().all(|(other, _)| other != pattern));
            }
        }
    }

    #[test]
    fn a_bar_of_sixteen_segments_needs_both_halves() {
        // a1 a2 d1 d2 e f g1
        assert_eq!(look_alikes(Shape::Sixteen, 0b1_1111_0011), "E");
        assert_eq!(look_alikes(Shape::Sixteen, 0b1_1111_0001), "");
    }
}
