//! A chip's module: tables for the runtime, and types for the user.
//!
//! `do_not_recommend` keeps a list of all other chips out of the error for a wrong call.

mod commands;
mod keys;
mod modes;
mod numbers;
mod settings;
mod tables;

use ledchip_model::chip::Chip;
use ledchip_model::lower::chip::{KeyMemory, Protocol, Tables};
use ledchip_model::reference;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::tokens::{self, ident, number};
pub use numbers::Numbers;

/// What each part of a chip's module is printed from.
struct Source<'a> {
    chip: &'a Chip,
    tables: Tables,
    /// The path of the `ledchip` crate.
    runtime: &'a TokenStream,
    /// The path of its contract with the macro.
    private: TokenStream,
}

impl Source<'_> {
    /// The attribute of the chip's enums, if they may gain variants.
    fn non_exhaustive(&self) -> Option<TokenStream> {
        self.chip
            .has_open_enums()
            .then(|| quote!(#[non_exhaustive]))
    }
}

/// The module for `chip`. `runtime` is the path of the `ledchip` crate.
pub fn expand(chip: &Chip, runtime: &TokenStream, numbers: &mut Numbers) -> TokenStream {
    let source = Source {
        chip,
        tables: Tables::of(chip),
        runtime,
        private: quote!(#runtime::__private),
    };
    let parts = [
        driver,
        marker,
        buses,
        levels,
        modes::expand,
        keys::expand,
        settings::expand,
        commands::expand,
    ];
    let mut parts = parts.map(|part| part(&source)).to_vec();
    parts.push(numbers.expand(chip, &source.tables, &source.private));
    tokens::module(&chip.module_name(), &reference::rustdoc(chip), &parts)
}

fn driver(Source { chip, runtime, .. }: &Source<'_>) -> TokenStream {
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

fn marker(source: &Source<'_>) -> TokenStream {
    let Source {
        chip,
        tables,
        runtime,
        private,
    } = source;
    let (name, chain, files) = (&chip.name, chip.chain, tokens::files(&chip.files));
    let picture_bytes = number(tables.picture_bytes as u64);
    let protocol = tables::same_name(tables.protocol);
    let of_this_chip = (tables.protocol == Protocol::AddressedI2cChip).then(|| quote!(<Chip>));
    let address_set = format_ident!("u{}", tables.address_set_bits);
    let (register_count, frame_buffer_bytes) = (tables.registers.len(), tables.frame_buffer_bytes);
    let key_memory = tables.keys.as_ref().map(|scan| scan.memory);
    let key_memory = tables::same_name(key_memory.unwrap_or(KeyMemory::KeepNothing));
    let link = tables::link(&tables.link, private);
    let encoding = tables::encoding(&tables.encoding, private);
    let registers = tables::registers(&tables.registers, private);
    let level_field = tables::field(tables.level_field, private);
    let levels = tables::bytes(&tables.levels);
    quote! {
        /// Names this chip in generic types, such as the simulator's.
        #[derive(Clone, Copy, Debug)]
        pub struct Chip;

        impl #runtime::Chip for Chip {
            const NAME: &'static str = #name;
            type Ram = [u8; #picture_bytes];
            type Protocol = #runtime::bus::protocol::#protocol #of_this_chip;
            type Sizes = #private::SizesOf<#address_set, #register_count, #frame_buffer_bytes>;
            type KeyMemory = #private::#key_memory;
            const FILES: &'static [(&'static str, &'static str)] = #files;
            const CHAIN: u8 = #chain;
            const LINK: #private::Link = #link;
            const ENCODING: &'static #private::Encoding = &#encoding;
            const REGISTERS: [#private::Register; #register_count] = #registers;
            const LEVEL_FIELD: #private::Field = #level_field;
            const LEVELS: &'static [u8] = #levels;
        }

        /// An address in this chip's RAM.
        pub type Address = #runtime::Address<Chip>;
    }
}

/// What lets further buses carry the chip, and the link of its replies if it sends any.
fn buses(
    Source {
        chip,
        tables,
        private,
        ..
    }: &Source<'_>,
) -> TokenStream {
    let optional_ack = tables
        .ack_is_optional
        .then(|| quote!(#[diagnostic::do_not_recommend] impl #private::HasOptionalAck for Chip {}));
    let read_link = chip
        .commands
        .iter()
        .any(|it| it.payload.is_reply())
        .then(|| {
            let link = tables::link(&tables.read_link, private);
            quote!(const READ_LINK: #private::Link = #link;)
        });
    quote! {
        #optional_ack
        #read_link
    }
}

fn levels(
    Source {
        tables, runtime, ..
    }: &Source<'_>,
) -> TokenStream {
    if tables.levels.is_empty() {
        return TokenStream::new();
    }
    let duties = (!tables.duties.is_empty()).then(|| {
        let duties = tables::pairs(&tables.duties);
        quote! {
            #[diagnostic::do_not_recommend]
            impl #runtime::HasDuties for Chip {
                const DUTIES: &'static [(u8, u8)] = #duties;
            }
        }
    });
    quote! {
        /// A brightness level of this chip.
        pub type Brightness = #runtime::Brightness<Chip>;
        #duties
    }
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
        let mut module: syn::File =
            syn::parse2(expand(&chip, &quote!(ledchip), &mut Numbers::default())).unwrap();
        let syn::Item::Mod(inner) = &mut module.items[0] else {
            panic!("a chip is one module");
        };
        inner.attrs.remove(0);
        insta::assert_snapshot!(prettyplease::unparse(&module));
    }
}
