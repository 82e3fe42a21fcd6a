//! A type for each choice that only some chips have, and for each port of output pins.

use ledchip_model::case::upper_camel_case;
use ledchip_model::chip::{Command, Field, Output, Role, Setting};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{Source, tables};
use crate::tokens::{hex, ident, number};

pub fn expand(source: &Source<'_>) -> TokenStream {
    let mut items = TokenStream::new();
    for command in &source.chip.commands {
        for field in &command.fields {
            items.extend(match &field.role {
                Role::Setting(setting) => choices(source, command, field, setting),
                Role::Output(_) => port(source, command, field),
                _ => continue,
            });
            items.extend(driver_option(source, field));
        }
    }
    items
}

pub fn type_name(field: &Field) -> Ident {
    ident(&upper_camel_case(&field.name))
}

/// The bits that `value`, of the field's type, gives its command.
pub fn bits(field: &Field, value: &TokenStream) -> TokenStream {
    let (shift, mask) = (number(field.low), hex(field.mask()));
    match field.role {
        Role::Output(Output {
            is_active_low: true,
            ..
        }) => quote!((!#value.0 << #shift) & #mask),
        Role::Output(_) => quote!((#value.0 << #shift) & #mask),
        _ => quote!((#value as u8) << #shift),
    }
}

fn choices(
    source: &Source<'_>,
    command: &Command,
    field: &Field,
    setting: &Setting,
) -> TokenStream {
    let (name, private) = (type_name(field), &source.private);
    let doc = format!("The field `{}` of `{}`.", field.name, command.name);
    let names = setting.values.iter().map(|(name, _)| name);
    let variants: Vec<_> = names.clone().map(|name| ident(name)).collect();
    let codes = setting.values.iter().map(|(_, code)| hex(*code));
    let docs = setting.values.iter().map(|(_, code)| {
        let mark = if *code == setting.default {
            ", the default"
        } else {
            ""
        };
        format!("Code {code}{mark}.")
    });
    let non_exhaustive = source.non_exhaustive();
    quote! {
        #[doc = #doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #non_exhaustive
        pub enum #name {
            #(#[doc = #docs] #variants = #codes,)*
        }

        #private::format_by_name!(#name, |value| match value {
            #(#name::#variants => #names,)*
        });
    }
}

fn port(source: &Source<'_>, command: &Command, field: &Field) -> TokenStream {
    let (name, width, private) = (type_name(field), field.width(), &source.private);
    let doc = format!(
        "The {width} output pins of `{}`. Bit 0 is the first, and a set bit switches its pin on. \
         Higher bits are ignored.",
        command.name
    );
    quote! {
        #[doc = #doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub struct #name(pub u8);

        #private::format_bits!(#name);
    }
}

fn driver_option(source: &Source<'_>, field: &Field) -> Option<TokenStream> {
    let Source {
        runtime, private, ..
    } = source;
    let mut settings = source.tables.settings.iter();
    let place = settings.find(|setting| setting.name == field.name)?.field;
    let (name, place) = (type_name(field), tables::field(place, private));
    let bits = bits(field, &quote!(self));
    Some(quote! {
        #[diagnostic::do_not_recommend]
        impl #runtime::Setting<Chip> for #name {
            const FIELD: #private::Field = #place;

            #[inline]
            fn bits(self) -> u8 {
                #bits
            }
        }
    })
}
