//! Calls and descriptions that must not compile, and what the compiler says of them.

use std::fs;
use std::path::Path;

#[test]
fn mistakes_get_clear_errors() {
    // The macros look for a file beside the manifest, and trybuild writes one of its own.
    let manifest = Path::new(env!("CARGO_TARGET_TMPDIR")).join("../tests/trybuild/ledchip");
    fs::create_dir_all(&manifest).unwrap();
    for name in ["bad_chip.yaml", "bad_panel.yaml"] {
        fs::copy(Path::new("tests/ui/yaml").join(name), manifest.join(name)).unwrap();
    }
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
}
