//! Calls and descriptions that must not compile, and what the compiler says of them.
//!
//! The `.stderr` files are compared exactly on the compiler that `compiler.txt` names. Another may
//! word things differently, so there each case must give the same error codes and our own messages.
//! `LEDCHIP_UI=loose` asks for that on any compiler.
//!
//! To record them anew: `TRYBUILD=overwrite cargo test --test ui`, and read the difference.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const RECORDED_COMPILER: &str = "tests/ui/compiler.txt";

fn scratch() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
}

#[test]
fn mistakes_get_clear_errors() {
    // The macros look for a file beside the manifest, and trybuild writes one of its own.
    let manifest = scratch().join("../tests/trybuild/ledchip");
    fs::create_dir_all(&manifest).unwrap();
    for file in files("yaml") {
        fs::copy(&file, manifest.join(file.file_name().unwrap())).unwrap();
    }

    let mode = env::var("LEDCHIP_UI").unwrap_or_default();
    if mode == "copies" {
        return trybuild::TestCases::new().compile_fail(scratch().join("ui/*/*.rs"));
    }
    if env::var("TRYBUILD").is_ok_and(|value| value == "overwrite") {
        fs::write(RECORDED_COMPILER, compiler()).unwrap();
    }
    if mode != "loose" && fs::read_to_string(RECORDED_COMPILER).unwrap() == compiler() {
        trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
    } else {
        compare_loosely();
    }
}

fn compiler() -> String {
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    let output = Command::new(rustc).arg("--version").output().unwrap();
    String::from_utf8(output.stdout).unwrap()
}

/// The files with this extension in the folders of cases.
fn files(extension: &str) -> Vec<PathBuf> {
    let entries = |folder: PathBuf| fs::read_dir(folder).unwrap().map(|it| it.unwrap().path());
    let folders = entries("tests/ui".into()).filter(|path| path.is_dir());
    let is_wanted = |path: &PathBuf| path.extension().is_some_and(|found| found == extension);
    folders.flat_map(entries).filter(is_wanted).collect()
}

/// Has trybuild record what this compiler says of copies of the cases, and reads that.
fn compare_loosely() {
    let copy_of = |case: &Path| scratch().join(case.strip_prefix("tests").unwrap());
    if scratch().join("ui").exists() {
        fs::remove_dir_all(scratch().join("ui")).unwrap();
    }
    for case in files("rs") {
        fs::create_dir_all(copy_of(&case).parent().unwrap()).unwrap();
        fs::copy(&case, copy_of(&case)).unwrap();
    }
    // Trybuild takes its orders from the environment, so this needs a process of its own.
    let output = Command::new(env::current_exe().unwrap())
        .args(["--exact", "mistakes_get_clear_errors"])
        .envs([("LEDCHIP_UI", "copies"), ("TRYBUILD", "overwrite")])
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );

    for case in files("rs") {
        let read = |case: &Path| fs::read_to_string(case.with_extension("stderr")).unwrap();
        let actual = read(&copy_of(&case));
        let missing = missing_errors(&read(&case), &actual);
        assert!(
            missing.is_empty(),
            "{} lacks {missing:?}:\n{actual}",
            case.display()
        );
    }
}

fn missing_errors(recorded: &str, actual: &str) -> Vec<String> {
    let mut actual: Vec<_> = errors(actual).collect();
    let mut take = |wanted: &String| {
        let place = actual.iter().position(|error| error.contains(wanted));
        place.map(|place| actual.remove(place))
    };
    let wanted = errors(recorded).map(|error| our_part(&error).to_owned());
    wanted.filter(|error| take(error).is_none()).collect()
}

/// The first line of each error, without the paths of types, which compilers shorten differently.
fn errors(output: &str) -> impl Iterator<Item = String> {
    let without_path = |word| str::rsplit(word, "::").next().unwrap_or(word);
    let lines = output.lines().filter(|line| line.starts_with("error"));
    lines.map(move |line| {
        line.split_inclusive(['`', '<', ' '])
            .map(without_path)
            .collect()
    })
}

/// We word a macro's errors, a panic in a constant, and those of a trait that has a message for it.
/// Of the others, only the code stays the same.
fn our_part(error: &str) -> &str {
    let (code, message) = error.split_once(": ").unwrap_or((error, ""));
    match code {
        "error" => message,
        "error[E0080]" => message
            .strip_prefix("evaluation panicked: ")
            .unwrap_or(code),
        "error[E0277]" if !message.starts_with("the trait bound") => message,
        _ => code,
    }
}

#[test]
fn only_the_compilers_own_words_may_differ() {
    let recorded = "error[E0277]: `a::Chip` has no keys\nerror[E0308]: mismatched types";
    let reworded = "error[E0277]: `Chip` has no keys\nerror[E0308]: the types differ";
    assert_eq!(missing_errors(recorded, reworded), [""; 0]);
    let without_ours = reworded.replace("has no keys", "lacks a trait");
    assert_eq!(missing_errors(recorded, &without_ours).len(), 1);
    assert_eq!(missing_errors(recorded, "").len(), 2);
}
