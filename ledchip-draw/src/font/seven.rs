//! The 7-segment font. Every letter has a glyph; those of K, M, V, W and X only hint at it.

use super::Drawing;

#[rustfmt::skip]
pub(super) const DRAWINGS: &[Drawing] = &[
    ('0', "abcdef"),   ('1', "bc"),       ('2', "abdeg"),    ('3', "abcdg"),    ('4', "bcfg"),
    ('5', "acdfg"),    ('6', "acdefg"),   ('7', "abc"),      ('8', "abcdefg"),  ('9', "abcdfg"),

    ('A', "abcefg"),   ('B', "cdefg"),    ('C', "adef"),     ('D', "bcdeg"),    ('E', "adefg"),
    ('F', "aefg"),     ('G', "acdef"),    ('H', "bcefg"),    ('I', "ef"),       ('J', "bcde"),
    ('K', "acefg"),    ('L', "def"),      ('M', "aceg"),     ('N', "abcef"),    ('O', "abcdef"),
    ('P', "abefg"),    ('Q', "abcfg"),    ('R', "eg"),       ('S', "acdfg"),    ('T', "defg"),
    ('U', "bcdef"),    ('V', "bcdef"),    ('W', "bdfg"),     ('X', "bcefg"),    ('Y', "bcdfg"),
    ('Z', "abdeg"),

    ('a', "abcdeg"),   ('b', "cdefg"),    ('c', "deg"),      ('d', "bcdeg"),    ('e', "abdefg"),
    ('f', "aefg"),     ('g', "abcdfg"),   ('h', "cefg"),     ('i', "e"),        ('j', "cd"),
    ('k', "acefg"),    ('l', "ef"),       ('m', "aceg"),     ('n', "ceg"),      ('o', "cdeg"),
    ('p', "abefg"),    ('q', "abcfg"),    ('r', "eg"),       ('s', "acdfg"),    ('t', "defg"),
    ('u', "cde"),      ('v', "cde"),      ('w', "bdfg"),     ('x', "bcefg"),    ('y', "bcdfg"),
    ('z', "abdeg"),

    ('-', "g"),        ('_', "d"),        ('=', "dg"),       ('~', "a"),        ('^', "abf"),
    ('\'', "f"),       ('`', "b"),        ('"', "bf"),       (',', "c"),        ('!', "b."),
    ('?', "abeg"),     ('(', "adef"),     (')', "abcd"),     ('[', "adef"),     (']', "abcd"),
    ('/', "beg"),      ('\\', "cfg"),     ('|', "ef"),       ('°', "abfg"),     ('µ', "befg"),
    // `+` is its right half: the left one would read as `-1`.
    ('%', "cf"),       ('+', "efg"),
];
