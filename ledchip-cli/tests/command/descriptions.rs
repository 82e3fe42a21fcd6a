//! `list`, `info`, `new`, `check` and `schema`.

use serde_json::{Value, json};

use crate::folder::{Folder, assert_has, built_in, texts};

const MISTAKE: &str = "name: Lamp\nchip: tm1673\nleds: [0.0]\n";
/// The opcode has seven binary digits.
const SLIP: &str = "name: ZZ1\nextends: tm1637\ncommands:\n  write_mode: {opcode: 0b1000000}\n";

#[test]
fn list_keeps_the_rows_that_have_all_words() {
    let folder = Folder::new();
    let all = folder.run("list").ok();
    assert!(all.contains("\nTM1637 ") && all.contains("\nLedAndKey "));
    let list = folder.run("list PANELS tm1637 colon --json").json();
    assert_eq!(list["chips"], json!([]));
    assert_eq!(list["panels"].as_array().unwrap().len(), 1);
    assert_eq!(list["panels"][0]["name"], "Tm1637Clock");
    folder.run("list toaster").ends(1, "`ledchip new`");
}

#[test]
fn info_gives_the_facts_of_the_datasheet() {
    let folder = Folder::new();
    let chip = folder.run("info TM1637 --json").json();
    assert_eq!(chip["bus"], "two-wire");
    assert_eq!(chip["ram_bytes"], 6);
    assert_eq!(chip["brightness_levels"], 8);
    assert_eq!(texts(&chip["keys"]).len(), 16);
    let page = folder.run("info tm1637").ok();
    assert_has(&page, "come from the maker's datasheet");
    let row = page.lines().find(|line| line.starts_with("read_keys"));
    assert_has(row.unwrap(), " 42   01000010 ");

    let board = folder.run("info led_and_key --json").json();
    assert_eq!(board["chip"], "TM1638");
    assert_eq!([&board["digits"], &board["leds"]], [8, 8]);
}

#[test]
fn all_that_is_built_in_has_a_page_without_markup() {
    let folder = Folder::new();
    for name in [built_in("chips"), built_in("panels")].concat() {
        let page = folder.run(&format!("info {name}")).ok();
        for markup in ["**", "\n#", "|--", "\\", "&#"] {
            assert!(!page.contains(markup), "{name} has {markup}:\n{page}");
        }
    }
}

#[test]
fn info_prints_a_file_as_it_is() {
    let folder = Folder::new();
    let text = folder.run("info Tm1637Clock --yaml").ok();
    folder.write("copy.yaml", &text);
    assert_eq!(folder.run("info copy.yaml --yaml").ok(), text);
    assert_has(&text, "chip: tm1637\n");
}

#[test]
fn a_wrong_name_gets_a_hint() {
    let folder = Folder::new();
    folder.write("kettle.yaml", "");
    for (line, hint) in [
        ("info tm1673", "did you mean `tm16"),
        ("info kettle", "did you mean the file `kettle.yaml`?"),
        ("info absent.yaml", "absent.yaml"),
        ("preview --panel tm1637", "is a chip, not a panel"),
        ("new Lamp --chip LedAndKey", "its chip is TM1638"),
    ] {
        folder.run(line).ends(1, hint);
    }
}

#[test]
fn new_files_pass_check_and_name_a_schema_beside_them() {
    let folder = Folder::new();
    for (line, file, field) in [
        ("new ZZ1628 --like tm1628", "zz1628.yaml", "bus"),
        ("new Kettle --chip zz1628.yaml", "kettle.yaml", "digits"),
        ("new MyClock --like Tm1637Clock", "my_clock.yaml", "digits"),
    ] {
        assert_has(&folder.run(line).ok(), file);
        folder.run(&format!("check --deny-warnings {file}")).ok();
        let text = folder.read(file);
        let first_line = text.lines().next().unwrap();
        let schema = first_line.strip_prefix("# yaml-language-server: $schema=");
        let schema: Value = serde_json::from_str(&folder.read(schema.unwrap())).unwrap();
        assert!(schema["properties"][field].is_object(), "{file}");
    }
}

#[test]
fn everything_built_in_can_be_the_start_of_a_new_file() {
    let folder = Folder::new();
    let mut check = String::from("check");
    for (index, chip) in built_in("chips").iter().enumerate() {
        folder.run(&format!("new ZZ{index} --like {chip}")).ok();
        let board = format!("new Lamp --chip zz{index}.yaml -o on_{index}.yaml");
        folder.run(&board).ok();
        check += &format!(" zz{index}.yaml on_{index}.yaml");
    }
    folder.run(&check).ok();
    for panel in built_in("panels") {
        let copy = format!("new Mine --like {panel} --force");
        folder.run(&copy).ok();
        let picture = |name: &str| folder.run(&format!("preview --frames --panel {name}")).ok();
        assert_eq!(picture("mine.yaml"), picture(&panel), "{panel}");
    }
}

#[test]
fn new_writes_nothing_that_would_not_load() {
    let folder = Folder::new();
    for (line, cause) in [
        ("new zz-1 --like tm1628", "`zz-1` is not a Rust identifier"),
        ("new ../Up --like tm1628", "not a Rust identifier"),
        ("new a:{b} --chip tm1628", "a:{b}"),
        ("new ZZ1 --like tm1628 -o absent/zz1.yaml", "cannot write"),
    ] {
        folder.run(line).ends(1, cause);
    }
    assert_eq!(folder.files(), [""; 0]);

    folder.run("new ZZ1 --like tm1628").ok();
    folder.run("schema --folder boards").ok();
    let elsewhere = folder.run("new Lamp --chip zz1.yaml -o boards/lamp.yaml");
    elsewhere.ends(1, "must lie in the same folder as its chip");
}

#[test]
fn check_tells_of_every_file() {
    let folder = Folder::new();
    folder.write("good.yaml", "name: Lamp\nchip: tm1637\nleds: [0.0]\n");
    folder.write("bad.yaml", MISTAKE);
    let run = folder.run("check bad.yaml good.yaml absent.yaml");
    let run = run.ends(1, "found 2 mistakes");
    assert_eq!(run.out, "ok: good.yaml: Lamp (on TM1637, in mode 6x8)\n");
    assert_has(&run.err, "bad.yaml:2:");

    let run = folder.run("check --json bad.yaml good.yaml");
    let report: Value = serde_json::from_str(&run.ends(1, "found 1 mistake").out).unwrap();
    let [bad, good] = [0, 1].map(|index| &report["files"][index]);
    assert_eq!([&bad["ok"], &good["ok"]], [false, true]);
    assert_eq!(bad["diagnostics"][0]["severity"], "error");
    assert_eq!(bad["diagnostics"][0]["line"], 2);
}

#[test]
fn a_warning_fails_only_on_request() {
    let folder = Folder::new();
    folder.write("zz1.yaml", SLIP);
    let run = folder.run("check zz1.yaml").ends(0, "write all eight");
    assert!(run.err.starts_with("warning: ") && run.out.starts_with("ok: "));
    let denied = folder.run("check --deny-warnings zz1.yaml");
    denied.ends(1, "found 1 warning");
    let report = folder.run("check --json zz1.yaml").json();
    assert_eq!(report["files"][0]["diagnostics"][0]["severity"], "warning");
}

#[test]
fn schema_writes_what_it_prints_and_may_be_run_again() {
    let folder = Folder::new();
    for _ in 0..2 {
        assert_has(&folder.run("schema").ok(), "$schema=./panel.schema.json");
    }
    for kind in ["chip", "panel"] {
        let printed = folder.run(&format!("schema {kind}")).ok();
        assert_eq!(folder.read(&format!("{kind}.schema.json")), printed);
        // An editor must need no other file, and no network.
        let references = printed.matches("\"$ref\"").count();
        assert_eq!(printed.matches("\"$ref\": \"#").count(), references);
    }
}
