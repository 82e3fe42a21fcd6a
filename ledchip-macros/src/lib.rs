//! The macros behind `ledchip`. Depend on that crate, and not on this one.
//!
//! `ledchip-model` reads and checks a description, so expanding it cannot fail. The expansion is
//! data and types; all behaviour is in the runtime.

mod built_in;
mod chip;
mod input;
mod manual;
mod panel;
mod tokens;

use ledchip_model::case::snake_case;
use ledchip_model::limits;
use quote::quote;

use chip::Numbers;
use input::{Request, manifest_directory};

/// The modules of `ledchip::chips`.
#[proc_macro]
pub fn built_in_chips(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    built_in::expand(|library| {
        let mut numbers = Numbers::default();
        let expand = |chip| chip::expand(chip, &quote!(crate), &mut numbers);
        Ok(library.chips()?.iter().map(expand).collect())
    })
    .into()
}

/// The modules of `ledchip::panels`.
#[proc_macro]
pub fn built_in_panels(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    built_in::expand(|library| {
        let panels = library.panels(&manifest_directory().join("panels"));
        let panels = panels.map_err(|mut errors| {
            // `built_in_chips` reports the rest.
            errors.retain(|error| !error.file.starts_with("chips/"));
            errors
        })?;
        Ok(panels.iter().map(panel::expand_built_in).collect())
    })
    .into()
}

/// The name and the text of each built-in description, for `ledchip::dynamic`.
#[proc_macro]
pub fn built_in_files(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    tokens::files(&built_in::files()).into()
}

/// Defines `__with_built_in_chips!`, which adds the built-in descriptions to a macro's input.
///
/// Once packaged, this crate cannot see `chips/`, so they travel inside `ledchip` as tokens.
#[proc_macro]
pub fn export_built_in_chips(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let files = built_in::files();
    let files = files.iter().map(|file| {
        let (name, text) = (&file.name, &file.text);
        quote!(#name #text)
    });
    quote! {
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __with_built_in_chips {
            ($target:ident, $path:literal) => {
                $crate::__private::$target! { $crate $path #(#files)* }
            };
        }
    }
    .into()
}

/// The model's limits that the runtime is built for, as constants.
#[proc_macro]
pub fn limits(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let limits = [
        ("CHAIN", limits::CHAIN),
        ("FRAME_DATA_BYTES", limits::FRAME_DATA_BYTES),
        ("KEY_BYTES", limits::KEY_BYTES),
        ("RAM_BYTES", limits::RAM_BYTES),
        ("REGISTERS", limits::REGISTERS),
    ];
    let names = limits.map(|(name, _)| tokens::ident(name));
    let values = limits.map(|(_, value)| tokens::number(value));
    quote!(#(pub const #names: usize = #values;)*).into()
}

/// The module `ledchip::manual`, which shows the README and `docs/` in rustdoc.
#[proc_macro]
pub fn manual(_: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let module = manual::expand(&manifest_directory()).unwrap_or_else(|error| {
        let message = format!("the manual cannot be read: {error}");
        quote!(::core::compile_error!(#message);)
    });
    module.into()
}

/// The work of `ledchip::chip!`.
#[proc_macro]
pub fn chip(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    Request::serve(input.into(), str::to_ascii_lowercase, |request, file| {
        let chip = request.library.load_chip(file)?;
        let module = chip::expand(&chip, &request.runtime, &mut Numbers::default());
        let warnings = request.warn(&chip.warnings);
        Ok((quote!(#module #warnings), chip.files))
    })
    .into()
}

/// The work of `ledchip::panel!`.
#[proc_macro]
pub fn panel(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    Request::serve(input.into(), snake_case, |request, file| {
        let panel = request.library.load_panel(file)?;
        let module = panel::expand(&panel, &request.runtime);
        let warnings = request.warn(&panel.warnings);
        Ok((quote!(#module #warnings), panel.files))
    })
    .into()
}
