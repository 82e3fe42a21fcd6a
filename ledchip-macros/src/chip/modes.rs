//! A type for each mode, with its pins and its start-up.

use ledchip_model::chip::Mode;
use ledchip_model::lower;
use proc_macro2::TokenStream;
use quote::quote;

use super::{Source, tables};
use crate::tokens::{self, hex, ident, number};

pub fn expand(source: &Source<'_>) -> TokenStream {
    let Source { chip, runtime, .. } = source;
    let modes = chip.modes.iter().zip(&source.tables.modes);
    let modes = modes.map(|(described, lowered)| mode(source, described, lowered));
    let default = match &chip.modes[..] {
        [only] => Some(ident(&only.type_name())),
        _ => None,
    };
    let default = default.map(|mode| quote!(= #mode));
    let aliases = tokens::item_aliases(&chip.aliases.modes);
    quote! {
        /// A grid that has a pin in the mode `M`.
        pub type Grid<M #default> = #runtime::Grid<M>;
        /// A segment that has a pin in the mode `M`.
        pub type Segment<M #default> = #runtime::Segment<M>;
        #(#modes)*
        #aliases
    }
}

fn mode(source: &Source<'_>, mode: &Mode, lowered: &lower::chip::Mode) -> TokenStream {
    let Source {
        runtime, private, ..
    } = source;
    let (name, bits_per_grid) = (ident(&mode.type_name()), mode.bits_per_grid);
    let doc = format!(
        "{} grids of {} segments.",
        mode.grids.len(),
        lowered.segments.len()
    );
    let grids = lowered.grids.iter().copied().map(number);
    let segments = tables::pairs(&lowered.segments);
    let (code, control) = (hex(mode.code), hex(lowered.control));
    let startup = tables::startup(&lowered.startup, private);
    quote! {
        #[doc = #doc]
        #[derive(Clone, Copy, Debug, Default)]
        pub struct #name;

        #[diagnostic::do_not_recommend]
        impl #runtime::Mode<Chip> for #name {
            const CONTROL: u8 = #control;
            const STARTUP: &'static #private::Startup = &#startup;

            #[inline]
            fn code(self) -> u8 {
                #code
            }
        }

        #[diagnostic::do_not_recommend]
        impl #private::ModeSuchAsMode7x10 for #name {
            const BITS_PER_GRID: u8 = #bits_per_grid;
            const SEGMENTS: &'static [(u8, u8)] = #segments;

            #[inline]
            fn has_grid(grid: u8) -> bool {
                match grid { #(#grids)|* => true, _ => false }
            }
        }
    }
}
