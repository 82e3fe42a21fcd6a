//! Holds descriptions and drivers to the facts in `sheets.txt`.
//!
//! A new chip needs no block there, but only one with a block is proven by more than itself.

mod altered;
mod described;
mod driven;
mod sheets;

use crate::subject::library;

#[test]
fn descriptions_state_what_the_sheets_do() {
    let sheets = sheets::all();
    assert!(sheets.len() >= 44, "a block has gone from sheets.txt");
    let mut report = String::new();
    for (name, sheet) in sheets {
        let chip = library().chip(name).unwrap_or_else(|e| panic!("{e}"));
        let described = described::facts(&chip);
        for kind in described.differences(&sheet) {
            let (stated, expected) = (described.get(kind), sheet.get(kind));
            report +=
                &format!("\n{name}, {kind}\n  chips/      {stated}\n  sheets.txt  {expected}");
        }
    }
    assert!(
        report.is_empty(),
        "ask the datasheet which is right:{report}"
    );
}
