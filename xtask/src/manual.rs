//! Holds that no page of the manual has an example that rustdoc does not see.

use std::fs;

use crate::project::root;

#[test]
fn every_page_with_an_example_is_a_doctest() {
    let listed = fs::read_to_string(root().join("ledchip/src/manual.rs")).unwrap();
    for entry in fs::read_dir(root().join("docs")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let page = fs::read_to_string(root().join("docs").join(&name)).unwrap_or_default();
        let is_listed = listed.contains(&format!("\"docs/{name}\""));
        assert!(
            is_listed || !page.contains("```rust"),
            "add docs/{name} to ledchip/src/manual.rs"
        );
    }
}
