//! An enum for each choice that only some chips have.

use ledchip_model::case::upper_camel_case;
use ledchip_model::chip::{Chip, Command, Field, Role, Setting};
use proc_macro2::TokenStream;
use quote::quote;

use crate::tokens::{hex, ident, number};

pub fn expand(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    let mut enums = TokenStream::new();
    for command in &chip.commands {
        for field in &command.fields {
            if let Role::Setting(setting) = &field.role {
                enums.extend(setting_enum(command, field, setting, runtime));
                if command == chip.control_command() {
                    enums.extend(driver_option(field, runtime));
                }
            }
        }
    }
    enums
}

fn setting_enum(
    command: &Command,
    field: &Field,
    setting: &Setting,
    runtime: &TokenStream,
) -> TokenStream {
    let name = ident(&upper_camel_case(&field.name));
    let doc = format!("The field `{}` of `{}`.", field.name, command.name);
    let names = setting.values.iter().map(|(name, _)| name);
    let variants: Vec<_> = names.clone().map(|name| ident(name)).collect();
    let codes = setting.values.iter().map(|(_, code)| hex(*code));
    let docs = (setting.values.iter()).map(|(_, code)| match *code == setting.default {
        true => format!("Code {code}, the default."),
        false => format!("Code {code}."),
    });
    quote! {
        #[doc = #doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum #name {
            #(#[doc = #docs] #variants = #codes,)*
        }

        #runtime::__private::format_by_name!(#name, |value| match value {
            #(#name::#variants => #names,)*
        });
    }
}

fn driver_option(field: &Field, runtime: &TokenStream) -> TokenStream {
    let name = ident(&upper_camel_case(&field.name));
    let (mask, shift) = (hex(field.mask()), number(field.low));
    quote! {
        #[diagnostic::do_not_recommend]
        impl #runtime::Setting<Chip> for #name {
            const MASK: u8 = #mask;

            #[inline]
            fn bits(self) -> u8 {
                (self as u8) << #shift
            }
        }
    }
}
