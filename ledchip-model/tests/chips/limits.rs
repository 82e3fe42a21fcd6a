//! Each limit holds, and refuses with a place. What is just inside it is accepted.

use ledchip_model::limits::{ANCESTORS, ERRORS, FILE_BYTES, NESTING, VALUES};

use crate::clones::load_among;
use crate::{clone_of, load};

#[track_caller]
fn assert_past_limit(lines: &str, words: &str) {
    let errors = load(&clone_of("three", lines)).unwrap_err();
    assert_eq!(errors.len(), 1, "{errors}");
    assert!(
        errors
            .iter()
            .all(|e| e.line > 0 && e.message.contains(words)),
        "{errors}"
    );
}

#[test]
fn size() {
    let file = |bytes: usize| {
        let text = clone_of("three", "");
        load_among(&[(
            "a.yaml",
            format!("{text}{}", "#".repeat(bytes - text.len())),
        )])
    };
    assert!(file(FILE_BYTES).is_ok());
    assert!(
        file(FILE_BYTES + 1)
            .unwrap_err()
            .to_string()
            .contains("larger than 256 KiB")
    );
    assert_past_limit(&"#".repeat(FILE_BYTES * 2), "larger than");
}

#[test]
fn nesting() {
    let brackets = |depth| format!("notes: {}{}", "[".repeat(depth), "]".repeat(depth));
    assert_past_limit(&brackets(NESTING - 1), "expected text");
    assert_past_limit(&brackets(NESTING), "nest more than 16 deep");
    assert_past_limit(&brackets(100_000), "nest more than");
    assert_past_limit(
        &format!("notes: {}", "[']', ".repeat(30_000)),
        "nest more than",
    );
    assert_past_limit(
        &format!("notes:\n{}a", "- ".repeat(20_000)),
        "nest more than",
    );
    assert_past_limit("notes: &a [*a]", "nest more than");
}

#[test]
fn alias_expansion() {
    let level = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(9));
    let laughs: String = (1..10).map(level).collect();
    assert_past_limit(&format!("a0: &a0 [ha]\n{laughs}"), "holds more than");
    let repeated = |letter: &str| {
        format!(
            "notes: [&a {}, {}]",
            letter.repeat(50_000),
            "*a, ".repeat(10_000)
        )
    };
    assert_past_limit(&repeated("a"), "holds more than 1024 KiB of text");
    assert_past_limit(&repeated("0"), "holds more than 1024 KiB of text");
}

#[test]
fn values() {
    let pins = |count| format!("pins: [{}]", "a,".repeat(count));
    assert!(load(&clone_of("three", &pins(VALUES - 10))).is_ok());
    assert_past_limit(&pins(VALUES), "more than 50000 values");
    assert_past_limit(&format!("? {}\n: 1", "a".repeat(2000)), "longer than");
}

#[test]
fn ancestors() {
    let family = |ancestors: usize| {
        let parent = |n| {
            if n + 1 == ancestors {
                "three".into()
            } else {
                format!("c{}", n + 1)
            }
        };
        let file = |n| {
            (
                format!("c{n}.yaml"),
                format!("name: C{n}\nextends: {}", parent(n)),
            )
        };
        load_among(&(0..ancestors).map(file).collect::<Vec<_>>())
    };
    assert_eq!(family(ANCESTORS).unwrap().lineage.len(), ANCESTORS);
    let errors = family(ANCESTORS + 1).unwrap_err().to_string();
    assert!(
        errors.contains("more than 16 files deep\n --> c0.yaml:2:10"),
        "{errors}"
    );
}

#[test]
fn errors() {
    let unknown: String = (0..5000).map(|n| format!("field{n}: 1\n")).collect();
    let errors = load(&clone_of("three", &unknown)).unwrap_err();
    assert_eq!(errors.len(), ERRORS);
    assert!(errors.to_string().ends_with("further errors are left out"));
}
