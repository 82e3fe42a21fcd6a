//! Pastes the manual's examples into tests.

mod page;

use std::fs;
use std::path::{Path, PathBuf};

use page::Marker;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

pub fn example(input: TokenStream) -> Result<TokenStream, String> {
    let [page, name] = strings(input)?;
    let path = page::path(&root(), &page);
    let text = fs::read_to_string(&path).map_err(|error| format!("page `{page}`: {error}"))?;
    let marker = Some(Marker::Example(name.clone()));
    let block = page::blocks(&text)
        .into_iter()
        .find(|block| block.is_rust && block.marker == marker)
        .ok_or_else(|| format!("no Rust block of `{page}` follows `<!-- example: {name} -->`"))?;
    let code: TokenStream = block
        .code
        .parse()
        .map_err(|error| format!("page `{page}`, line {}: {error}", block.line))?;
    let dependency = rebuild_on_change(&path);
    Ok(quote!(#dependency #code))
}

pub fn test_modules() -> TokenStream {
    let root = root();
    let names = page::test_modules(&root);
    let modules = names.iter().map(|name| crate::name(name));
    // Cargo cannot watch a folder for a macro, but a new test mostly comes with a changed page.
    let pages = page::names(&root).into_iter();
    let dependencies = pages.map(|name| rebuild_on_change(&page::path(&root, &name)));
    quote! {
        #(mod #modules;)*
        #(#dependencies)*
        const COMPILED_MODULES: &[&str] = &[#(#names),*];
    }
}

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn rebuild_on_change(path: &Path) -> TokenStream {
    let path = path.to_string_lossy();
    quote!(
        const _: &str = include_str!(#path);
    )
}

/// The arguments of a macro that takes `N` plain strings.
fn strings<const N: usize>(input: TokenStream) -> Result<[String; N], String> {
    let is_comma = |token: &TokenTree| token.to_string() == ",";
    let unquote = |token: TokenTree| {
        let literal = token.to_string();
        Some(literal.strip_prefix('"')?.strip_suffix('"')?.to_owned())
    };
    let arguments = input.into_iter().filter(|token| !is_comma(token));
    let strings: Option<Vec<_>> = arguments.map(unquote).collect();
    strings
        .and_then(|strings| strings.try_into().ok())
        .ok_or_else(|| format!("expected {N} string literals"))
}
