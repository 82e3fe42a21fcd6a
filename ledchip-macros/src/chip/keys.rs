//! The enum of keys, and the layout of the reply.

use ledchip_model::chip::{Chip, KeyBit, KeyLayout, Keys};
use proc_macro2::TokenStream;
use quote::quote;

use super::link;
use crate::tokens::{hex, ident, number};

pub fn expand(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    let (Some(keys), Some(read)) = (&chip.keys, chip.read_command()) else {
        return TokenStream::new();
    };
    let (names, slots): (Vec<_>, Vec<_>) = keys.slots().into_iter().unzip();
    let variants: Vec<_> = names.iter().map(|name| ident(name)).collect();
    let docs = (names.iter().zip(&slots)).map(|(name, slot)| place(keys, name, *slot));
    let slots = slots.iter().copied().map(number);
    let [count, reply_bytes] = [names.len(), keys.reply_bytes()].map(|n| number(n as u64));
    let (link, opcode) = (link::for_reads(chip, runtime), hex(read.opcode));
    let layout = layout(keys, runtime);
    quote! {
        /// A key, named after the pins that it joins.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Key {
            #(#[doc = #docs] #variants = #slots,)*
        }

        /// The keys that are held.
        pub type Keys = #runtime::Keys<Chip>;

        #[diagnostic::do_not_recommend]
        impl #runtime::HasKeys for Chip {
            type Key = Key;
            const KEYS: &'static [Key] = &[#(Key::#variants),*];
            type PerKey<T: ::core::marker::Copy> = [T; #count];
            type Reply = [u8; #reply_bytes];
            const READ_LINK: #runtime::bus::Link = #link;
            const READ_OPCODE: u8 = #opcode;
            const LAYOUT: #runtime::__private::KeyLayout = #layout;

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

        #runtime::__private::format_by_name!(Key, <Chip as #runtime::HasKeys>::key_name);
    }
}

/// How the reply tells that this key is held.
fn place(keys: &Keys, name: &str, slot: u8) -> String {
    let code = match &keys.layout {
        KeyLayout::Bits(_) => None,
        KeyLayout::Codes { codes, .. } => codes.iter().find(|entry| entry.keys == [name]),
    };
    match code {
        Some(entry) => format!("The code `{:02X}`.", entry.code),
        None => format!("Bit {} of the reply's byte {}.", slot % 8, slot / 8 + 1),
    }
}

fn layout(keys: &Keys, runtime: &TokenStream) -> TokenStream {
    match &keys.layout {
        KeyLayout::Bits(rows) => {
            let mask = |wanted: fn(&KeyBit) -> bool| {
                let bits = rows.iter().flatten().rev();
                hex(bits.fold(0, |mask, bit| mask << 1 | u64::from(wanted(bit))))
            };
            let keys = mask(|bit| matches!(bit, KeyBit::Key(_)));
            let zeros = mask(|bit| *bit == KeyBit::Zero);
            quote!(#runtime::__private::KeyLayout::Bits { keys: #keys, zeros: #zeros })
        }
        KeyLayout::Codes {
            codes,
            idle,
            held_bit,
        } => {
            let entries = codes.iter().map(|entry| {
                let code = hex(entry.code);
                let pair = entry.keys.iter().cycle().take(2).map(|name| ident(name));
                quote!((#code, [#(Key::#pair as u8),*]))
            });
            let ever_set = codes.iter().fold(*idle, |bits, entry| bits | entry.code);
            let [idle_mask, idle_bits] = match held_bit {
                Some(bit) => [1 << bit | !ever_set, 0].map(hex),
                None => [0xFF, *idle].map(hex),
            };
            quote! {
                #runtime::__private::KeyLayout::Codes {
                    codes: &[#(#entries),*],
                    idle_mask: #idle_mask,
                    idle_bits: #idle_bits,
                }
            }
        }
    }
}
