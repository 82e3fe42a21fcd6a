//! Names, numbers and errors as tokens.

use ledchip_model::chip::Alias;
use ledchip_model::{Diagnostics, SourceFile};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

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
pub fn optional(value: Option<impl ToTokens>) -> TokenStream {
    match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
    }
}

/// Former names of types or functions.
pub fn item_aliases(aliases: &[Alias]) -> TokenStream {
    let old = aliases.iter().map(|alias| ident(&alias.old));
    let new = aliases.iter().map(|alias| ident(&alias.new));
    quote!(#(#[doc(no_inline)] pub use self::#new as #old;)*)
}

/// Former names of the variants of the enum `owner`, as constants, which patterns take too.
pub fn variant_aliases(owner: &str, aliases: &[Alias]) -> Option<TokenStream> {
    let owner = ident(owner);
    let constants = aliases.iter().map(|alias| {
        let (old, new) = (ident(&alias.old), ident(&alias.new));
        let doc = format!("A former name of `{new}`.");
        quote!(#[doc = #doc] pub const #old: Self = Self::#new;)
    });
    (!aliases.is_empty())
        .then(|| quote!(#[allow(non_upper_case_globals)] impl #owner { #(#constants)* }))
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

/// A compiler warning for each of these. On stable Rust, only a deprecation can carry one.
pub fn warn(warnings: &Diagnostics, span: Span) -> TokenStream {
    let messages = warnings.iter().map(|warning| format!("{warning:#}"));
    quote_spanned! {span=>
        #(const _: () = {
            #[deprecated(note = #messages)]
            #[allow(non_upper_case_globals)]
            const description: () = ();
            description
        };)*
    }
}
