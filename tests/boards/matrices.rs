//! Chains, colours, turned matrices and scrolling text, as their LEDs show them.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle};
use fastrand::Rng;
use ledchip::panel::{Orientation, Scroll};
use ledchip::panels::adafruit_bicolor_matrix::Color;
use ledchip::sim::Picture;

use crate::custom::long_strip;
use crate::rig::flush;

ledchip::panel!("tests/boards/custom/mirrored.yaml");
ledchip::panel!("tests/boards/custom/sideways.yaml");
ledchip::panel!("tests/boards/custom/too_low.yaml");
ledchip::panel!("tests/boards/custom/wall.yaml");

fn rows(picture: &Picture, width: usize) -> Vec<String> {
    let pixel = |x, y| if picture.pixel(x, y) { '#' } else { '.' };
    Vec::from_iter((0..8).map(|y| (0..width).map(|x| pixel(x, y)).collect()))
}

#[test]
fn a_long_chain_is_one_draw_target_and_a_row_is_one_frame() {
    let (sim, mut strip) = rig!(self::long_strip, ThreeWireWriteOnly);
    assert_eq!(strip.size(), Size::new(320, 8));
    flush(&sim, &mut strip);
    sim.take_frames();

    let line = |y| Line::new(Point::new(0, y), Point::new(319, y));
    let line = |y| line(y).into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1));
    line(2).draw(&mut strip).unwrap();
    flush(&sim, &mut strip);
    let row = |word| [word; 40].join(" ");
    assert_eq!(sim.take_frames().to_string(), row("03 FF"));

    strip.draw(|canvas| line(7).draw(canvas)).unwrap();
    flush(&sim, &mut strip);
    let both = format!("{} | {}", row("03 00"), row("08 FF"));
    assert_eq!(sim.take_frames().to_string(), both);
}

#[test]
fn any_picture_reaches_a_wall_of_two_strips_in_a_frame_per_register() {
    let (sim, mut wall) = rig!(self::wall, ThreeWireWriteOnly);
    flush(&sim, &mut wall);
    for (seed, orientation) in [(1, Orientation::Upright), (2, Orientation::UpsideDown)] {
        sim.take_frames();
        let noise = |x: usize, y: usize| Rng::with_seed((x * 16 + y + seed * 512) as u64).bool();
        wall.set_orientation(orientation);
        wall.set_pixels(noise);
        flush(&sim, &mut wall);
        assert_eq!(sim.frames().len(), 8);
        // The chain enters at the top right, and the lower strip is turned half round.
        let ram = sim.ram();
        for (x, y) in (0..512).map(|index| (index % 32, index / 32)) {
            let (first_chip, own_x, own_y) = if y < 8 {
                (0, x, y)
            } else {
                (4, 31 - x, 15 - y)
            };
            let byte = ram[(first_chip + 3 - own_x / 8) * 8 + own_y];
            let is_lit = match orientation {
                Orientation::Upright => noise(x, y),
                _ => noise(31 - x, 15 - y),
            };
            assert_eq!(byte << (own_x % 8) & 0x80 != 0, is_lit, "{x}, {y}");
        }
    }
}

/// On this module, a pixel is bit x of the register y + 1.
#[test]
fn a_matrix_may_be_turned_or_mirrored() {
    // After a quarter turn clockwise, what was the left edge is the top.
    let (sim, mut sideways) = rig!(self::sideways, ThreeWireWriteOnly);
    sideways.set_pixels(|x, y| y == 0 && x < 3);
    flush(&sim, &mut sideways);
    assert_eq!(sim.ram(), [0, 0, 0, 0, 0, 1, 1, 1]);

    let (sim, mut mirrored) = rig!(self::mirrored, ThreeWireWriteOnly);
    mirrored.set_pixels(|x, y| y == 0 && x < 3);
    flush(&sim, &mut mirrored);
    assert_eq!(sim.ram(), [0xE0, 0, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn a_colour_replaces_the_last_one_and_survives_a_turn() {
    let (sim, mut matrix) = rig!(adafruit_bicolor_matrix, AddressedI2c);
    matrix.draw(|canvas| {
        let mut green = canvas.in_color(Color::Green);
        green.clear(BinaryColor::On).unwrap();
        let pixel = Pixel(Point::new(1, 0), BinaryColor::On);
        pixel.draw(&mut canvas.in_color(Color::Yellow)).unwrap();
    });
    matrix.set_pixel(2, 0, true);
    matrix.set_pixel_color(3, 0, None);
    matrix.set_pixel_color(4, 0, [Color::Red, Color::Green]);
    flush(&sim, &mut matrix);
    // Green is the even byte of a row, and red the odd one.
    assert_eq!(sim.ram()[..4], [0b1111_0011, 0b0001_0110, 0xFF, 0]);
    matrix.set_orientation(Orientation::UpsideDown);
    flush(&sim, &mut matrix);
    assert_eq!(sim.ram()[12..], [0xFF, 0, 0b1100_1111, 0b0110_1000]);

    let mut scroll = Scroll::new("|", 100);
    matrix.in_color(Color::Green).scroll_text(&mut scroll, 0);
    flush(&sim, &mut matrix);
    assert_eq!(sim.ram()[..4], [0, 0, 0x80, 0]);
}

#[test]
fn a_text_moves_by_a_pixel_per_step_in_either_direction() {
    let (sim, mut matrix) = rig!(wemos_matrix, TwoWire);
    let mut film = |mut scroll: Scroll<&str>| {
        let mut frame = |now| {
            assert!(matrix.scroll_text(&mut scroll, now).is_ok());
            flush(&sim, &mut matrix);
            rows(&sim.picture(), 8)
        };
        Vec::from_iter((0..19).map(|step| frame(step * 50)))
    };
    // The text is ten pixels wide, and eight dark ones follow it.
    let text = "|°.(";
    let lap = [
        "#..#.....#........",
        "#.#.#...#.........",
        "#..#....#.........",
        "#.......#.........",
        "#.......#.........",
        "#.......#.........",
        "#.....#..#........",
        "..................",
    ];
    let from = |start: usize| lap.map(|row| row.repeat(2)[start % 18..][..8].to_owned());
    for (step, frame) in film(Scroll::new(text, 50)).iter().enumerate() {
        assert_eq!(*frame, from(step), "{step}");
    }
    for (step, frame) in film(Scroll::new(text, 50).rightwards()).iter().enumerate() {
        assert_eq!(*frame, from(20 - step), "{step}");
    }
}

#[test]
fn every_character_has_a_shape_of_its_own() {
    let mut matrix = ledchip::panels::WemosMatrix::new(ledchip::panel::NoBus);
    let mut shapes = std::collections::HashMap::new();
    for character in (' '..='~').chain(['°', 'µ']) {
        let mut scroll = Scroll::new(character.to_string(), 1);
        assert!(matrix.scroll_text(&mut scroll, 0).is_ok());
        let same = shapes.insert(*matrix.driver().ram(), character);
        assert_eq!(same, None, "{character}");
    }
    assert!(
        matrix
            .scroll_text(&mut Scroll::new("温", 1), 0)
            .lacks_glyph()
    );
}

#[test]
fn a_matrix_that_would_cut_the_numerals_stays_dark() {
    let (sim, mut matrix) = rig!(self::too_low, TwoWire);
    matrix.set_pixels(|_, _| true);
    assert!(matrix.scroll_text(&mut Scroll::new("8", 1), 0).overflowed());
    flush(&sim, &mut matrix);
    assert_eq!(sim.ram(), [0; 16]);
}
