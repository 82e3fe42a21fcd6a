//! A type for each mode, with its pins and its start-up.

use ledchip_model::chip::{Chip, Field, Mode, Step};
use proc_macro2::TokenStream;
use quote::quote;

use crate::tokens::{hex, ident, number};

pub fn expand(chip: &Chip, runtime: &TokenStream) -> TokenStream {
    let modes = chip.modes.iter().map(|it| mode(chip, it, runtime));
    let default = match &chip.modes[..] {
        [only] => Some(ident(&only.type_name())),
        _ => None,
    };
    let default = default.map(|mode| quote!(= #mode));
    quote! {
        /// A grid that has a pin in the mode `M`.
        pub type Grid<M #default> = #runtime::Grid<M>;
        /// A segment that has a pin in the mode `M`.
        pub type Segment<M #default> = #runtime::Segment<M>;
        #(#modes)*
    }
}

fn mode(chip: &Chip, mode: &Mode, runtime: &TokenStream) -> TokenStream {
    let name = ident(&mode.type_name());
    let segments = mode.segments(&chip.ram);
    let doc = format!("{} grids of {} segments.", mode.grids.len(), segments.len());
    let (pins, bits): (Vec<_>, Vec<_>) = (segments.into_iter())
        .map(|(pin, bit)| (number(pin), number(bit)))
        .unzip();
    let (grid_count, grids) = (
        number(mode.grids.len() as u64),
        mode.grids.iter().copied().map(number),
    );
    let control = (chip.control_command()).field_byte(|field| first_code(chip, mode, field));
    let (code, control, startup) = (hex(mode.code), hex(control), startup(chip, mode, runtime));
    quote! {
        #[doc = #doc]
        #[derive(Clone, Copy, Debug, Default)]
        pub struct #name;

        #[diagnostic::do_not_recommend]
        impl #runtime::Mode<Chip> for #name {
            const CONTROL: u8 = #control;
            const STARTUP: &'static #runtime::__private::Startup = &#startup;

            #[inline]
            fn code(self) -> u8 {
                #code
            }
        }

        #[diagnostic::do_not_recommend]
        impl #runtime::__private::Geometry for #name {
            const GRIDS: u8 = #grid_count;
            const SEGMENTS: &'static [(u8, u8)] = &[#((#pins, #bits)),*];
        }

        #(#[diagnostic::do_not_recommend] impl #runtime::__private::HasGrid<#grids> for #name {})*
        #(#[diagnostic::do_not_recommend] impl #runtime::__private::HasSegment<#pins> for #name {})*
    }
}

/// What a new driver puts in `field`.
fn first_code(chip: &Chip, mode: &Mode, field: &Field) -> u8 {
    let level = chip.brightness.levels.last().map_or(0, |level| level.code);
    field.role.first_code(mode.code, level)
}

fn startup(chip: &Chip, mode: &Mode, runtime: &TokenStream) -> TokenStream {
    let (mut extras, mut before_ram, mut before_control) = (Vec::new(), 0, 0);
    for step in &chip.startup.steps {
        match step {
            Step::Ram => before_ram = extras.len() as u64,
            Step::Control => before_control = extras.len() as u64,
            Step::ControlOff => extras.push(quote!(ControlOff)),
            Step::Command(name) => {
                let command = chip.command(name).expect("a checked step names a command");
                let bytes = command.encode(|field| first_code(chip, mode, field));
                let bytes = bytes.into_iter().map(hex);
                extras.push(match command.argument {
                    Some(_) => quote!(WithArgument(#(#bytes),*)),
                    None => quote!(Command(#(#bytes),*)),
                });
            }
        }
    }
    let (before_ram, before_control) = (number(before_ram), number(before_control));
    quote! {
        #runtime::__private::Startup {
            extras: &[#(#runtime::__private::Extra::#extras),*],
            before_ram: #before_ram,
            before_control: #before_control,
        }
    }
}
