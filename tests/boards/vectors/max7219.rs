//! Modules on the MAX7219. A vector is frames of a register and its data for each chip.

use ledchip::bus::Bus;
use ledchip::panel::HasMatrix;

use super::{Rig, bytes, lights, shows};
use crate::rig::hex;

/// The RAM that these frames leave. The farthest chip comes first in a frame, and last in the RAM.
fn ram(frames: &str) -> String {
    let mut ram = Vec::new();
    for frame in frames.split(" | ").map(bytes) {
        ram.resize(frame.len() / 2 * 8, 0);
        for (chip, word) in frame.chunks(2).rev().enumerate() {
            if let [register @ 1..=8, data] = *word {
                ram[chip * 8 + usize::from(register) - 1] = data;
            }
        }
    }
    hex(&ram)
}

#[track_caller]
fn pixels<P: HasMatrix, B: Bus>(rig: &mut Rig<P, B>, lit: &[(usize, usize)], frames: &str) {
    rig.1.set_pixels(|x, y| lit.contains(&(x, y)));
    lights(rig, &ram(frames));
}

pub fn max7219_eight_digit() {
    let mut rig = rig!(max7219_eight_digit, ThreeWireWriteOnly);
    shows(&mut rig, "    1234", &ram("04 30 | 03 6D | 02 79 | 01 33"));
    assert!(rig.0.frames().to_string().contains("0B 07 | 09 00"));
    shows(&mut rig, "    12.34", &ram("04 30 | 03 ED | 02 79 | 01 33"));
    let numerals = "08 7E | 07 30 | 06 6D | 05 79 | 04 33 | 03 5B | 02 5F | 01 70";
    shows(&mut rig, "01234567", &ram(numerals));
    shows(&mut rig, "89", &ram("08 7F | 07 7B"));
}

pub fn fc16_strip() {
    let mut rig = rig!(fc16_strip, ThreeWireWriteOnly);
    pixels(&mut rig, &[], "00 00 00 00 00 00 00 00");
    let start_up = rig.0.take_frames();
    assert_eq!(
        start_up.last().unwrap().to_string(),
        "0C 01 0C 01 0C 01 0C 01"
    );

    pixels(&mut rig, &[(0, 0), (31, 0)], "01 80 01 00 01 00 01 01");
    assert_eq!(rig.0.take_frames().len(), 1, "a row is one frame");
    pixels(&mut rig, &[(9, 7)], "00 00 08 40 00 00 00 00");
}

ledchip::panel!("tests/boards/custom/generic_four.yaml");

pub fn max7219_generic_matrix() {
    let mut rig = rig!(max7219_generic_matrix, ThreeWireWriteOnly);
    pixels(&mut rig, &[(0, 0)], "08 80");
    pixels(&mut rig, &[(2, 1)], "06 40");
    let mut four = rig!(self::generic_four, ThreeWireWriteOnly);
    pixels(&mut four, &[(0, 0)], "08 80 00 00 00 00 00 00");
}

pub fn max7219_parola_matrix() {
    let mut rig = rig!(max7219_parola_matrix, ThreeWireWriteOnly);
    pixels(&mut rig, &[(0, 0)], "01 01");
    pixels(&mut rig, &[(2, 1)], "02 04");
}

pub fn max7219_icstation_matrix() {
    let mut rig = rig!(max7219_icstation_matrix, ThreeWireWriteOnly);
    pixels(&mut rig, &[(0, 0)], "08 01");
    pixels(&mut rig, &[(2, 1)], "07 04");
}

ledchip::panel!("tests/boards/custom/luma_pair.yaml");

/// luma.led_matrix has x in register x + 1 and y in bit y, with DIN on the left.
#[test]
fn the_generic_module_turned_half_round_is_lumas() {
    let mut rig = rig!(self::luma_pair, ThreeWireWriteOnly);
    pixels(&mut rig, &[(2, 1), (8, 7)], "01 80 03 02");
}
