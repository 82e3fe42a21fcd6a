//! For each thing that a board has: its enum, if it needs one, and the trait that unlocks its
//! methods.
//!
//! `do_not_recommend` keeps a list of all other boards out of the error for a missing part.

use ledchip_model::panel::{Led, Panel};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::tables;
use crate::tokens::ident;

/// The items for all parts of a panel. They expect `Board` and `chip` beside them.
pub fn expand(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let has_dots = panel.digits.iter().any(|digit| digit.dot.is_some());
    let has_colon = panel.digits.iter().any(|digit| !digit.colon.is_empty());
    let has_colors = panel.leds.iter().any(|row| row.color.is_some());
    let parts = [
        (!panel.digits.is_empty()).then(|| digits(panel, runtime)),
        has_dots.then(|| marker("HasDots", runtime)),
        has_colon.then(|| marker("HasColon", runtime)),
        (!panel.icons.is_empty()).then(|| icons(panel, runtime)),
        (!panel.leds.is_empty() && !has_colors).then(|| leds(panel, runtime)),
        has_colors.then(|| color_leds(panel, runtime)),
        (!panel.bar.is_empty()).then(|| bar(panel, runtime)),
        (!panel.matrix.is_empty()).then(|| marker("HasMatrix", runtime)),
        (!panel.keys.is_empty()).then(|| keys(panel, runtime)),
    ];
    quote!(#(#parts)*)
}

fn marker(name: &str, runtime: &TokenStream) -> TokenStream {
    let name = ident(name);
    quote! {
        #[diagnostic::do_not_recommend]
        impl #runtime::panel::#name for Board {}
    }
}

fn digits(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let count = panel.digits.len();
    quote! {
        #[diagnostic::do_not_recommend]
        impl #runtime::panel::HasDigits for Board {
            type Line = [#runtime::panel::Glyph; #count];
            const BLANK_LINE: Self::Line = [#runtime::panel::Glyph::BLANK; #count];
        }
    }
}

fn icons(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let variants = (panel.icons.iter()).map(|icon| (&icon.name, lit_by(&icon.leds)));
    let (definition, names) = enumeration("Icon", "A symbol on the glass.", variants, runtime);
    let leds = tables::groups(panel.icons.iter().map(|icon| &icon.leds), 0);
    quote! {
        #definition
        #[diagnostic::do_not_recommend]
        impl #runtime::panel::HasIcons for Board {
            type Icon = Icon;
            const ICONS: &'static [Icon] = &[#(Icon::#names),*];
            const ICON_LEDS: &'static [(u8, u8)] = #leds;
            fn icon_index(icon: Icon) -> u8 {
                icon as u8
            }
        }
    }
}

fn leds(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let leds = tables::list(panel.leds.iter().flat_map(|row| &row.leds).copied());
    quote! {
        #[diagnostic::do_not_recommend]
        impl #runtime::panel::HasLeds for Board {
            const LEDS: &'static [u8] = #leds;
        }
    }
}

fn color_leds(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let variants =
        (panel.leds.iter()).filter_map(|row| Some((row.color.as_ref()?, lit_by(&row.leds))));
    let (definition, names) = enumeration("Color", "A colour of the LEDs.", variants, runtime);
    let rows = (panel.leds.iter()).map(|row| tables::list(row.leds.iter().copied()));
    quote! {
        #definition
        #[diagnostic::do_not_recommend]
        impl #runtime::panel::HasColorLeds for Board {
            type Color = Color;
            const LED_ROWS: &'static [(Color, &'static [u8])] = &[#((Color::#names, #rows)),*];
        }
    }
}

fn bar(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let leds = tables::groups(&panel.bar, 1);
    quote! {
        #[diagnostic::do_not_recommend]
        impl #runtime::panel::HasBar for Board {
            const BAR_LEDS: &'static [(u8, u8)] = #leds;
        }
    }
}

fn keys(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let variants = (panel.keys.iter()).map(|key| (&key.name, format!("On `{}`.", key.chip_key)));
    let (definition, names) = enumeration("Key", "A key of the board.", variants, runtime);
    let texts = panel.keys.iter().map(|key| &key.name);
    let chip_keys = (panel.keys.iter()).map(|key| ident(&key.chip_key));
    let count = names.len();
    quote! {
        #definition
        /// The keys that `read_keys` found held.
        pub type Keys = #runtime::panel::Keys<Board>;
        #[diagnostic::do_not_recommend]
        impl #runtime::panel::HasButtons for Board {
            type Key = Key;
            const KEYS: &'static [Key] = &[#(Key::#names),*];
            type PerKey<T: ::core::marker::Copy> = [T; #count];
            fn per_key<T: ::core::marker::Copy>(value: T) -> [T; #count] {
                [value; #count]
            }
            fn key_name(key: Key) -> &'static str {
                match key { #(Key::#names => #texts),* }
            }
            fn chip_key(key: Key) -> chip::Key {
                match key { #(Key::#names => chip::Key::#chip_keys),* }
            }
        }
        impl ::core::convert::From<Key> for chip::Key {
            fn from(key: Key) -> Self {
                <Board as #runtime::panel::HasButtons>::chip_key(key)
            }
        }
    }
}

fn lit_by(leds: &[Led]) -> String {
    let places: Vec<_> = leds.iter().map(Led::to_string).collect();
    format!("At {}.", places.join(", "))
}

/// An enum from the names and docs of its variants, and those names.
fn enumeration<'a>(
    name: &str,
    doc: &str,
    variants: impl Iterator<Item = (&'a String, String)>,
    runtime: &TokenStream,
) -> (TokenStream, Vec<Ident>) {
    let name = ident(name);
    let (texts, docs): (Vec<_>, Vec<_>) = variants.unzip();
    let names: Vec<_> = texts.iter().map(|text| ident(text)).collect();
    let definition = quote! {
        #[doc = #doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum #name { #(#[doc = #docs] #names),* }
        #runtime::__private::format_by_name!(#name, |value| match value { #(#name::#names => #texts),* });
    };
    (definition, names)
}
