//! The list of built-in panels, for the tests that each of them gets.

use std::path::Path;

use ledchip_model::Library;
use proc_macro2::TokenStream;
use quote::quote;

use crate::{bus_type, name};

pub fn call_back(callback: TokenStream) -> TokenStream {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let library = Library::from_dir(&root.join("chips"));
    let panels = library.and_then(|library| library.panels(&root.join("panels")));
    let panels = panels.unwrap_or_else(|errors| panic!("{errors}"));
    let entries = panels.iter().map(|panel| {
        let parts = [
            ("digits", !panel.digits.is_empty()),
            ("icons", !panel.icons.is_empty()),
            ("leds", panel.leds.iter().any(|row| row.color.is_none())),
            (
                "color_leds",
                panel.leds.iter().any(|row| row.color.is_some()),
            ),
            ("matrix", !panel.matrix.is_empty()),
            ("bar", !panel.bar.is_empty()),
            ("keys", !panel.keys.is_empty()),
        ];
        let parts = parts
            .iter()
            .filter(|(_, has)| *has)
            .map(|(part, _)| name(part));
        let (module, bus) = (name(&panel.module_name()), bus_type(&panel.chip));
        quote!((#module, #bus, [#(#parts)*]))
    });
    quote!(#callback! { #(#entries)* })
}
