//! Runs the examples of the README and the manual, and checks that none is left out.
//!
//! Every other file in this folder tests one page, and is found with no edit here. On a page, the
//! line before each Rust block says how that block is checked:
//!
//! | marker | check |
//! |---|---|
//! | `<!-- example: name -->` | a test pastes it in with `example!("page", "name")` |
//! | `<!-- from: path -->` | its lines stand in that file, indentation apart; for any language |
//! | `<!-- compile_fail: path -->` | the same, and the file is a case of `tests/ui` |

#[path = "../macros/src/manual/page.rs"]
mod page;

use std::fs;
use std::path::Path;

use page::{Block, Marker};

ledchip_test_macros::manual_test_modules!();

/// What a test returns, so that an example can use `?`.
type Outcome = Result<(), Box<dyn std::error::Error>>;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn every_file_of_tests_is_compiled() {
    let hint = "a file is new: touch tests/manual/main.rs, so that cargo builds it again";
    assert_eq!(page::test_modules(root()), COMPILED_MODULES, "{hint}");
}

#[test]
fn every_block_is_checked() {
    let read_test = |name| fs::read_to_string(root().join(format!("tests/manual/{name}.rs")));
    let tests = COMPILED_MODULES.iter().map(|name| read_test(name).unwrap());
    let tests: String = tests.collect();
    let mut found = Vec::new();
    for name in page::names(root()) {
        let text = fs::read_to_string(page::path(root(), &name)).unwrap();
        found.extend(faults(&name, &text, &tests));
    }
    assert!(found.is_empty(), "\n{}", found.join("\n"));
}

#[test]
fn unchecked_blocks_are_found() {
    let tests = "example!(\"p\",\n\"used\");\n// example!(\"p\", \"unused\");";
    let used = "<!-- example: used -->\n```rust\nf();\n```\n";
    assert_eq!(faults("p", used, tests), [""; 0]);
    let excerpt = "<!-- from: Cargo.toml -->\n```toml\n[package]\nname = \"ledchip\"\n```";
    assert_eq!(faults("p", excerpt, tests), [""; 0]);
    for (text, fault) in [
        ("```rust\nf();\n```", "no marker"),
        (&used.replace("used", "unused"), "no test"),
        (&used.replace("f()", "# f()"), "hidden line"),
        (&used.repeat(2), "same name"),
        (&excerpt.replace("ledchip", "other"), "does not stand"),
        (&excerpt.replace("Cargo", "None"), "cannot be read"),
        (&excerpt.replace("from", "compile_fail"), "not a case"),
    ] {
        let found = faults("p", text, tests).concat();
        assert!(found.contains(fault), "{text}: {found}");
    }
}

fn faults(page: &str, text: &str, tests: &str) -> Vec<String> {
    let blocks = page::blocks(text);
    let fault = |(index, block): (usize, &Block)| {
        let fault = check_block(page, block, &blocks[..index], tests).err()?;
        Some(format!("{page}.md, line {}: {fault}", block.line))
    };
    blocks.iter().enumerate().filter_map(fault).collect()
}

fn check_block(page: &str, block: &Block, earlier: &[Block], tests: &str) -> Result<(), String> {
    let is_hidden = |line: &str| line.split_whitespace().next() == Some("#");
    if block.is_rust && block.code.lines().any(is_hidden) {
        return Err("it has a hidden line, with `#`; move that to the test".into());
    }
    match &block.marker {
        None if block.is_rust => Err("the Rust block has no marker before it".into()),
        None => Ok(()),
        Some(Marker::Example(name)) => {
            if earlier.iter().any(|other| other.marker == block.marker) {
                return Err("an earlier example has the same name".into());
            }
            check_pasted(page, name, tests)
        }
        Some(Marker::From(path)) => check_excerpt(&block.code, path),
        Some(Marker::CompileFail(path)) => {
            let messages = root().join(path).with_extension("stderr");
            if !path.starts_with("tests/ui/") || !messages.exists() {
                return Err(format!("{path} is not a case of tests/ui"));
            }
            check_excerpt(&block.code, path)
        }
    }
}

fn check_pasted(page: &str, name: &str, tests: &str) -> Result<(), String> {
    let code = tests.lines().filter_map(|line| line.split("//").next());
    let code: String = code.flat_map(str::split_whitespace).collect();
    if code.contains(&format!("example!(\"{page}\",\"{name}\"")) {
        return Ok(());
    }
    Err(format!("no test in tests/manual pastes in `{name}`"))
}

fn check_excerpt(excerpt: &str, path: &str) -> Result<(), String> {
    let file = fs::read_to_string(root().join(path))
        .map_err(|error| format!("{path} cannot be read: {error}"))?;
    let (file, excerpt): (Vec<_>, Vec<_>) = (file.lines().collect(), excerpt.lines().collect());
    let is_excerpt = |lines: &[&str]| unindented(lines) == unindented(&excerpt);
    if !excerpt.is_empty() && file.windows(excerpt.len()).any(is_excerpt) {
        return Ok(());
    }
    Err(format!("the block does not stand in {path}"))
}

/// The lines, less the indentation that they share.
fn unindented<'a>(lines: &[&'a str]) -> Vec<&'a str> {
    let depths = lines.iter().filter_map(|line| line.find(|c| c != ' '));
    let depth = depths.min().unwrap_or(0);
    let unindent = |line: &&'a str| line.get(depth..).unwrap_or("").trim_end();
    lines.iter().map(unindent).collect()
}
