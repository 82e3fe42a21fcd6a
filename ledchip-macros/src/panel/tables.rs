//! A panel's wiring as the runtime's tables, with a byte per LED.

use ledchip_model::panel::{Digit, Led, Panel, Shape};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// The runtime's mark for a place with no LED.
const NO_LED: u8 = u8::MAX;

fn byte(led: Option<Led>) -> Literal {
    Literal::u8_unsuffixed(led.map_or(NO_LED, |led| led.address as u8 * 8 + led.bit))
}

/// A slice of LEDs.
pub fn list<L: Into<Option<Led>>>(leds: impl IntoIterator<Item = L>) -> TokenStream {
    let bytes = leds.into_iter().map(|led| byte(led.into()));
    quote!(&[#(#bytes),*])
}

/// A slice of each group's LEDs, each after the number of its group, counted from `first`.
pub fn groups<'a>(groups: impl IntoIterator<Item = &'a Vec<Led>>, first: u8) -> TokenStream {
    let pairs = groups.into_iter().zip(first..).flat_map(|(leds, number)| {
        let bytes = leds.iter().map(|led| byte(Some(*led)));
        bytes.map(move |led| quote!((#number, #led)))
    });
    quote!(&[#(#pairs),*])
}

/// A digit's LEDs in the order of the runtime's slots, up to the last that any shape needs.
fn row(digit: &Digit) -> Vec<Option<Led>> {
    let (first_seven, others) = digit.segments.split_at(7);
    let marks = [digit.dot, digit.colon.first().copied()];
    [first_seven, &marks, others].concat()
}

/// The value of `Board::DIGIT_WIRING`.
pub fn digits(panel: &Panel, private: &TokenStream) -> TokenStream {
    let rows: Vec<_> = panel.digits.iter().map(row).collect();
    let (shape, slots) = match panel.shape {
        Shape::Fourteen | Shape::Sixteen => (quote!(Fourteen), 16),
        Shape::Seven => {
            // Marks that no digit has are left out. Segments stay, as turning moves them.
            let used = |slot: &usize| rows.iter().any(|row| row[*slot].is_some());
            (quote!(Seven), (7..9).rfind(used).map_or(7, |slot| slot + 1))
        }
    };
    let count = rows.len();
    let leds = list(rows.iter().flat_map(|row| &row[..slots]).copied());
    let ties = panel.digits.iter().flat_map(|digit| {
        digit.colon.iter().skip(1).map(|other| {
            let (first, other) = (byte(digit.colon.first().copied()), byte(Some(*other)));
            quote!((#first, #other))
        })
    });
    let complete = (panel.digits.iter()).all(|digit| digit.segments.iter().all(Option::is_some));
    quote! {
        #private::DigitWiring {
            shape: #private::Shape::#shape,
            count: #count,
            slots: #slots,
            leds: #leds,
            ties: &[#(#ties),*],
            complete: #complete,
        }
    }
}

/// The value of `Board::MATRIX_WIRING`.
pub fn matrix(panel: &Panel, private: &TokenStream) -> TokenStream {
    let matrix = panel.matrix.first();
    let (width, height) = matrix.map_or((0, 0), |matrix| (matrix.width(), matrix.height()));
    let rows = matrix.into_iter().flat_map(|matrix| &matrix.rows);
    let leds = list(rows.flatten().copied());
    quote!(#private::MatrixWiring { width: #width, height: #height, leds: #leds })
}
