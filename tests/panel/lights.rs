//! Icons, LEDs, bars and pixels.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle};
use ledchip::panels::{led_and_key, lkm1638, tm1651_battery, wemos_matrix};

use crate::rig::{flushed, three_wire, two_wire};

#[test]
fn leds_switch_alone_or_as_a_row() {
    let (sim, mut panel) = three_wire!(led_and_key);
    let leds = |ram: Vec<u8>| ram.into_iter().skip(1).step_by(2).collect::<Vec<_>>();
    assert!(panel.set_leds(0b1000_0011).is_ok());
    assert!(panel.set_led(1, false).is_ok());
    assert!(panel.set_led(8, true).overflowed());
    assert_eq!(leds(flushed!(sim, panel)), [1, 0, 0, 0, 0, 0, 0, 1]);
    assert!(panel.set_leds(0x102).overflowed());
    assert_eq!(leds(flushed!(sim, panel)), [0, 1, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn a_colour_replaces_the_last_one() {
    use lkm1638::Color::{Green, Red};
    let (sim, mut panel) = three_wire!(lkm1638);
    for index in 0..4 {
        panel.set_led_color(index, [Red, Green]);
    }
    panel.set_led_color(0, Some(Red));
    panel.set_led_color(1, Some(Green));
    panel.set_led_color(2, None);
    assert!(panel.set_led_color(8, Some(Red)).overflowed());
    assert_eq!(flushed!(sim, panel)[..8], [0, 1, 0, 2, 0, 0, 0, 3]);
}

#[test]
fn a_bar_fills_and_empties_within_its_outline() {
    let (sim, mut battery) = two_wire!(tm1651_battery);
    assert_eq!(battery.max_level(), 7);
    battery.set_icon(tm1651_battery::Icon::Outline, true);
    assert!(battery.set_level(256).overflowed());
    assert_eq!(flushed!(sim, battery), [0x7F, 0x40, 0x40, 0x40]);
    let bytes = [0x00, 0x01, 0x03, 0x07, 0x0F, 0x1F, 0x3F, 0x7F];
    for (level, byte) in bytes.into_iter().enumerate().rev() {
        assert!(battery.set_level(level).is_ok());
        assert_eq!(flushed!(sim, battery), [byte, 0x40, 0x40, 0x40]);
    }
    battery.set_icon(tm1651_battery::Icon::Outline, false);
    assert_eq!(flushed!(sim, battery), [0; 4]);
}

const RISING: [u8; 8] = [0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80];

#[test]
fn pixels_count_from_the_top_left() {
    let (sim, mut matrix) = two_wire!(wemos_matrix);
    assert!(matrix.set_pixel(0, 0, true).is_ok());
    for (x, y) in [(8, 0), (0, 8), (usize::MAX, usize::MAX)] {
        assert!(matrix.set_pixel(x, y, true).overflowed());
        assert!(!matrix.pixel(x, y));
    }
    assert_eq!(flushed!(sim, matrix)[..8], [0, 0, 0, 0, 0, 0, 0, 1]);
    matrix.set_pixels(|x, y| x + y == 7);
    assert_eq!(flushed!(sim, matrix)[..8], RISING);
}

#[test]
fn a_matrix_is_a_draw_target_that_clips() {
    let (sim, mut matrix) = two_wire!(wemos_matrix);
    let line = Line::new(Point::new(-5, 12), Point::new(12, -5))
        .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1));
    assert_eq!(matrix.size(), Size::new(8, 8));
    line.draw(&mut matrix).unwrap();
    assert_eq!(flushed!(sim, matrix)[..8], RISING);

    sim.take_frames();
    matrix.draw(|canvas| line.draw(canvas)).unwrap();
    matrix.flush().unwrap();
    assert_eq!(sim.take_frames().to_string(), "");
    matrix
        .draw(|canvas| Pixel(Point::zero(), BinaryColor::On).draw(canvas))
        .unwrap();
    assert_eq!(flushed!(sim, matrix)[..8], [0, 0, 0, 0, 0, 0, 0, 1]);
}
