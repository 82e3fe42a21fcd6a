//! For each thing that a board has: its enum, if it needs one, and the trait that unlocks its
//! methods.
//!
//! `do_not_recommend` keeps a list of all other boards out of the error for a missing part.

use ledchip_model::chip::Alias;
use ledchip_model::lower::panel::{Color, colors};
use ledchip_model::panel::{Led, Panel};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::tokens::{ident, variant_aliases};

/// The items for all parts of a panel. They expect `Board` and `chip` beside them.
pub fn expand(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let has_dots = panel.digits.iter().any(|digit| digit.dot.is_some());
    let has_colon = panel.digits.iter().any(|digit| !digit.colon.is_empty());
    let has_plain_leds = panel.leds.iter().any(|row| row.color.is_none());
    let colors = colors(panel);
    let parts = [
        (!panel.digits.is_empty()).then(|| digits(panel, runtime)),
        has_dots.then(|| marker("HasDots", runtime)),
        has_colon.then(|| marker("HasColon", runtime)),
        (!panel.icons.is_empty()).then(|| icons(panel, runtime)),
        has_plain_leds.then(|| marker("HasLeds", runtime)),
        (!colors.is_empty()).then(|| colored_parts(panel, &colors, runtime)),
        (!panel.bar.is_empty()).then(|| marker("HasBar", runtime)),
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
            type Line = [#runtime::__private::Symbol; #count];
            const BLANK_LINE: Self::Line = [#runtime::__private::Symbol::BLANK; #count];
        }
    }
}

fn icons(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let variants = panel.icons.iter();
    let icon = Enum {
        name: "Icon",
        doc: "A symbol on the glass.",
        variants: Vec::from_iter(variants.map(|icon| (&icon.name, lit_by(&icon.leds)))),
        aliases: &panel.aliases.icons,
    };
    let (definition, names) = (icon.define(panel, runtime), icon.names());
    quote! {
        #definition
        #[diagnostic::do_not_recommend]
        impl #runtime::panel::HasIcons for Board {
            type Icon = Icon;
            const ICONS: &'static [Icon] = &[#(Icon::#names),*];
            fn icon_index(icon: Icon) -> usize {
                icon as usize
            }
        }
    }
}

/// `Color`, and the traits of the LEDs and the matrix that have colours.
fn colored_parts(panel: &Panel, colors: &[Color], runtime: &TokenStream) -> TokenStream {
    let doc = |color: &Color| match color.parts[..] {
        [part] => match panel.leds.get(part).filter(|row| row.color.is_some()) {
            Some(row) => lit_by(&row.leds),
            None => "A colour of the pixels.".to_owned(),
        },
        _ => {
            let parts = color.parts.iter().map(|part| colors[*part].name.as_str());
            format!("{} together.", Vec::from_iter(parts).join(" and "))
        }
    };
    let color = Enum {
        name: "Color",
        doc: "A colour of the LEDs.",
        variants: Vec::from_iter(colors.iter().map(|color| (&color.name, doc(color)))),
        aliases: &panel.aliases.colors,
    };
    let (definition, names) = (color.define(panel, runtime), color.names());
    let parts = Vec::from_iter(colors.iter().map(|Color { parts, .. }| quote!(#(#parts)|*)));
    let lights = quote!(match color { #(Color::#names => ::core::matches!(part, #parts)),* });
    let leds = panel.leds.iter().any(|row| row.color.is_some()).then(|| {
        quote! {
            #[diagnostic::do_not_recommend]
            impl #runtime::panel::HasColorLeds for Board {
                type Color = Color;
                const COLORS: &'static [Color] = &[#(Color::#names),*];
                fn lights_row(color: Color, part: usize) -> bool { #lights }
            }
        }
    });
    let matrix = panel
        .matrix
        .iter()
        .any(|plane| plane.color.is_some())
        .then(|| {
            quote! {
                #[diagnostic::do_not_recommend]
                impl #runtime::panel::HasColorMatrix for Board {
                    type PixelColor = Color;
                    const PIXEL_COLORS: &'static [Color] = &[#(Color::#names),*];
                    fn lights_plane(color: Color, part: usize) -> bool { #lights }
                }
            }
        });
    quote!(#definition #leds #matrix)
}

fn keys(panel: &Panel, runtime: &TokenStream) -> TokenStream {
    let variants = panel.keys.iter();
    let key = Enum {
        name: "Key",
        doc: "A key of the board.",
        variants: Vec::from_iter(
            variants.map(|key| (&key.name, format!("On `{}`.", key.chip_key))),
        ),
        aliases: &panel.aliases.keys,
    };
    let (definition, names) = (key.define(panel, runtime), key.names());
    let texts = panel.keys.iter().map(|key| &key.name);
    let chip_keys = panel.keys.iter().map(|key| ident(&key.chip_key));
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
        impl #runtime::panel::BoardKey for Key {
            const ALL: &'static [Key] = <Board as #runtime::panel::HasButtons>::KEYS;
            fn index(self) -> usize {
                self as usize
            }
            fn name(self) -> &'static str {
                <Board as #runtime::panel::HasButtons>::key_name(self)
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

/// One of a board's enums.
struct Enum<'a> {
    name: &'a str,
    doc: &'a str,
    /// The name and the documentation of each.
    variants: Vec<(&'a String, String)>,
    aliases: &'a [Alias],
}

impl Enum<'_> {
    fn names(&self) -> Vec<Ident> {
        self.variants.iter().map(|(name, _)| ident(name)).collect()
    }

    fn define(&self, panel: &Panel, runtime: &TokenStream) -> TokenStream {
        let (name, doc, names) = (ident(self.name), self.doc, self.names());
        let (texts, docs): (Vec<_>, Vec<_>) = self.variants.iter().cloned().unzip();
        let open = panel.has_open_enums().then(|| quote!(#[non_exhaustive]));
        let aliases = variant_aliases(self.name, self.aliases);
        quote! {
            #[doc = #doc]
            #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
            #open
            pub enum #name { #(#[doc = #docs] #names),* }
            #aliases
            #runtime::__private::format_by_name!(#name, |value| match value { #(#name::#names => #texts),* });
        }
    }
}
