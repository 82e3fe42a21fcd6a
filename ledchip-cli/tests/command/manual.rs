//! Runs the `console` blocks of the command's page, in order and in one folder.

use std::path::Path;

use crate::folder::{Folder, PROGRAM, Run};

#[test]
fn the_examples_print_what_the_page_shows() {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/command.md");
    let page = std::fs::read_to_string(page).unwrap();
    let programs = Path::new(PROGRAM).parent().unwrap().display();
    let path = format!("{programs}:{}", std::env::var("PATH").unwrap());
    let (folder, mut count) = (Folder::new(), 0);
    for block in page.split("```console").skip(1) {
        let (block, _) = block.split_once("\n```").unwrap();
        for example in block.split("\n$ ").skip(1) {
            let (line, expected) = example.split_once('\n').unwrap_or((example, ""));
            let mut shell = folder.program("sh");
            shell.env("PATH", &path).arg("-c");
            let printed = Run::of(shell.arg(format!("exec 2>&1; {line}"))).out;
            assert_eq!(printed.trim_end(), expected.trim_end(), "{line}");
            count += 1;
        }
    }
    assert!(count >= 8, "only {count} examples were found");
}
