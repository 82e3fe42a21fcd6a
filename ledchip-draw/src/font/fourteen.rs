//! The 14-segment font: all of printable ASCII.

use super::Drawing;

#[rustfmt::skip]
pub(super) const DRAWINGS: &[Drawing] = &[
    ('0', "abcdefkn"), ('1', "bc"),       ('2', "abdeg"),    ('3', "abcd>"),    ('4', "bcfg"),
    ('5', "acdfg"),    ('6', "acdefg"),   ('7', "abc"),      ('8', "abcdefg"),  ('9', "abcdfg"),

    ('A', "abcefg"),   ('B', "abcd>jm"),  ('C', "adef"),     ('D', "abcdjm"),   ('E', "adef<"),
    ('F', "aef<"),     ('G', "acdef>"),   ('H', "bcefg"),    ('I', "adjm"),     ('J', "bcde"),
    ('K', "ef<kl"),    ('L', "def"),      ('M', "bcefhk"),   ('N', "bcefhl"),   ('O', "abcdef"),
    ('P', "abefg"),    ('Q', "abcdefl"),  ('R', "abefgl"),   ('S', "acd>h"),    ('T', "ajm"),
    ('U', "bcdef"),    ('V', "efkn"),     ('W', "bcefln"),   ('X', "hkln"),     ('Y', "hkm"),
    ('Z', "adkn"),

    ('a', "de<m"),     ('b', "cdefg"),    ('c', "deg"),      ('d', "bcdeg"),    ('e', "de<n"),
    ('f', "gkm"),      ('g', "bcd>k"),    ('h', "cefg"),     ('i', "m"),        ('j', "dem"),
    ('k', "jklm"),     ('l', "jm"),       ('m', "cegm"),     ('n', "ceg"),      ('o', "cdeg"),
    ('p', "aef<k"),    ('q', "abc>h"),    ('r', "eg"),       ('s', "d>l"),      ('t', "defg"),
    ('u', "cde"),      ('v', "en"),       ('w', "celn"),     ('x', "hkln"),     ('y', "bcd>j"),
    ('z', "d<n"),

    ('-', "g"),        ('_', "d"),        ('=', "dg"),       ('~', "a"),        ('^', "ln"),
    ('\'', "j"),       ('`', "h"),        ('"', "fj"),       (',', "n"),        (';', "jn"),
    ('!', "b."),       ('?', "ab>m"),     ('(', "kl"),       (')', "hn"),       ('[', "adef"),
    (']', "abcd"),     ('{', "ad<hn"),    ('}', "ad>kl"),    ('<', "kl"),       ('>', "hn"),
    ('/', "kn"),       ('\\', "hl"),      ('|', "jm"),       ('+', "gjm"),      ('*', "ghjklmn"),
    ('#', "bcdgjm"),   ('$', "acdfgjm"),  ('%', "cfkn"),     ('&', "ade<hkl"),  ('@', "abdef>j"),
    ('°', "abfg"),     ('µ', "ef<j"),
];
