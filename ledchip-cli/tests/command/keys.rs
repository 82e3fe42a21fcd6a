//! `keys` on a simulated board.

use serde_json::Value;

use crate::folder::{Folder, texts};

const KEYS: &str = "keys --sim --panel LedAndKey";

#[test]
fn every_key_of_every_board_is_told() {
    let folder = Folder::new();
    let list = folder.run("list panels keys --json").json();
    let panels = list["panels"].as_array().unwrap();
    assert!(panels.len() >= 5);
    for panel in panels {
        let (name, keys) = (panel["name"].as_str().unwrap(), texts(&panel["keys"]));
        let run = folder.run_with_input(&format!("keys --sim --panel {name}"), keys.join(" "));
        let events = keys.iter().map(|it| format!("press {it}\nrelease {it}\n"));
        assert_eq!(run.ok(), events.collect::<Vec<_>>().concat(), "{name}");
    }
}

#[test]
fn each_kind_of_chip_scans_without_a_text() {
    let folder = Folder::new();
    for chip in ["tm1637", "tm1650", "ht16k33", "pt6312"] {
        let facts = folder.run(&format!("info {chip} --json")).json();
        let (key, mode) = (texts(&facts["keys"])[2], texts(&facts["modes"])[0]);
        let text = format!("name: Pad\nchip: {chip}\nmode: {mode}\nkeys: {{Go: {key}}}\n");
        folder.write("pad.yaml", &text);
        let run = folder.run_with_input("keys --sim --panel pad.yaml", "go");
        assert_eq!(run.ok(), "press Go\nrelease Go\n", "{chip}");
    }
}

#[test]
fn keys_can_be_held_together() {
    let run = Folder::new().run_with_input(KEYS, "S2+S3");
    assert_eq!(run.ok(), "press S2\npress S3\nrelease S2\nrelease S3\n");
}

#[test]
fn a_bounce_is_no_event_and_a_long_press_repeats() {
    let run = Folder::new().run_with_input(KEYS, "S2:5 S1:1150");
    assert_eq!(run.ok(), "press S1\nlong-press S1\nrepeat S1\nrelease S1\n");
}

#[test]
fn count_ends_after_that_many_presses() {
    let run = Folder::new().run_with_input(&format!("{KEYS} --count 2"), "S1 S2 S3\nS4");
    assert_eq!(run.ok(), "press S1\nrelease S1\npress S2\n");
}

#[test]
fn json_has_an_event_on_each_line() {
    let printed = Folder::new()
        .run_with_input(&format!("{KEYS} --json"), "S8")
        .ok();
    let events = printed.lines().map(|it| serde_json::from_str(it).unwrap());
    let [press, release]: [Value; 2] = Vec::from_iter(events).try_into().unwrap();
    assert_eq!([&press["event"], &press["key"]], ["press", "S8"]);
    assert_eq!(release["event"], "release");
    assert!(press["ms"].as_u64().unwrap() < release["ms"].as_u64().unwrap());
}

#[test]
fn a_key_that_is_not_there_is_an_error() {
    let folder = Folder::new();
    folder.run_with_input(KEYS, "S9").ends(1, "it has S1, S2");
    folder
        .run_with_input(KEYS, "S1:long")
        .ends(1, "needs a time");
    let keyless = folder.run("keys --sim --panel Tm1637Clock");
    keyless.ends(1, "has no keys in its description");
}
