//! Writes the tests that every file in `chips/` and `panels/` gets, so that a new file needs no
//! Rust, and pastes the manual's examples into tests.
//!
//! A crate that calls these depends on `ledchip`, and so is rebuilt when those change.

mod generated;
mod manual;
mod panels;

use std::path::Path;

use ledchip_model::Library;
use ledchip_model::chip::{Bus, Chip};
use proc_macro::TokenStream as Tokens;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// Calls the macro of the given name with `(module, FirstMode)` for every chip.
#[proc_macro]
pub fn with_chips(callback: Tokens) -> Tokens {
    let callback = TokenStream::from(callback);
    let entries = for_each_chip(|chip| {
        let (module, mode) = (name(&chip.module_name()), name(&chip.modes[0].type_name()));
        quote!((#module, #mode))
    });
    quote!(#callback! { #entries }).into()
}

/// Calls the macro of the given name with `(module, BusType, [digits icons …])` for every panel.
#[proc_macro]
pub fn with_panels(callback: Tokens) -> Tokens {
    panels::call_back(callback.into()).into()
}

/// Implements the tests' trait `Generated` for every chip.
#[proc_macro]
pub fn implement_generated(_: Tokens) -> Tokens {
    for_each_chip(generated::implement).into()
}

/// A test that runs the example on each chip's page.
#[proc_macro]
pub fn test_examples(_: Tokens) -> Tokens {
    let test = |chip: &Chip| {
        let test = name(&chip.module_name());
        let program: TokenStream = ledchip_model::chip::example(chip)
            .parse()
            .expect("it is Rust");
        quote!(#[test] fn #test() { #program main().unwrap(); })
    };
    for_each_chip(test).into()
}

/// `example!("drivers", "name")` pastes in the Rust block that follows `<!-- example: name -->` in
/// `docs/drivers.md`. The page `"README"` is the one at the top of the repository.
///
/// The block's items and statements share the scope of the call, variables included.
#[proc_macro]
pub fn example(input: Tokens) -> Tokens {
    or_compile_error(manual::example(input.into()))
}

/// Declares a module for every file in `tests/manual`, and lists them in `COMPILED_MODULES`.
#[proc_macro]
pub fn manual_test_modules(_: Tokens) -> Tokens {
    manual::test_modules().into()
}

fn or_compile_error(expansion: Result<TokenStream, String>) -> Tokens {
    let error = |message| quote!(compile_error! { #message });
    expansion.unwrap_or_else(error).into()
}

fn for_each_chip(expand: impl Fn(&Chip) -> TokenStream) -> TokenStream {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../chips");
    let chips = Library::from_dir(&folder).and_then(|library| library.chips());
    let chips = chips.unwrap_or_else(|errors| panic!("{errors}"));
    chips.iter().map(expand).collect()
}

fn name(text: &str) -> Ident {
    Ident::new(text, Span::call_site())
}

fn bus_type(chip: &Chip) -> TokenStream {
    match chip.bus {
        Bus::ThreeWire { .. } => quote!(ThreeWire),
        Bus::TwoWire { .. } if chip.framing.i2c_addresses.is_empty() => quote!(TwoWire),
        Bus::TwoWire { .. } => quote!(Addressed),
        Bus::Uart { .. } => quote!(Uart),
    }
}
