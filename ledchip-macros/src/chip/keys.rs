//! The enum of keys.

use ledchip_model::lower::chip::Key;
use proc_macro2::TokenStream;
use quote::quote;

use super::{Source, tables};
use crate::tokens::{self, ident, number};

pub fn expand(source: &Source<'_>) -> TokenStream {
    let Source {
        chip,
        runtime,
        private,
        ..
    } = source;
    let Some(scan) = &source.tables.keys else {
        return TokenStream::new();
    };
    let names = scan.keys.iter().map(|key| &key.name);
    let variants: Vec<_> = names.clone().map(|name| ident(name)).collect();
    let docs = scan.keys.iter().map(doc);
    let slots = scan.keys.iter().map(|key| number(key.slot));
    let [count, reply_bytes] = [variants.len(), scan.reply_bytes].map(|n| number(n as u64));
    let (scan, non_exhaustive) = (tables::key_scan(scan, private), source.non_exhaustive());
    let aliases = tokens::variant_aliases("Key", &chip.aliases.keys);
    quote! {
        /// A key, named after the pins that it joins.
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        #non_exhaustive
        pub enum Key {
            #(#[doc = #docs] #variants = #slots,)*
        }

        #aliases

        /// The keys that are held.
        pub type Keys = #runtime::Keys<Chip>;

        #[diagnostic::do_not_recommend]
        impl #runtime::HasKeys for Chip {
            type Key = Key;
            const KEYS: &'static [Key] = &[#(Key::#variants),*];
            type PerKey<T: ::core::marker::Copy> = [T; #count];
            type Reply = [u8; #reply_bytes];
            const SCAN: &'static #private::KeyScan = &#scan;

            #[inline]
            fn key_name(key: Key) -> &'static str {
                match key {
                    #(Key::#variants => #names,)*
                }
            }

            #[inline]
            fn slot(key: Key) -> u8 {
                key as u8
            }

            fn per_key<T: ::core::marker::Copy>(value: T) -> [T; #count] {
                [value; #count]
            }
        }

        impl ::core::fmt::Debug for Key {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.write_str(<Chip as #runtime::HasKeys>::key_name(*self))
            }
        }

        #private::format_by_name!(Key, <Chip as #runtime::HasKeys>::key_name);
    }
}

/// How the reply tells that this key is held.
fn doc(key: &Key) -> String {
    match key.code {
        Some(code) => format!("The code `{code:02X}`."),
        None => format!(
            "Bit {} of the reply's byte {}.",
            key.slot % 8,
            key.slot / 8 + 1
        ),
    }
}
