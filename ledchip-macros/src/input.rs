//! A call of `chip!` or `panel!` from a user's crate.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use ledchip_model::{Diagnostics, Library, SourceFile, stated_name};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::LitStr;
use syn::parse::{Parse, ParseStream};

use crate::tokens::{self, report};

/// What `__with_built_in_chips!` hands over.
pub struct Request {
    /// The path of the `ledchip` crate, under whatever name the user gave it.
    pub runtime: TokenStream,
    pub library: Library,
    path: LitStr,
}

impl Parse for Request {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let runtime = input.parse::<TokenTree>()?.into_token_stream();
        let path = input.parse()?;
        let mut files = Vec::new();
        while !input.is_empty() {
            files.push(SourceFile {
                name: input.parse::<LitStr>()?.value(),
                text: input.parse::<LitStr>()?.value(),
                path: None,
            });
        }
        let library = Library::of_built_in_files(files);
        Ok(Self {
            runtime,
            library,
            path,
        })
    }
}

impl Request {
    /// A compiler warning at the user's call for each of these.
    pub fn warn(&self, warnings: &Diagnostics) -> TokenStream {
        tokens::warn(warnings, self.path.span())
    }

    /// Reads the user's file for `expand`, which gives a module and the files that went into it.
    ///
    /// `module_name` gives the name that the module would have had, from the name in the file.
    pub fn serve(
        input: TokenStream,
        module_name: fn(&str) -> String,
        expand: impl FnOnce(&Self, SourceFile) -> Result<(TokenStream, Vec<SourceFile>), Diagnostics>,
    ) -> TokenStream {
        let request: Self = match syn::parse2(input) {
            Ok(request) => request,
            Err(error) => return error.into_compile_error(),
        };
        let path = request.path.value();
        let file = SourceFile::read(manifest_directory().join(&path), &path);
        let file = file.map_err(with_hint_on_paths);
        match file.clone().and_then(|file| expand(&request, file)) {
            Ok((module, files)) => {
                // Cargo rebuilds when an included file changes.
                let paths = files.iter().filter_map(|file| file.path.as_ref()?.to_str());
                quote!(#module #(const _: &[u8] = ::core::include_bytes!(#paths);)*)
            }
            Err(errors) => {
                let name = file.ok().and_then(|file| stated_name(&file));
                let name = name.as_deref().map(module_name);
                let stem = Path::new(&path).file_stem().and_then(OsStr::to_str);
                let mut names = name.as_deref().into_iter().chain(stem);
                let errors = report(&errors, request.path.span());
                // rustc reports no missing item of a module that holds an error.
                match names.find_map(|name| syn::parse_str::<Ident>(name).ok()) {
                    Some(module) => quote!(pub mod #module { #errors }),
                    None => errors,
                }
            }
        }
    }
}

/// A path that is wrong is mostly one from the Rust file, as `include_str!` would take it.
fn with_hint_on_paths(errors: Diagnostics) -> Diagnostics {
    let mut hinted = Diagnostics::default();
    for mut error in errors.iter().cloned() {
        let hint = "the path starts from the folder of your `Cargo.toml`";
        error.hint.get_or_insert_with(|| hint.into());
        hinted.push(error);
    }
    hinted
}

/// The folder of the crate that is being compiled.
pub fn manifest_directory() -> PathBuf {
    std::env::var_os("CARGO_MANIFEST_DIR").map_or_else(|| ".".into(), PathBuf::from)
}
