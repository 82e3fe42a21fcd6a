//! Names, numbers and errors as tokens.

use ledchip_model::{Diagnostics, SourceFile};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

/// A name that validation has accepted.
pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// A number with no type suffix.
pub fn number(value: impl Into<u64>) -> Literal {
    Literal::u64_unsuffixed(value.into())
}

/// A byte or a mask, written as a datasheet would.
pub fn hex(value: impl Into<u64>) -> Literal {
    let value = value.into();
    (format!("{value:#04X}").parse()).unwrap_or_else(|_| number(value))
}

/// `Some(..)` or `None`, whatever the module calls its own types.
pub fn optional(byte: Option<u8>) -> TokenStream {
    match byte.map(hex) {
        Some(byte) => quote!(::core::option::Option::Some(#byte)),
        None => quote!(::core::option::Option::None),
    }
}

/// The module of a chip or a panel.
pub fn module(name: &str, doc: &str, items: &[TokenStream]) -> TokenStream {
    let name = ident(name);
    quote! {
        #[doc = #doc]
        #[allow(dead_code, unused_imports, non_camel_case_types, non_snake_case)]
        #[allow(clippy::all, clippy::pedantic)]
        pub mod #name {
            #(#items)*
        }
    }
}

/// The names and texts from which the simulator reads a description again.
pub fn files(files: &[SourceFile]) -> TokenStream {
    let pairs = (files.iter()).map(|SourceFile { name, text, .. }| quote!((#name, #text)));
    quote!(&[#(#pairs),*])
}

/// A compile error for each mistake.
pub fn report(errors: &Diagnostics, span: Span) -> TokenStream {
    let messages = errors.iter().map(|error| format!("{error:#}"));
    quote_spanned!(span=> #(::core::compile_error!(#messages);)*)
}
