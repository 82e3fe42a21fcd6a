//! Has rustdoc compile and run the examples of those pages that have no marked Rust block.

macro_rules! pages {
    ($($name:ident: $path:tt,)*) => {
        $(#[doc = ledchip_test_macros::doctest_page!($path)] mod $name {})*
    };
}

pages! {
    readme: "README.md",
    chips: "docs/drivers.md",
    panels: "docs/panels.md",
    new_chip: "docs/new-chip.md",
    new_panel: "docs/new-panel.md",
    buses: "docs/buses.md",
    simulator: "docs/simulator.md",
}
