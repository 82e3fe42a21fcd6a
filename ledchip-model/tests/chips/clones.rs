//! `extends`.

use std::path::Path;

use ledchip_model::chip::{About, Chip};
use ledchip_model::{Diagnostics, Library, SourceFile};

use crate::{FROZEN, assert_refused, clone_of, facts, load};

/// Saves the files, and loads the first.
pub fn load_among(files: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Result<Chip, Diagnostics> {
    let directory = tempfile::tempdir().unwrap();
    for (name, content) in files {
        let path = directory.path().join(name.as_ref());
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }
    let first = files[0].0.as_ref();
    FROZEN.load_chip(SourceFile::read(directory.path().join(first), first)?)
}

#[test]
fn every_built_in_chip_loads_and_can_be_rebuilt_from_its_files() {
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("../chips");
    let chips = Library::from_dir(&directory).unwrap().chips().unwrap();
    assert!(chips.len() >= 40);
    for chip in chips {
        assert_eq!(ledchip_model::chip_from_files(&chip.files).unwrap(), chip);
    }
}

#[test]
fn a_pure_clone_has_its_parents_facts_and_none_of_its_claims() {
    let expected = Chip {
        name: "ZZ1".into(),
        lineage: vec!["THREE".into()],
        about: About::default(),
        sequences: Vec::new(),
        ..FROZEN.chip("three").unwrap()
    };
    assert_eq!(
        facts(load(&clone_of("tHrEe", "")).unwrap()),
        facts(expected)
    );
}

#[test]
fn what_a_parent_removed_a_clone_can_give_again() {
    let lines =
        "commands: {read_keys: {opcode: 0x46, then: keys}}\nkeys: {idle: 0xFF, codes: {A: 0xF7}}";
    let chip = load(&clone_of("small", lines)).unwrap();
    assert_eq!(chip.lineage, ["SMALL", "THREE"]);
    assert_eq!(chip.read_command().unwrap().opcode, 0x46);
    assert_eq!(chip.keys.unwrap().scan_time_ns, None);
}

#[test]
fn removing_what_the_parent_lacks_is_a_slip() {
    assert_refused(
        &clone_of("three", "modes: {‸6x12: none}"),
        "did you mean `6x11`?",
    );
    assert_refused(&clone_of("three", "‸kyes: none"), "did you mean `keys`?");
    assert_refused(&clone_of("three", "ram: ‸none"), "`ram` is needed");
    assert_refused(&clone_of("three", "‸keys:"), "write `none`");
    assert_refused(&clone_of("three", "keys: ‸None"), "write `none`");
    assert_refused(&clone_of("three", "keys: ‸false"), "write `none`");
    assert_refused(&clone_of("three", "‸keys: {}"), "write `none`");
    assert!(load(&clone_of("serial", "keys: none")).is_ok());
}

#[test]
fn an_unknown_parent_hides_what_it_would_have_given() {
    assert_refused(
        "name: ZZ1\nextends: ‸thre\nram: {bytes: 12}",
        "did you mean `three`?",
    );
    assert_refused(
        "name: ZZ1\n‸extend: three\nram: {bytes: 12}",
        "did you mean `extends`?",
    );
    assert_refused(
        "name: ZZ1\nextends: ‸absent.yaml",
        "nor a file beside this one",
    );
    assert_refused("‸name: ZZ1\nmodes: {7x10: none}", "name a parent");
    let errors = load("name: ZZ1\nextends: thre\nmakr: Me").unwrap_err();
    assert_eq!(
        errors.iter().map(|error| error.line).collect::<Vec<_>>(),
        [2, 3]
    );
}

#[test]
fn a_parent_may_be_a_file_beside_the_clone() {
    let base = "name: Base\nextends: three\nram: {bytes: 16}";
    for (file, parent) in [
        ("in/base.yaml", "base"),
        ("in/Base.YML", "BASE"),
        ("in/base.yaml", "./base.yaml"),
        ("out/b.yaml", "..\\out\\b.yaml"),
    ] {
        let chip = load_among(&[("in/zz1.yaml", &*clone_of(parent, "")), (file, base)]).unwrap();
        assert_eq!((chip.ram.bytes, chip.files.len()), (16, 3), "{parent}");
    }
}

#[test]
fn a_file_wins_over_a_built_in_chip_but_never_for_itself_or_for_a_built_in_clone() {
    let own = ("three.yaml", "name: Mine\nextends: three\nram: {bytes: 16}");
    let lineage = |parent| {
        load_among(&[("zz1.yaml", &*clone_of(parent, "")), own])
            .unwrap()
            .lineage
    };
    assert_eq!(lineage("three"), ["Mine", "THREE"]);
    assert_eq!(lineage("small"), ["SMALL", "THREE"]);
}

#[test]
fn a_cycle_is_refused() {
    let cause = |files: &[(&str, &str)]| load_among(files).unwrap_err().to_string();
    assert!(cause(&[("a.yaml", "name: A1\nextends: a")]).contains("cycle: a → a"));
    let pair = [
        ("a.yaml", "name: A1\nextends: b"),
        ("b.yaml", "name: B1\nextends: ./a.yaml"),
    ];
    assert!(cause(&pair).contains("cycle: a → b → a"));
    let library = Library::new(
        pair.map(|(name, text)| SourceFile::new(name, text.replace("./a.yaml", "a")))
            .into(),
    );
    assert!(
        library
            .chip("a")
            .unwrap_err()
            .to_string()
            .contains("cycle: a → b → a")
    );
}

#[test]
fn a_parents_mistake_is_told_once_and_in_its_own_file() {
    let parent = "name: Base\nextends: three\nram: {bytes: 99}";
    let errors = load_among(&[
        ("in/a.yaml", &*clone_of("base", "leds: red")),
        ("in/base.yaml", parent),
    ])
    .unwrap_err();
    let places: Vec<_> = errors
        .iter()
        .map(|error| (&*error.file, error.line))
        .collect();
    assert_eq!(places, [("in/base.yaml", 3), ("in/a.yaml", 3)]);
}

#[test]
fn a_built_in_file_is_named_after_its_chip() {
    let three = &FROZEN.chip("three").unwrap().files[0].text;
    let cause = |names: &[&str]| {
        let files = names
            .iter()
            .map(|name| SourceFile::new(*name, three))
            .collect();
        Library::new(files).chips().unwrap_err().to_string()
    };
    assert!(cause(&["other.yaml"]).contains("must be named after it"));
    assert!(cause(&["three.yaml", "three.yml"]).contains("three.yaml already describes `THREE`"));
}

#[test]
fn a_parent_in_another_folder_is_named_as_freely_as_one_beside() {
    let load = |parent| {
        let (own, base) = (
            clone_of(parent, ""),
            "name: BASE\nextends: three".to_owned(),
        );
        load_among(&[("own.yaml", own), ("sub/Base.yml", base)])
    };
    for parent in ["sub/Base.yml", "sub/base.YML", "sub/base", "./sub\\BASE"] {
        assert_eq!(load(parent).unwrap().files[1].name, "sub/Base.yml");
    }
    let errors = load("sub/bsae.yaml").unwrap_err().to_string();
    assert!(errors.contains("did you mean `sub/Base`?"), "{errors}");
}

#[test]
fn swapped_digits_are_a_likelier_slip_than_a_wrong_one() {
    let file = |name| SourceFile::new(format!("{name}.yaml"), "");
    let library = Library::new(["zz1623", "zz1637"].map(file).into());
    let errors = library.chip("zz1673").unwrap_err().to_string();
    assert!(errors.contains("did you mean `zz1637`?"), "{errors}");
}

#[test]
fn a_parent_may_be_named_by_a_relative_path() {
    let files = [
        ("boards/child.yaml", "name: Child\nextends: ../common/Base"),
        ("common/base.yaml", "name: Base\nextends: three"),
        ("loop.yaml", "name: Round\nextends: ./loop.yaml"),
    ];
    let (child, round) = (load_among(&files), load_among(&files[2..]));
    assert_eq!(child.unwrap().lineage, ["Base", "THREE"]);
    assert!(round.unwrap_err().to_string().contains("goes in a cycle"));
}
