//! The list of built-in panels, for the tests that each of them gets.

use std::path::Path;

use ledchip_model::Library;
use ledchip_model::panel::Panel;
use ledchip_model::panel::first_light::{self, Connection};
use proc_macro2::TokenStream;
use quote::quote;

use crate::name;

/// `callback` gets `(module, bus, [parts])` for each panel. With `callback, programs`, it gets
/// `(module, "text", [variables], { program })`, which is the program on the panel's page.
pub fn call_back(input: TokenStream) -> TokenStream {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let panels = Library::from_checkout(&root).and_then(|library| library.built_in_panels());
    let panels = panels.unwrap_or_else(|errors| panic!("{errors}"));
    let mut input = input.into_iter();
    let callback = input.next();
    let entry = if input.next().is_some() {
        program
    } else {
        parts
    };
    let entries = panels.iter().map(entry);
    quote!(#callback! { #(#entries)* })
}

fn parts(panel: &Panel) -> TokenStream {
    let leds = panel.leds.first().map(|row| row.color.is_some());
    let pixels = panel.matrix.first().map(|plane| plane.color.is_some());
    let parts = [
        ("digits", !panel.digits.is_empty()),
        ("icons", !panel.icons.is_empty()),
        ("leds", leds == Some(false)),
        ("color_leds", leds == Some(true)),
        ("matrix", pixels == Some(false)),
        ("color_matrix", pixels == Some(true)),
        ("bar", !panel.bar.is_empty()),
        ("keys", !panel.keys.is_empty()),
    ];
    let parts = parts.iter().filter(|(_, has)| *has);
    let parts = parts.map(|(part, _)| name(part));
    let module = name(&panel.module_name());
    let bus = name(&format!("{:?}", Connection::of(panel)));
    quote!((#module, #bus, [#(#parts)*]))
}

fn program(panel: &Panel) -> TokenStream {
    let (module, text) = (name(&panel.module_name()), first_light::text(panel));
    let program: TokenStream = first_light::program(panel).parse().expect("it is Rust");
    let arguments = Connection::of(panel).arguments().iter().map(|it| name(it));
    quote!((#module, #text, [#(#arguments)*], { #program }))
}
