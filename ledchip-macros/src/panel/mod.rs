//! A panel's module: its wiring as tables for the runtime, and its names as types for the user.

mod parts;
mod tables;

use ledchip_model::lower::panel::Wiring;
use ledchip_model::panel::{Panel, reference};
use proc_macro2::TokenStream;
use quote::quote;

use crate::chip::Numbers;
use crate::tokens::{self, ident};

/// The module for `panel`. `runtime` is the path of the `ledchip` crate.
pub fn expand(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let parts = [
        chip(panel, runtime),
        driver(panel, runtime),
        marker(panel, runtime),
        parts::expand(panel, runtime),
    ];
    tokens::module(&panel.module_name(), &reference(panel), &parts)
}

/// The module of a built-in panel, with its driver beside it.
pub fn expand_built_in(panel: &Panel) -> TokenStream {
    let (module, name) = (ident(&panel.module_name()), ident(&panel.type_name()));
    let definition = expand(panel, &quote!(crate));
    quote!(#definition pub use #module::#name;)
}

/// The chip's module, under the name `chip`.
fn chip(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let module = ident(&panel.chip.module_name());
    if panel.own_chip {
        let definition = crate::chip::expand(&panel.chip, runtime, &mut Numbers::default());
        quote!(mod own { #definition } pub use self::own::#module as chip;)
    } else {
        quote!(#[doc(no_inline)] pub use #runtime::chips::#module as chip;)
    }
}

fn driver(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let name = ident(&panel.type_name());
    let doc = format!("The driver, on the bus `B`. Start with `{name}::new(bus)`.");
    let brightness = (!panel.chip.brightness.levels.is_empty()).then(|| {
        quote! {
            /// A brightness level of this board's chip.
            pub type Brightness = chip::Brightness;
        }
    });
    quote! {
        #[doc = #doc]
        pub type #name<B> = #runtime::panel::Panel<Board, B>;
        #brightness
    }
}

fn marker(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let (name, mode) = (&panel.name, ident(&panel.chip_mode().type_name()));
    let wiring = tables::wiring(&Wiring::new(panel), runtime);
    let files = tokens::files(&panel.files);
    quote! {
        /// Names this board in generic types.
        #[derive(Clone, Copy, Debug)]
        pub struct Board;

        impl #runtime::panel::Board for Board {
            type Chip = chip::Chip;
            type Mode = chip::#mode;
            const NAME: &'static str = #name;
            const FILES: &'static [(&'static str, &'static str)] = #files;
            const MODE: chip::#mode = chip::#mode;
            const WIRING: &'static #runtime::__private::wiring::Wiring = #wiring;
        }
    }
}
