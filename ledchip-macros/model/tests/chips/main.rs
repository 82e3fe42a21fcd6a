//! Reading chips: what is accepted, what is refused, and with which words.

use std::path::Path;

#[test]
fn every_built_in_chip_loads() {
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../chips");
    let library = ledchip_model::Library::from_dir(&directory).unwrap();
    assert!(library.chips().unwrap().len() >= 40);
}
