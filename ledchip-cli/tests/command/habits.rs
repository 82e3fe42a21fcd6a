//! What users expect of any command.

use std::process::Stdio;

use crate::folder::{Folder, Run, assert_has};

const ESCAPE: char = '\u{1B}';
/// Characters that a terminal acts on.
const COMMANDS: [char; 3] = [ESCAPE, '\u{9B}', '\u{202E}'];
const SUBCOMMANDS: &str = "list info new check schema preview decode show keys find completions";

#[test]
fn every_help_has_examples() {
    let folder = Folder::new();
    let overview = folder.run("--help").ok();
    for name in SUBCOMMANDS.split(' ') {
        assert_has(&overview, &format!("\n  {name} "));
        let help = folder.run(&format!("{name} --help")).ok();
        assert_has(&help, &format!("Examples:\n  ledchip {name}"));
    }
    let version = format!("ledchip {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(folder.run("--version").ok(), version);
}

#[test]
fn wrong_arguments_end_with_code_2() {
    let folder = Folder::new();
    for (line, cause) in [
        ("", "Usage:"),
        ("lsit", "'list'"),
        ("check", "<FILE>"),
        ("show --panel Tm1637Clock 1", "--sim"),
        ("show --panel Tm1637Clock --clk 1 1", "--dio"),
        (
            "show --panel Tm1637Clock --sim --spi x 1",
            "cannot be used with",
        ),
        ("preview --panel Tm1637Clock --brightness 101", "101"),
        ("preview --panel LedAndKey --led 0", "count from 1"),
        ("find --sim", "--panel"),
    ] {
        assert_eq!(folder.run(line).ends(2, cause).out, "", "{line}");
    }
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = Folder::new().run(&format!("completions {shell}")).ok();
        assert_has(&script, "deny-warnings");
    }
}

#[test]
fn styles_go_to_no_pipe_and_obey_no_color() {
    let folder = Folder::new();
    for line in ["list tm1637", "info absent", "--help"] {
        let has_styles = |variables: &[&str]| {
            let variables = variables.iter().map(|name| (name, "1"));
            let run = Run::of(folder.command(line).envs(variables));
            (run.out + &run.err).contains(ESCAPE)
        };
        assert!(!has_styles(&[]), "{line}");
        assert!(has_styles(&["CLICOLOR_FORCE"]), "{line}");
        assert!(!has_styles(&["CLICOLOR_FORCE", "NO_COLOR"]), "{line}");
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let folder = Folder::new();
    folder.write("good.yaml", "name: Lamp\nchip: tm1637\nleds: [0.0]\n");
    let run = |line: &str| {
        // A process that has ended leaves a pipe with no reader.
        let mut reader = folder.command("--version");
        let reader = reader.stdin(Stdio::piped()).stdout(Stdio::null());
        let mut reader = reader.spawn().unwrap();
        let pipe = reader.stdin.take().unwrap();
        reader.wait().unwrap();
        Run::of(folder.command(line).stdout(pipe))
    };
    for line in [
        "--help",
        "list",
        "list --json",
        "info tm1637",
        "check good.yaml",
        "schema chip",
        "completions bash",
        "preview --panel LedAndKey --svg -",
        "show --sim --panel LedAndKey 1",
    ] {
        run(line).ok();
    }
    run("check good.yaml absent.yaml").ends(1, "absent.yaml");
    run("find --sim --panel Tm1637Clock").ends(1, "");
}

#[test]
fn no_file_is_replaced_unasked() {
    for (line, file) in [
        ("new Kettle --chip tm1637", "kettle.yaml"),
        ("new ZZ1 --like tm1637 --output x.yaml", "x.yaml"),
        ("schema", "panel.schema.json"),
        ("preview --panel Tm1637Clock --svg x.svg", "x.svg"),
    ] {
        let folder = Folder::new();
        folder.write(file, "mine");
        folder
            .run(line)
            .ends(1, "exists already; --force replaces it");
        assert_eq!(folder.files(), [file]);
        assert_eq!(folder.read(file), "mine");
        folder.run(&format!("{line} --force")).ok();
        assert_ne!(folder.read(file), "mine");
    }
    let folder = Folder::new();
    folder.write("chip.schema.json", "mine");
    let run = folder.run("new ZZ1 --like tm1637 --force");
    run.ends(0, "`ledchip schema --force` replaces it");
    assert_eq!(folder.read("chip.schema.json"), "mine");
}

/// In YAML's notation: it would clear a terminal, turn text round, and end an element or a line.
const HOSTILE: &str = r#""\e[2J \u009B \u202E </title><script>&x; \nchip: evil""#;

#[test]
fn text_from_a_file_stays_text_in_the_terminal() {
    let folder = Folder::new();
    let about = format!("title: {HOSTILE}\nnotes: [{HOSTILE}]\n");
    folder.write(
        "lamp.yaml",
        &format!("name: Lamp\nchip: tm1637\nleds: [0.0]\n{about}"),
    );
    folder.write(
        "zz1.yaml",
        &format!("name: ZZ1\nextends: tm1637\nmaker: {HOSTILE}\n"),
    );
    folder.write(
        "bad.yaml",
        &format!("name: Lamp\nchip: {HOSTILE}\nleds: [0.0]\n"),
    );
    folder.write("raw.yaml", "name: \u{1B}[2J \u{202E}\n");
    for line in [
        "info lamp.yaml",
        "info lamp.yaml --json",
        "info zz1.yaml",
        "check bad.yaml",
        "check bad.yaml --json",
        "check raw.yaml",
        "check \u{1B}[2J.yaml",
        "preview --panel Tm1637Clock \u{1B}[2J",
        "preview --panel X96Max --icon \u{1B}[2J",
    ] {
        // Without styles, every escape sequence would be dropped, whoever wrote it.
        let run = Run::of(folder.command(line).env("CLICOLOR_FORCE", "1"));
        let mut printed = run.out + &run.err;
        for style in ["0", "1", "31", "33"] {
            printed = printed.replace(&format!("{ESCAPE}[{style}m"), "");
        }
        assert_has(&printed, "2J");
        assert!(!printed.contains(COMMANDS), "{line}: {printed:?}");
    }
}

#[test]
fn text_from_a_file_stays_text_in_svg() {
    let folder = Folder::new();
    let text = format!("name: Lamp\nchip: tm1637\nleds: [0.0]\ntitle: {HOSTILE}\n");
    folder.write("lamp.yaml", &text);
    let svg = folder.run("preview --panel lamp.yaml --svg -").ok();
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert!(!document.descendants().any(|it| it.has_tag_name("script")));
    assert!(!svg.contains(COMMANDS), "{svg:?}");
}

#[test]
fn text_from_a_file_stays_text_in_yaml() {
    let folder = Folder::new();
    // `new` copies the parent's lines into comments. YAML also ends a line at U+2028 and U+0085.
    let comments = "#\u{2028}  #\u{85}  #\r  # x";
    let bus = format!("bus: {comments}\n  bit_order: msb-first\n");
    folder.write("zz1.yaml", &format!("name: ZZ1\nextends: tm1628\n{bus}"));
    let tricky = "name: ZZ1\nextends: tm1628\nleds: common-anode\rmaker: Evil\n";
    folder.write("zz2.yaml", &tricky.replace("ZZ1", "ZZ2"));
    for parent in ["zz1.yaml", "zz2.yaml"] {
        folder.run(&format!("new ZZ3 --force --like {parent}")).ok();
        assert!(
            !folder
                .read("zz3.yaml")
                .contains(['\r', '\u{85}', '\u{2028}'])
        );
        assert!(folder.run("info zz3.yaml --json").json()["maker"].is_null());
    }
    let mut named = folder.command("new --chip tm1637 --output lamp.yaml");
    Run::of(named.arg("Lamp\ntitle: Evil")).ends(1, "Lamp");
    assert!(!folder.path("lamp.yaml").exists());
}
