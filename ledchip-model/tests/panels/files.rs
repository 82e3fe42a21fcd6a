//! Panels on disk: the built-in ones, and a user's beside a chip of their own.

use std::fs;

use ledchip_model::panel::{Panel, is_panel};
use ledchip_model::{Diagnostics, Library, SourceFile};

use crate::{FORMAT_1, LIBRARY, accept, in_checkout};

/// Loads the first of `files` as a panel, with the others beside it.
pub fn load_among(files: &[(&str, &[u8])]) -> Result<Panel, Diagnostics> {
    let folder = tempfile::tempdir().unwrap();
    for (name, content) in files {
        fs::write(folder.path().join(name), content).unwrap();
    }
    LIBRARY.load_panel(SourceFile::read(
        folder.path().join(files[0].0),
        files[0].0,
    )?)
}

#[test]
fn every_built_in_panel_is_rebuilt_from_its_files() {
    let panels = LIBRARY.built_in_panels().unwrap();
    assert!(panels.len() >= 18);
    for panel in panels {
        assert!(LIBRARY.is_panel(&panel.files[0]) && !is_panel(&panel.chip.files[0]));
        assert_eq!(panel.own_chip, panel.chip.chain > 1);
        assert!(panel.warnings.is_empty(), "{}", panel.warnings);
        assert_eq!(
            ledchip_model::panel_from_files(&panel.files).unwrap(),
            Panel {
                own_chip: true,
                ..panel
            }
        );
    }
}

#[test]
fn a_built_in_file_is_named_after_its_panel() {
    let errors = LIBRARY
        .built_in_panel(&SourceFile::new("panels/frozen.yaml", FORMAT_1))
        .unwrap_err();
    assert!(
        errors
            .to_string()
            .contains("call the file `frozen_board.yaml`"),
        "{errors}"
    );
}

#[test]
fn the_chip_may_be_a_file_beside_the_panel() {
    let chip = (
        "zz1637.yaml",
        &b"name: ZZ1637\nextends: tm1637\nmodes: {6x8: none, 6x7: {mask: 0xFE}}"[..],
    );
    for name in ["zz1637", "ZZ1637", "zz1637.yaml"] {
        let text = format!("name: Mine\nchip: {name}\nbar: [0.1]");
        let panel = load_among(&[("mine.yaml", text.as_bytes()), chip]).unwrap();
        assert!(panel.own_chip);
        let files: Vec<_> = panel.files.iter().map(SourceFile::stem).collect();
        assert_eq!(files, ["mine", "zz1637", "tm1637"]);
    }
    let errors =
        load_among(&[("mine.yaml", b"name: Mine\nchip: zz1637\nbar: [0.0]"), chip]).unwrap_err();
    assert!(
        errors.to_string().contains("no pin in mode 6x7 of ZZ1637"),
        "{errors}"
    );
}

#[test]
fn a_broken_chip_is_told_as_its_own_and_hides_nothing() {
    let errors = load_among(&[
        (
            "mine.yaml",
            b"name: Mine\nchip: zz1637\nbar: [0.1, 0.1]\nkeys: {Up: Ks1K1}",
        ),
        (
            "zz1637.yaml",
            b"name: ZZ1637\nextends: tm1637\nram: {bytes: many}",
        ),
    ]);
    let places: Vec<_> = errors
        .unwrap_err()
        .iter()
        .map(|error| format!("{}:{}", error.file, error.line))
        .collect();
    assert_eq!(places, ["zz1637.yaml:3", "mine.yaml:3"]);
}

#[test]
fn a_panel_may_have_the_name_of_its_built_in_chip() {
    let panel = load_among(&[("tm1637.yaml", b"name: Mine\nchip: tm1637\nbar: [0.0]")]).unwrap();
    assert!(!panel.own_chip);
}

#[test]
fn a_panel_is_no_chip() {
    let errors =
        load_among(&[("zz1637.yaml", b"name: Mine\nchip: zz1637\nbar: [0.0]")]).unwrap_err();
    assert_eq!(errors.len(), 1, "{errors}");
    assert!(errors.to_string().contains("is a panel's file"), "{errors}");
}

#[test]
fn a_file_from_notepad_gives_the_same_panel() {
    let text = format!("\u{FEFF}# 前面板\n{FORMAT_1}").replace('\n', "\r\n");
    let utf16: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let clean = accept(FORMAT_1);
    for content in [text.as_bytes(), &utf16] {
        let panel = load_among(&[("board.yaml", content)]).unwrap();
        assert_eq!(
            Panel {
                files: clean.files.clone(),
                ..panel
            },
            clean
        );
    }
}

#[test]
fn a_built_in_panel_is_found_by_its_type_or_its_module() {
    for name in ["Tm1637Clock", "tm1637_clock", "TM1637-clock"] {
        assert_eq!(LIBRARY.panel(name).unwrap().name, "Tm1637Clock");
    }
    let errors = LIBRARY.panel("tm1637_clok").unwrap_err().to_string();
    assert!(errors.contains("did you mean `tm1637_clock`?"), "{errors}");
}

#[test]
fn a_former_mode_is_spelt_as_a_present_one_is() {
    let library = Library::from_dir(&in_checkout("ledchip-model/tests/chips/frozen")).unwrap();
    let mode = |name: &str| {
        let text = format!("name: Demo\nchip: ports\nmode: {name}\nbar: [0.0]");
        let panel = library.load_panel(SourceFile::new("board.yaml", text));
        panel.ok().map(|panel| panel.chip_mode().name())
    };
    for name in ["6x19", "6X19", "6×19", "06x19", "06x20"] {
        assert_eq!(mode(name).as_deref(), Some("6x20"), "{name}");
    }
    assert_eq!((mode("6*19"), mode("6*20")), (None, None));
}
