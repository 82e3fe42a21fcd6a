//! The files in `chips/`.

use std::path::Path;

use ledchip_model::Library;

fn library() -> Library {
    Library::from_dir(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../chips")).unwrap()
}

#[test]
fn every_built_in_chip_loads_with_no_warning() {
    for chip in library().chips().unwrap() {
        assert!(chip.warnings.is_empty(), "{}", chip.warnings);
    }
}
