//! Has rustdoc compile and run the examples of the README and the manual.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {
        $(#[doc = include_str!(concat!("../../", $path))] mod $name {})*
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
