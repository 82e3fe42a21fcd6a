//! Holds descriptions and drivers to the facts in `sheets.txt`.
//!
//! The driver and the simulator read the same description, so every chip needs a block there.

mod altered;
mod described;
mod driven;
pub mod sheets;

use crate::subject::library;

#[test]
fn descriptions_state_what_the_sheets_do() {
    let chips = library()
        .chips()
        .unwrap_or_else(|errors| panic!("{errors}"));
    let mut report = String::new();
    for chip in &chips {
        let (name, sheet) = (&chip.name, sheets::of(&chip.name));
        let described = described::facts(chip);
        for kind in described.differences(sheet) {
            let (stated, expected) = (described.get(kind), sheet.get(kind));
            report +=
                &format!("\n{name}, {kind}\n  chips/      {stated}\n  sheets.txt  {expected}");
        }
    }
    assert!(
        report.is_empty(),
        "ask the datasheet which is right:{report}"
    );
    assert_eq!(sheets::all().len(), chips.len(), "a block has no chip");
}
