//! `cargo xtask outside`: builds the program in `xtask/outside` as a user would, with the library
//! coming in each way that cargo offers, and installs the command likewise.

mod command;
pub mod library;
mod user;

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::links;
use library::{Archives, Library};
use user::UserCrate;

/// What the program must print, worked out from its YAML files.
const EXPECTED: &str = "\
ZZ1628: 03 | 40 | C0 3F 0F 00 00 00 00 00 00 00 00 00 00 00 00 | 8F
ZZ1629: 46 → 00 40 is [Ks3K2]
Kettle: [07, 00, 06, 00] and [Boil]
Timer: [30, 70]
";

/// A replacement in a YAML file, and the one that it must cause in the output.
struct Edit {
    file: &'static str,
    yaml: [&'static str; 2],
    output: [&'static str; 2],
}

const EDITS: [Edit; 4] = [
    Edit {
        file: "boards/zz1628.yaml",
        yaml: ["0x0F3F", "0x3F0F"],
        output: ["C0 3F 0F", "C0 0F 3F"],
    },
    // This shows only in the chip that extends the file.
    Edit {
        file: "boards/zz1628.yaml",
        yaml: ["Ks3K2, Ks4K2", "Ks4K2, Ks3K2"],
        output: ["00 40 is", "00 80 is"],
    },
    Edit {
        file: "boards/zz1629.yaml",
        yaml: ["0x46", "0x43"],
        output: ["ZZ1629: 46", "ZZ1629: 43"],
    },
    Edit {
        file: "boards/timer.yaml",
        yaml: ["[0, 1]", "[1, 0]"],
        output: ["[30, 70]", "[70, 30]"],
    },
];

pub fn run(arguments: &[String]) -> Result<()> {
    ensure!(arguments.is_empty(), "usage: cargo xtask outside");
    let scratch = tempfile::tempdir()?;
    let scratch = scratch.path();
    let library = Library::copy_into(scratch)?;
    let url = library.commit()?;
    let archives = library.package()?;

    command::install_in_each_way(scratch, &library, &url, &archives)?;
    from_a_path(scratch, &library)?;
    with_a_new_built_in_chip(scratch, &library)?;
    from_archives(scratch, &archives)?;
    from_git_then_vendored(scratch, library, &url)
}

fn from_a_path(scratch: &Path, library: &Library) -> Result<()> {
    let path = format!("path = {:?}", library.path());
    let user = UserCrate::new(scratch, "by-path", "ledchip", &path)?;
    user.expect(EXPECTED, "from a path")?;

    let mut expected = EXPECTED.to_owned();
    for Edit { file, yaml, output } in EDITS {
        user.replace(file, yaml[0], yaml[1])?;
        expected = expected.replace(output[0], output[1]);
        user.expect(&expected, &format!("after an edit of {file}"))?;
    }

    let renamed = format!("package = \"ledchip\", {path}");
    let user = UserCrate::new(scratch, "renamed", "leds", &renamed)?;
    user.replace("src/main.rs", "ledchip::", "leds::")?;
    user.expect(EXPECTED, "under another name")
}

/// The library is already built by now, so this also proves that cargo notices the file.
fn with_a_new_built_in_chip(scratch: &Path, library: &Library) -> Result<()> {
    let path = format!("path = {:?}", library.path());
    let user = UserCrate::new(scratch, "new-built-in", "ledchip", &path)?;
    let (chip, program) = ("boards/zz1628.yaml", "new_built_in.rs");
    fs::rename(user.file(chip), library.path().join("chips/zz1628.yaml"))?;
    fs::rename(user.file(program), user.file("src/main.rs"))?;
    let first_line = EXPECTED.split_inclusive('\n').next().unwrap_or_default();
    user.expect(first_line, "with a file newly added to chips/")
}

fn from_archives(scratch: &Path, archives: &Archives) -> Result<()> {
    let version = format!("version = \"={}\"", env!("CARGO_PKG_VERSION"));
    let user = UserCrate::new(scratch, "packaged", "ledchip", &version)?;
    user.write(".cargo/config.toml", &archives.patches())?;
    user.expect(EXPECTED, "from the archives of `cargo package`")?;

    links::check_markdown(archives.path("ledchip"))?;
    let pages = user.document("ledchip")?;
    for page in ["first_light", "chip_format", "panel_format"] {
        let found = pages.join("ledchip/manual").join(page).exists();
        ensure!(found, "the archive's rustdoc lacks the page {page}");
    }
    links::check_rustdoc(&pages)
}

fn from_git_then_vendored(scratch: &Path, library: Library, url: &str) -> Result<()> {
    let user = UserCrate::new(scratch, "by-git", "ledchip", &format!("git = {url:?}"))?;
    user.expect(EXPECTED, "from a git URL")?;

    user.vendor()?;
    library.remove()?;
    user.expect(EXPECTED, "from `cargo vendor`, offline")
}
