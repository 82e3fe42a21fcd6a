//! Files as people save and type them.

use ledchip_model::chip::Chip;

use crate::clones::load_among;
use crate::{FROZEN, assert_refused, clone_of, facts, load};

fn clean() -> (String, Chip) {
    let chip = FROZEN.chip("three").unwrap();
    (chip.files[0].text.clone(), facts(chip))
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    let (text, chip) = clean();
    let windows = format!("\u{FEFF}# 显示驱动：三线\n{text}").replace('\n', "\r\n");
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let files: [Vec<u8>; 8] = [
        text.replace(' ', "\u{A0}").into(),
        windows.clone().into(),
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        text.replace('\n', "\r").into(),
        // A comment in GBK.
        [&b"# \xCF\xD4\xCA\xBE\n"[..], text.as_bytes()].concat(),
        format!(
            "---\n{}\n...\n",
            text.replace("\n\n", " \t\n\t\n\t# 注释\n\u{3000}\n")
        )
        .into(),
    ];
    for (index, bytes) in files.iter().enumerate() {
        assert_eq!(
            facts(load_among(&[("a.yaml", bytes)]).unwrap()),
            chip,
            "file {index}"
        );
    }
    assert_eq!(facts(load(&windows).unwrap()), chip);
}

#[test]
fn a_comment_in_a_local_code_page_may_decode_to_anything() {
    let (text, chip) = clean();
    // 設定可能 in Shift-JIS, 聯繫方式 in GBK, and bytes that decode to YAML's other line ends.
    let comments: [&[u8]; 3] = [
        b"\x90\xDD\x92\xE8\x89\xC2\x94\x5C",
        b"\xC2\x93\xC0\x4D\xB7\xBD\xCA\xBD",
        b"\xC2\x85a: \xE2\x80\xA8b: \xEF\xBF\xBF",
    ];
    for comment in comments {
        let own_line = [b"# ", comment, b"\n", text.as_bytes()].concat();
        let after_a_value = [text.trim_end().as_bytes(), b" #", comment].concat();
        for bytes in [own_line, after_a_value] {
            assert_eq!(facts(load_among(&[("a.yaml", bytes)]).unwrap()), chip);
        }
    }
    assert!(load(&clone_of("three", "maker: 'a #\u{94}'")).is_err());
}

#[test]
fn values_may_be_spelt_as_datasheets_print_them() {
    let (text, chip) = clean();
    let spellings: &[(&str, &[&str])] = &[
        (
            "0x42",
            &[
                "0X42",
                "42H",
                "42h",
                "042H",
                "0b0100_0010",
                "0B01000010",
                "0100_0010B",
                "'0x42'",
            ],
        ),
        ("0xC0", &["0xc0", "C0H", "0C0h"]),
        ("0b11", &["3", "03H", "0x3"]),
        ("bytes: 14", &["bytes: 0EH", "bytes: 0x0E", "bytes: \"14\""]),
        (
            "1 us",
            &[
                "1us",
                "1 \u{B5}s",
                "1\u{3BC}s",
                "1 uS",
                "1 \u{B5}S",
                "1000 ns",
                "0.001 ms",
                "1\u{A0}us",
            ],
        ),
        ("1 MHz", &["1MHz", "1000 KHz", "1 Mhz", "1_000_000 Hz"]),
        ("3-0", &["0-3", "B3-B0", "b3~b0", "3 – 0"]),
        ("7x10", &["7×10", "7X10", "7 x 10"]),
        (
            "C0 FF×14",
            &["c0 ffx14", "0xC0 0xFF*14", "C0H FFH×13 FFH", "C0 FF × 14"],
        ),
        ("lsb-first", &["LSB-first"]),
        ("true", &["True"]),
    ];
    for (plain, others) in spellings {
        assert!(text.contains(plain), "{plain}");
        for other in *others {
            assert_eq!(
                facts(load(&text.replace(plain, other)).unwrap()),
                chip,
                "{other}"
            );
        }
    }
}

#[test]
fn a_clone_may_spell_a_mode_another_way() {
    let chip = load(&clone_of("three", "modes: {6×11: none}")).unwrap();
    assert_eq!(chip.modes.len(), 1);
}

#[test]
fn text_that_looks_like_a_number_stays_as_it_was_written() {
    let chip = load(&clone_of("three", "pins: [0x10, 1.10, 1e3, no, true]")).unwrap();
    assert_eq!(chip.about.pins, ["0x10", "1.10", "1e3", "no", "true"]);
}

#[test]
fn anchors_and_merge_keys_work() {
    let lines = "commands:\n  a: &read {opcode: 0x46, then: keys}\n  b: {opcode: 0x47, <<: *read}";
    let chip = load(&clone_of("three", lines)).unwrap();
    let (a, b) = (chip.command("a").unwrap(), chip.command("b").unwrap());
    assert_eq!((b.opcode, b.payload), (0x47, a.payload));
    assert_refused(
        &clone_of("three", "pins: [&a A, ‸&a B, &b C, *a]"),
        "defined twice",
    );
}

#[test]
fn a_slip_of_the_keyboard_is_named() {
    for (lines, words) in [
        ("ram:\n‸\tbytes: 16", "indented with a tab"),
        (
            "ram:\n  bytes: 16\n‸\tbytes_per_grid: 2",
            "indented with a tab",
        ),
        ("ram:\n‸\u{3000}bytes: 16", "full-width space"),
        ("‸```", "Markdown"),
        (
            "ram:\n  bytes: 16\n  ‸keys:\n  bytes_per_grid: 2",
            "`keys` is indented",
        ),
        ("maker‸：某公司", "full-width colon"),
        ("ram‸：\n  bytes: 16", "full-width colon"),
        ("ram:\n  bytes‸：16", "full-width colon"),
        (
            "ram:\n  bytes‸：16\n  bytes_per_grid: 2",
            "full-width colon",
        ),
        ("ram: {bytes‸：16}", "full-width colon"),
        ("ram: {bytes: ‸１６}", "full-width character"),
        ("ram: {bytes: 16‸，bytes_per_grid: 2}", "full-width comma"),
        (
            "keys: {bytes: 1, bits: [[A‸，B, x, x, x, x, x, x]]}",
            "full-width comma",
        ),
        ("leds: ‸“common-anode”", "curly quote"),
        ("ram:\n  bytes‸:16", "a space must follow"),
        ("maker‸:Example", "a space must follow"),
        ("maker‸ = Example", "not `=`"),
        ("pins: ‸[A, B\nmaker: Example", "`[` is not closed"),
        ("maker: ‸\"Example", "quote is not closed"),
        ("maker: Beware‸: hot", "in quotes"),
        (
            "ram:\n    bytes: 16\n  ‸bytes_per_grid: 2",
            "does not line up",
        ),
        ("maker: ‸!Example", "YAML tag"),
        ("maker: A‸\u{7}", "U+0007"),
        ("‸---\nname: ZZ2", "a second YAML document"),
    ] {
        assert_refused(&clone_of("three", lines), words);
    }
    assert_refused("name‸：ZZ1\nextends: three", "full-width colon");
    assert_refused("name‸：ZZ1\nextends：three", "full-width colon");
    assert_refused("‸", "the file is empty");
}

#[test]
fn prose_may_hold_any_punctuation() {
    let chip = load(&clone_of(
        "three",
        "notes:\n  - GN1628：注意，“热”\n  - LED&KEY [sic",
    ))
    .unwrap();
    assert_eq!(chip.about.notes, ["GN1628：注意，“热”", "LED&KEY [sic"]);
}

#[test]
fn a_value_in_a_local_code_page_is_refused() {
    let latin_1 = b"name: ZZ1\nextends: three\nbus: {timing: {hold: 1 \xB5s}}";
    let errors = load_among(&[("a.yaml", latin_1)]).unwrap_err();
    assert_eq!(errors.len(), 1, "{errors}");
    assert!(
        errors
            .to_string()
            .contains("neither UTF-8 nor UTF-16\n --> a.yaml:3:24"),
        "{errors}"
    );
}
