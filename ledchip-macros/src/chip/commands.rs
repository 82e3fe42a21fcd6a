//! The module `cmd`: a function for each command. No bit outside a field can be changed.

use ledchip_model::chip::{Command, Field, Payload, Role};
use ledchip_model::reference;
use proc_macro2::TokenStream;
use quote::quote;

use super::{Source, settings};
use crate::tokens::{self, hex, ident, number};

pub fn expand(Source { chip, runtime, .. }: &Source<'_>) -> TokenStream {
    let aliases = tokens::item_aliases(&chip.aliases.commands);
    let functions = chip.commands.iter().map(|command| {
        let doc = reference::command_doc(chip, command);
        let function = function(command, runtime);
        quote!(#[doc = #doc] #[inline] #function)
    });
    quote! {
        /// Every documented command, for sending exactly what the datasheet shows.
        pub mod cmd {
            #[doc(no_inline)]
            pub use #runtime::cmd::{Addressing, Display};

            /// Sends this chip's commands on the bus `B`. Start with `Sender::new(bus)`.
            pub type Sender<B> = #runtime::cmd::Sender<super::Chip, B>;

            #(#functions)*
            #aliases
        }
    }
}

fn function(command: &Command, runtime: &TokenStream) -> TokenStream {
    let (name, opcode) = (ident(&command.name), hex(command.opcode));
    let made = quote!(#runtime::cmd::Command);
    match command.payload {
        Payload::Nothing => {
            let parameters = command.fields.iter().map(|it| parameter(it, runtime));
            let frame = frame(command, runtime);
            quote! {
                pub fn #name(#(#parameters),*) -> #made<'static, super::Chip> {
                    #made::from_frame(#frame)
                }
            }
        }
        Payload::Data => quote! {
            pub fn #name(address: super::Address, data: &[u8]) -> #made<'_, super::Chip> {
                #made::ram_bytes(address, data)
            }
        },
        Payload::OneByte => quote! {
            pub fn #name(address: super::Address, byte: u8) -> #made<'static, super::Chip> {
                #made::ram_byte(address, byte)
            }
        },
        Payload::Input { mask } => quote! {
            pub fn #name() -> #runtime::cmd::InputRead<super::Chip> {
                #runtime::cmd::InputRead::from_parts(super::READ_LINK, #opcode, #mask)
            }
        },
        Payload::Keys => quote! {
            pub fn #name() -> #runtime::cmd::KeyRead<super::Chip> {
                #runtime::cmd::KeyRead::from_opcode(#opcode)
            }
        },
    }
}

fn parameter(field: &Field, runtime: &TokenStream) -> TokenStream {
    let name = ident(&field.name);
    let type_name = match &field.role {
        Role::Mode => quote!(impl #runtime::Mode<super::Chip>),
        Role::Address => quote!(super::Address),
        Role::Brightness => quote!(super::Brightness),
        Role::DisplayOn => quote!(Display),
        Role::FixedAddress => quote!(Addressing),
        Role::Running | Role::LampTest => quote!(bool),
        Role::Decode => quote!(u8),
        Role::Setting(_) | Role::Output(_) => {
            let setting = settings::type_name(field);
            quote!(super::#setting)
        }
    };
    quote!(#name: #type_name)
}

fn frame(command: &Command, runtime: &TokenStream) -> TokenStream {
    let base = hex(command.field_byte(|_| 0));
    let fields = command.fields.iter().map(|field| {
        let (name, shift) = (ident(&field.name), number(field.low));
        match field.role {
            Role::Brightness => quote!(#name.bits()),
            Role::Mode => quote!(#runtime::Mode::code(#name) << #shift),
            Role::Decode => {
                let mask = hex(field.mask());
                quote!((#name << #shift) & #mask)
            }
            _ => settings::bits(field, &quote!(#name)),
        }
    });
    let (opcode, byte) = (hex(command.opcode), quote!(#base #(| #fields)*));
    match command.argument {
        Some(_) => quote!(#runtime::__private::Frame::with_byte(#opcode, #byte)),
        None => quote!(#runtime::__private::Frame::bare(#byte)),
    }
}
