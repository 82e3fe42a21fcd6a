//! What the pictures of a capture say about a board, before any is read as text.

use std::collections::BTreeSet;

use ledchip_model::chip::Chip;
use ledchip_model::panel::Led;

use crate::{Lit, Summary};

/// The pictures that say something about the wiring. A lamp test lights bits that have no LED too.
pub fn telling_pictures(summary: &Summary) -> Vec<&Lit> {
    let is_lamp_test = |lit: &Lit| {
        let mut bytes = lit.ram.iter().filter(|byte| **byte != 0);
        bytes.clone().count() * 2 >= lit.ram.len() && bytes.all(|byte| *byte == 0xFF)
    };
    let lit = summary
        .pictures
        .iter()
        .filter(|lit| lit.ram.iter().any(|byte| *byte != 0));
    let telling: Vec<&Lit> = lit.clone().filter(|lit| !is_lamp_test(lit)).collect();
    if telling.is_empty() {
        lit.collect()
    } else {
        telling
    }
}

pub fn lit_leds(pictures: &[&Lit]) -> BTreeSet<Led> {
    let mut ever = vec![0_u8; pictures.first().map_or(0, |lit| lit.ram.len())];
    for lit in pictures {
        ever.iter_mut()
            .zip(&lit.ram)
            .for_each(|(ever, byte)| *ever |= byte);
    }
    let leds =
        (0..ever.len() as u16).flat_map(|address| (0..8).map(move |bit| Led { address, bit }));
    leds.filter(|led| led.is_set(&ever)).collect()
}

pub fn has_pin(chip: &Chip, wired: &[u8], led: Led) -> bool {
    let address = led.address % u16::from(chip.ram.bytes);
    Led { address, ..led }.is_set(wired)
}

/// The mode that has pins for the most of what was lit. Of equals, the one that the chip starts in.
pub fn likeliest_mode(chip: &Chip, lit: &BTreeSet<Led>) -> usize {
    let merit = |index: &usize| {
        let wired = chip.modes[*index].wired_bits(&chip.ram);
        let count = lit
            .iter()
            .filter(|led| has_pin(chip, &wired, **led))
            .count();
        (count, *chip.usual_mode() == chip.modes[*index])
    };
    (0..chip.modes.len()).rev().max_by_key(merit).unwrap_or(0)
}
