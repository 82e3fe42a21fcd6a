//! What is expected of any command: exit codes, JSON, pipes, and no harm to files or the terminal.

use std::io::Write;
use std::process::Stdio;

use serde_json::json;

use crate::wave::twelve;
use crate::{Folder, Run, each};

#[test]
fn json_has_all_that_the_text_has() {
    let all = Folder::with(twelve().csv).json("--chip tm1638");
    assert_eq!(all["capture"]["format"], "csv");
    assert_eq!(all["capture"]["sample_rate"], 4_000_000);
    assert_eq!(all["bus"]["kind"], "three-wire");
    assert_eq!(all["bus"]["bit_order"], "lsb-first");
    assert_eq!(each(&all["chips"], "name"), ["TM1638"]);
    assert_eq!(all["frames"], 4);
    assert_eq!(all["events"][0]["time"], 0.00001);
    assert_eq!(all["events"][1]["sent"], json!([0xC0, 0x06, 0, 0x5B]));
    assert_eq!(all["events"][3]["reply"], json!([1, 0, 0, 0]));
    // The datasheet has K3 in bit 0, and KS1 in the low half of the first byte.
    assert_eq!(all["keys"], json!([{"key": "Ks1K3", "reads": 1}]));
    assert_eq!(all["timing"], json!([]));
    assert_eq!(all["proposal"]["text"], "12");
    assert!(each(&all["built_in_panels"], "name").contains(&"LedAndKey"));
}

#[test]
fn exit_codes() {
    let folder = Folder::with("FF FE FD | FC");
    let unfit = folder.decode("");
    assert!(unfit.out.contains("nothing fits"), "{}", unfit.out);
    assert!(unfit.out.contains("FF FE FD"));
    assert_eq!(unfit.code, 1);
    let unsaved = folder.decode("--chip tm1637 -o board.yaml");
    unsaved.assert_fails(1, "board.yaml is not written: no chip fits");
    assert_eq!(folder.read("board.yaml"), None);

    let missing = folder.run("decode missing.sr --chip tm1637");
    missing.assert_fails(1, "cannot decode missing.sr");
    folder.decode("--chip tm1673").assert_fails(1, "tm1673");
    folder.run("decode").assert_fails(2, "<CAPTURE>");
    let both = folder.decode("--panel LedAndKey -o board.yaml");
    both.assert_fails(2, "cannot be used with");
}

#[test]
fn a_cut_off_file_gives_what_it_holds_and_says_so() {
    let csv = twelve().csv;
    let folder = Folder::with(&csv[..csv.len() - 4]);
    let run = folder.decode("--chip tm1638");
    run.assert_prints("C0 06 00 5B");
    run.assert_prints("the capture ends inside this frame");
    assert!(run.errors.contains("warning: the file is cut off"));
    assert_eq!(folder.json("--chip tm1638")["capture"]["cut_off"], true);
}

/// Feeds standard input, having closed standard output first if there is no reader.
fn piped(folder: &Folder, flags: &str, input: &str, has_reader: bool) -> Run {
    let mut command = folder.command(&format!("decode - --chip tm1637 {flags}"));
    command.stdin(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    if !has_reader {
        drop(child.stdout.take());
    }
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(input.as_bytes()).unwrap();
    drop(stdin);
    child.wait_with_output().unwrap().into()
}

#[test]
fn standard_input() {
    let run = piped(&Folder::with(""), "", "C0 06 5B 4F 66", true);
    run.assert_prints("the capture ends with \"1234\"");
}

#[test]
fn a_closed_pipe_is_no_error_and_loses_no_file() {
    // The listing is longer than any buffer on its way.
    let (folder, long) = (Folder::with(""), "C0 06 5B 4F 66\n".repeat(3000));
    for flags in ["", "--json", "-o board.yaml"] {
        let run = piped(&folder, flags, &long, false);
        assert_eq!((run.code, run.errors.as_str()), (0, ""), "{flags}");
    }
    assert!(folder.read("board.yaml").unwrap().contains("digits:"));
    let dark = piped(&folder, "-o dark.yaml", "C0 00", false);
    dark.assert_fails(1, "dark.yaml is not written: the capture lights no LED");
}

#[test]
fn no_file_is_overwritten_unasked() {
    let folder = Folder::with(twelve().csv);
    folder.write("board.yaml", "mine");
    let refused = folder.decode("--chip tm1638 -o board.yaml");
    refused.assert_fails(1, "board.yaml exists already; --force replaces it");
    let no_proposal = folder.decode("--chip tm1638 -o board.yaml --force --shows 888");
    no_proposal.assert_fails(1, "board.yaml is not written");
    assert_eq!(folder.read("board.yaml").unwrap(), "mine");

    let forced = folder.decode("--chip tm1638 -o board.yaml --force");
    forced.assert_prints(&folder.read("board.yaml").unwrap());
    // The generated code has a `Board` of its own.
    forced.assert_prints("name: MyBoard\n");
}

#[test]
fn text_from_a_capture_stays_text() {
    let name = "\x1B]0;x\x07\u{9B}2J\u{202E}: {a}";
    let folder = Folder::with(twelve().csv.replace("Channel 2", name));
    let spelled_out = r"\u{1b}]0;x\u{7}\u{9b}2J\u{202e}: {a}";
    for flags in ["-o board.yaml", "--json", "--clk none"] {
        let mut command = folder.command(&format!("decode capture --chip tm1638 {flags}"));
        // Otherwise escape sequences are dropped on their way to a pipe, whoever wrote them.
        command.env("CLICOLOR_FORCE", "1").env_remove("NO_COLOR");
        let run = Run::from(command.output().unwrap());
        let all = (run.out + &run.errors).replace(r"\\", r"\");
        assert!(all.contains(spelled_out), "{all}");
        assert!(!all.contains("\x1B]") && !all.contains(['\x07', '\u{9B}', '\u{202E}']));
    }
    folder.run("check board.yaml").assert_prints("Board");
}

#[test]
fn styles_obey_no_color() {
    let folder = Folder::with("C0 06");
    let has_styles = |no_color| {
        let mut command = folder.command("decode capture --chip tm1637");
        command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color);
        command.output().unwrap().stdout.contains(&0x1B)
    };
    assert_eq!([has_styles(""), has_styles("1")], [true, false]);
}
