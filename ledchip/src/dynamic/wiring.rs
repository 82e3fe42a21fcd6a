//! Loads a board's wiring, where the macro would print it.

use std::boxed::Box;
use std::sync::{Mutex, PoisonError};
use std::vec::Vec;

use ledchip_model::lower::panel as lower;
use ledchip_model::panel::Panel;

use crate::draw::Shape;
use crate::draw::wiring::{Blocks, DigitWiring, Entries, Grid, Groups, List, MatrixWiring, Wiring};

/// The tables of `panel`. Those of each different wiring are made once, and never freed.
pub(super) fn of(panel: &Panel) -> &'static Wiring {
    static LOADED: Mutex<Vec<(&lower::Wiring, &Wiring)>> = Mutex::new(Vec::new());
    let lowered = lower::Wiring::new(panel);
    let mut loaded = LOADED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, wiring)) = loaded.iter().find(|(known, _)| **known == lowered) {
        return wiring;
    }
    let lowered = &*Box::leak(Box::new(lowered));
    let wiring = &*Box::leak(Box::new(load(lowered)));
    loaded.push((lowered, wiring));
    wiring
}

fn load(wiring: &'static lower::Wiring) -> Wiring {
    let (digits, matrix) = (&wiring.digits, &wiring.matrix);
    Wiring {
        digits: DigitWiring {
            shape: match digits.font {
                lower::Font::Seven => Shape::Seven,
                lower::Font::Fourteen => Shape::Fourteen,
            },
            count: digits.count,
            row_ends: list(&digits.row_ends),
            segments: grid(&digits.segments),
            dots: list(&digits.dots),
            colons: list(&digits.colons),
            ties: groups(&digits.ties),
        },
        matrix: MatrixWiring {
            width: matrix.width,
            height: matrix.height,
            planes: Vec::from_iter(matrix.planes.iter().map(grid)).leak(),
        },
        icons: groups(&wiring.icons),
        leds: Vec::from_iter(wiring.leds.iter().map(list)).leak(),
        bar: groups(&wiring.bar),
    }
}

fn groups(groups: &'static lower::Groups) -> Groups {
    Groups {
        numbers: list(&groups.numbers),
        leds: list(&groups.leds),
    }
}

fn grid(grid: &'static lower::Grid) -> Grid {
    match grid {
        lower::Grid::Sum { rows, columns } => Grid::Sum {
            rows: list(rows),
            columns: list(columns),
        },
        lower::Grid::Listed { width, leds } => Grid::Listed {
            width: *width,
            leds: list(leds),
        },
    }
}

fn list(list: &'static lower::List) -> List {
    let blocks = |lower::Blocks { length_log2, step }| Blocks { length_log2, step };
    List {
        start: list.start,
        count: list.count,
        entries: match list.entries {
            lower::Entries::Even { first, step } => Entries::Even { first, step },
            lower::Entries::Bytes(ref table) => Entries::Bytes(table),
            lower::Entries::Words(ref table) => Entries::Words(table),
            lower::Entries::Longs(ref table) => Entries::Longs(table),
        },
        blocks: list.blocks.map(blocks),
    }
}
