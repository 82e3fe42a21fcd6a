//! Prints a panel's wiring as the runtime's tables.

use ledchip_model::lower::panel::{
    Blocks, DigitWiring, Entries, Font, Grid, Groups, List, MatrixWiring, Wiring,
};
use proc_macro2::TokenStream;
use quote::quote;

/// The value of `Board::WIRING`. `runtime` is the path of the `ledchip` crate.
pub fn wiring(wiring: &Wiring, runtime: &TokenStream) -> TokenStream {
    let (digits, matrix) = (digits(&wiring.digits), matrix(&wiring.matrix));
    let (icons, bar) = (groups(&wiring.icons), groups(&wiring.bar));
    let leds = wiring.leds.iter().map(list);
    quote! {{
        use #runtime::__private::wiring::*;
        &Wiring { digits: #digits, matrix: #matrix, icons: #icons, leds: &[#(#leds),*], bar: #bar }
    }}
}

fn digits(digits: &DigitWiring) -> TokenStream {
    let shape = match digits.font {
        Font::Seven => quote!(Seven),
        Font::Fourteen => quote!(Fourteen),
    };
    let (count, row_ends) = (digits.count, list(&digits.row_ends));
    let (segments, ties) = (grid(&digits.segments), groups(&digits.ties));
    let (dots, colons) = (list(&digits.dots), list(&digits.colons));
    quote! {
        DigitWiring {
            shape: Shape::#shape,
            count: #count,
            row_ends: #row_ends,
            segments: #segments,
            dots: #dots,
            colons: #colons,
            ties: #ties,
        }
    }
}

fn matrix(matrix: &MatrixWiring) -> TokenStream {
    let (width, height) = (matrix.width, matrix.height);
    let planes = matrix.planes.iter().map(grid);
    quote!(MatrixWiring { width: #width, height: #height, planes: &[#(#planes),*] })
}

fn groups(groups: &Groups) -> TokenStream {
    let (numbers, leds) = (list(&groups.numbers), list(&groups.leds));
    quote!(Groups { numbers: #numbers, leds: #leds })
}

fn grid(grid: &Grid) -> TokenStream {
    match grid {
        Grid::Sum { rows, columns } => {
            let (rows, columns) = (list(rows), list(columns));
            quote!(Grid::Sum { rows: #rows, columns: #columns })
        }
        Grid::Listed { width, leds } => {
            let leds = list(leds);
            quote!(Grid::Listed { width: #width, leds: #leds })
        }
    }
}

fn list(list: &List) -> TokenStream {
    let (start, count) = (list.start, list.count);
    let entries = match &list.entries {
        Entries::Even { first, step } => quote!(Even { first: #first, step: #step }),
        Entries::Bytes(table) => quote!(Bytes(&[#(#table),*])),
        Entries::Words(table) => quote!(Words(&[#(#table),*])),
        Entries::Longs(table) => quote!(Longs(&[#(#table),*])),
    };
    let blocks = match list.blocks {
        Some(Blocks { length_log2, step }) => {
            quote!(Some(Blocks { length_log2: #length_log2, step: #step }))
        }
        None => quote!(None),
    };
    quote! {
        List { start: #start, count: #count, entries: Entries::#entries, blocks: ::core::option::Option::#blocks }
    }
}
