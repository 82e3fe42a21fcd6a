//! Names that could break generated code, tried in each place where a file gives a name.

/// Keywords, what Rust or the generated code has a use for, and what is no identifier.
const AWKWARD: &str = "type fn gen self Self crate super async try union raw safe macro_rules _ \
    core std ledchip u8 str usize option result some none ok default copy debug hash box vec \
    chip cmd address addressing brightness display driver error grid key keys mode mode7x10 segment \
    sender command setting spec frame ram bus b m t new from all name data byte code value bits \
    output item max min 1a a-b a__b _a a_ a_1 r#fn é";

/// Pairs that case conversion could make one.
const PAIRS: [(&str, &str); 4] = [
    ("a_1", "a1"),
    ("ab_cd", "abc_d"),
    ("AbCd", "Abcd"),
    ("zz_1", "zz1"),
];

/// Each place, as a file in which `FIRST` and `SECOND` stand for names.
const PLACES: [&str; 5] = [
    "name: FIRST\nextends: gn1628\ncommands:\n  \
     extra: {opcode: 0x20, fields: {SECOND: {bits: 0, default: A, values: {A: 0}}}}",
    "name: ZZ\nextends: gn1628\ncommands: {FIRST: {opcode: 0x20}, SECOND: {opcode: 0x21}}",
    "name: ZZ\nextends: tm1650\ncommands:\n  display_control:\n    fields:\n      \
     FIRST: {bits: 7, default: A, values: {A: 0, B: 1}}\n      \
     SECOND: {bits: 1, default: A, values: {A: 0, B: 1}}",
    "name: ZZ\nextends: gn1628\ncommands:\n  \
     extra: {opcode: 0x20, fields: {power: {bits: 0, default: FIRST, values: {FIRST: 0, SECOND: 1}}}}",
    "name: ZZ\nextends: gn1628\nkeys: {bytes: 1, bits: [[FIRST, SECOND, x, x, x, x, 0, 0]]}",
];

pub fn awkward() -> Vec<&'static str> {
    AWKWARD.split(' ').collect()
}

/// A file for each name and each pair in each place, in snake case and in upper camel case.
pub fn awkward_files() -> Vec<String> {
    let camel = ledchip_model::case::upper_camel_case;
    let pairs = awkward()
        .into_iter()
        .map(|name| (name, "other"))
        .chain(PAIRS);
    let mut files = Vec::new();
    for (first, second) in pairs {
        for (first, second) in [
            (first.into(), second.into()),
            (camel(first), camel(second)),
            (first.to_uppercase(), camel(second)),
        ] {
            files.extend(
                PLACES.map(|place| place.replace("FIRST", &first).replace("SECOND", &second)),
            );
        }
    }
    files.sort();
    files.dedup();
    files
}
