//! A panel that starts from another.

use ledchip_model::SourceFile;

use crate::files::load_among;
use crate::wirings::{digits, group, pixels};
use crate::{LIBRARY, accept};

#[test]
fn the_wiring_is_inherited_and_the_words_are_not() {
    let panel = accept("name: Mine\nextends: WemosMatrix\nmatrix: {turn: 180}");
    assert_eq!(pixels(&panel)[0], "0.7 0.6 0.5 0.4 0.3 0.2 0.1 0.0");
    assert_eq!(panel.about, Default::default());
    assert!(!panel.own_chip);
    let files = Vec::from_iter(panel.files.iter().map(SourceFile::stem));
    assert_eq!(files, ["board", "wemos_matrix", "tm1640"]);
    assert_eq!(
        ledchip_model::panel_from_files(&panel.files)
            .unwrap()
            .matrix,
        panel.matrix
    );
}

#[test]
fn none_removes_what_is_inherited() {
    let panel = accept(
        "name: Mine\nextends: led_and_key\nleds: none\nkeys: {S1: none, Ok: Ks1K3}
digits: {addresses: [2], segment_bits: {dp: none}}",
    );
    assert_eq!(digits(&panel), ["2.0 2.1 2.2 2.3 2.4 2.5 2.6 -"]);
    assert_eq!((panel.leds.len(), panel.keys.len()), (0, 8));
    assert_eq!((&*panel.keys[0].name, &*panel.keys[7].name), ("S2", "Ok"));
}

#[test]
fn a_users_board_may_have_the_name_of_a_built_in_one() {
    let own = (
        "tm1637_clock.yaml",
        &b"name: Tm1637Clock\nchip: tm1640\nbar: [9.0]"[..],
    );
    assert_eq!(load_among(&[own]).unwrap().chip.name, "TM1640");
    for parent in ["Tm1637Clock", "tm1637_clock", "tm1637_clock.yaml"] {
        let text = format!("name: Mine\nextends: {parent}");
        let panel = load_among(&[("mine.yaml", text.as_bytes()), own]).unwrap();
        assert_eq!(group(&panel.bar[0]), "9.0");
    }
    let namesake = b"name: Tm1637Clock\nextends: Tm1637Clock\nicons: {Bell: 4.0}";
    let panel = load_among(&[("tm1637_clock.yaml", namesake)]).unwrap();
    assert_eq!((panel.digits.len(), panel.icons.len()), (4, 1));
}

#[test]
fn a_built_in_parent_keeps_its_built_in_chip() {
    let panel = load_among(&[
        ("mine.yaml", b"name: Mine\nextends: Tm1637Clock"),
        ("tm1637.yaml", b"name: TM1637\nextends: tm1640"),
    ]);
    assert!(!panel.unwrap().own_chip);
}

#[test]
fn a_parents_mistake_is_told_in_its_file() {
    let errors = load_among(&[
        ("mine.yaml", b"name: Mine\nextends: base"),
        ("base.yaml", b"name: Base\nchip: tm1637\nbar: [9.0]"),
    ]);
    let errors = errors.unwrap_err();
    let places = Vec::from_iter(errors.iter().map(|error| (&*error.file, error.line)));
    assert_eq!(places, [("base.yaml", 3)]);
}

#[test]
fn a_cycle_is_refused() {
    let errors = load_among(&[
        ("one.yaml", b"name: One\nextends: two"),
        ("two.yaml", b"name: Two\nextends: one"),
    ]);
    assert!(errors.unwrap_err().to_string().contains("cycle"));
}

#[test]
fn what_a_file_extends_tells_whether_it_is_a_panel() {
    let is_panel = |text| LIBRARY.is_panel(&SourceFile::new("mine.yaml", text));
    assert!(is_panel("name: Mine\nextends: Tm1637Clock"));
    assert!(!is_panel("name: Mine\nextends: tm1637"));
}
