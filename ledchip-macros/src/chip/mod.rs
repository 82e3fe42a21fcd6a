//! A chip's module: constants for the runtime, and types for the user.

mod commands;
mod encoding;
mod keys;
mod link;
mod modes;
mod settings;

use ledchip_model::chip::{Chip, Field, Role};
use ledchip_model::reference;
use proc_macro2::TokenStream;
use quote::quote;

use crate::tokens::{self, hex, ident, number};

/// The module for `chip`. `runtime` is the path of the `ledchip` crate.
pub fn expand(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    let parts = [
        driver(chip, runtime),
        marker(chip, runtime),
        levels(chip, runtime),
        modes::expand(chip, runtime),
        keys::expand(chip, runtime),
        settings::expand(chip, runtime),
        commands::expand(chip, runtime),
    ];
    tokens::module(&chip.module_name(), &reference::rustdoc(chip), &parts)
}

fn driver(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    let name = ident(&chip.type_name());
    match &chip.modes[..] {
        [only] => {
            let mode = ident(&only.type_name());
            let doc = format!("The driver, on the bus `B`. Start with `{name}::new(bus)`.");
            quote! {
                #[doc = #doc]
                pub type #name<B> = #runtime::Driver<Chip, B, #mode, false>;
            }
        }
        _ => {
            let doc = format!(
                "The driver, on the bus `B` and in the mode `M`. Start with `{name}::new(bus, mode)`."
            );
            quote! {
                #[doc = #doc]
                pub type #name<B, M> = #runtime::Driver<Chip, B, M>;
            }
        }
    }
}

fn marker(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    let name = &chip.name;
    let (ram_bytes, bytes_per_grid) = (number(chip.ram.bytes), number(chip.ram.bytes_per_grid));
    let addresses = (0..chip.ram.bytes).map(number);
    let (protocol, link) = (link::protocol(chip), link::for_writes(chip, runtime));
    let (encoding, files) = (encoding::expand(chip, runtime), tokens::files(&chip.files));
    let field = brightness_field(chip);
    let level_mask = hex(field.mask());
    let levels = (chip.brightness.levels.iter()).map(|level| hex(field.place(level.code)));
    quote! {
        /// Names this chip in generic types, such as the simulator's.
        #[derive(Clone, Copy, Debug)]
        pub struct Chip;

        impl #runtime::Chip for Chip {
            const NAME: &'static str = #name;
            type Ram = [u8; #ram_bytes];
            type Protocol = #runtime::bus::protocol::#protocol;
            const FILES: &'static [(&'static str, &'static str)] = #files;
            const LINK: #runtime::bus::Link = #link;
            const ENCODING: &'static #runtime::__private::Encoding = &#encoding;
            const BYTES_PER_GRID: u8 = #bytes_per_grid;
            const LEVEL_MASK: u8 = #level_mask;
            const LEVELS: &'static [u8] = &[#(#levels),*];
        }

        /// An address in this chip's RAM.
        pub type Address = #runtime::Address<Chip>;
        #(#[diagnostic::do_not_recommend] impl #runtime::__private::HasAddress<#addresses> for Chip {})*
    }
}

fn levels(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    let levels = &chip.brightness.levels;
    let numbers = (0..levels.len() as u64).map(number);
    let duties: Option<Vec<_>> = levels.iter().map(|level| level.duty).collect();
    let duties = duties.map(|duties| {
        let numerators = duties.iter().map(|duty| number(duty.numerator));
        let denominators = duties.iter().map(|duty| number(duty.denominator));
        quote! {
            #[diagnostic::do_not_recommend]
            impl #runtime::HasDuties for Chip {
                const DUTIES: &'static [(u8, u8)] = &[#((#numerators, #denominators)),*];
            }
        }
    });
    quote! {
        /// A brightness level of this chip.
        pub type Brightness = #runtime::Brightness<Chip>;
        #(#[diagnostic::do_not_recommend] impl #runtime::__private::HasLevel<#numbers> for Chip {})*
        #duties
    }
}

fn brightness_field(chip: &Chip) -> &Field {
    (chip.control_command().field(&Role::Brightness))
        .expect("the control command is the one with a brightness")
}

#[cfg(test)]
mod tests {
    use ledchip_model::Library;

    use super::*;

    /// The reference text and the YAML are long, and have tests of their own.
    #[test]
    fn the_module_of_a_chip() {
        let chips = concat!(env!("CARGO_MANIFEST_DIR"), "/../chips");
        let mut chip = Library::from_dir(chips.as_ref())
            .unwrap()
            .chip("gs1651")
            .unwrap();
        chip.files.clear();
        let mut module: syn::File = syn::parse2(expand(&chip, &quote!(ledchip))).unwrap();
        let syn::Item::Mod(inner) = &mut module.items[0] else {
            panic!("a chip is one module");
        };
        inner.attrs.remove(0);
        insta::assert_snapshot!(prettyplease::unparse(&module));
    }
}
