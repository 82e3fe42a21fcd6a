//! The impls, such as `HasGrid<7>`, that let a call with a number compile.

use ledchip_model::chip::Chip;
use ledchip_model::lower::chip::Tables;
use proc_macro2::TokenStream;
use quote::quote;

use crate::tokens::{ident, number};

/// The sets of numbers that the modules of one expansion have spelled out so far.
///
/// A type with the same set as an earlier one takes one impl, which refers to that one. An impl for
/// each number of each built-in chip would make thousands, and slow every clean build.
#[derive(Default)]
pub struct Numbers(Vec<Set>);

struct Set {
    marker: &'static str,
    numbers: Vec<u8>,
    module: String,
    /// The type in that module which has these numbers.
    owner: String,
}

impl Numbers {
    /// The impls for the module of `chip`, which stands beside those of the chips before it.
    pub fn expand(&mut self, chip: &Chip, tables: &Tables, private: &TokenStream) -> TokenStream {
        let from_zero = |count| (0..=u8::MAX).take(count).collect();
        let mut impls = TokenStream::new();
        let mut add = |marker, owner: &str, numbers| {
            let set = Set {
                marker,
                numbers,
                module: chip.module_name(),
                owner: owner.to_owned(),
            };
            impls.extend(self.impls(set, private));
        };
        add("HasAddress", "Chip", from_zero(tables.picture_bytes));
        add("HasLevel", "Chip", from_zero(tables.levels.len()));
        add("HasI2cAddress", "Chip", tables.link.i2c_addresses.clone());
        for (mode, lowered) in chip.modes.iter().zip(&tables.modes) {
            let segments = lowered.segments.iter().map(|(pin, _)| *pin).collect();
            add("HasGrid", &mode.type_name(), lowered.grids.clone());
            add("HasSegment", &mode.type_name(), segments);
        }
        impls
    }

    fn impls(&mut self, set: Set, private: &TokenStream) -> TokenStream {
        let (marker, name) = (ident(set.marker), ident(&set.owner));
        let is_same = |it: &&Set| it.marker == set.marker && it.numbers == set.numbers;
        match self.0.iter().find(is_same) {
            Some(first) if set.numbers.len() > 1 => {
                // A user's chip may stand in a function, where `super` does not find it.
                let module = ident(&first.module);
                let path = (first.module != set.module).then(|| quote!(super::#module::));
                let first = ident(&first.owner);
                quote! {
                    #[diagnostic::do_not_recommend]
                    impl<const N: u8> #private::#marker<N> for #name
                    where #path #first: #private::#marker<N> {}
                }
            }
            _ => {
                let numbers = set.numbers.iter().copied().map(number);
                let impls = quote! {
                    #(#[diagnostic::do_not_recommend] impl #private::#marker<#numbers> for #name {})*
                };
                self.0.push(set);
                impls
            }
        }
    }
}
