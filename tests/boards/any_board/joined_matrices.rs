//! Matrices as one, through their pins.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle};
use fastrand::Rng;
use ledchip::Error;
use ledchip::panel::{Joined, JoinedError, Scroll};
use ledchip::sim::block_on;

#[test]
fn three_matrices_show_what_one_strip_of_their_width_shows() {
    let (first_sim, first) = rig!(wemos_matrix, TwoWire);
    let (second_sim, second) = rig!(adafruit_matrix16x8, AddressedI2c);
    let (third_sim, third) = rig!(max7219_generic_matrix, ThreeWireWriteOnly);
    let (strip_sim, mut strip) = rig!(fc16_strip, ThreeWireWriteOnly);
    let mut wide = Joined::new(first, Joined::new(second, third));
    assert_eq!((wide.width(), wide.height()), (32, 8));
    let shows = |is_lit: &dyn Fn(usize, usize) -> bool| {
        let pictures = [
            first_sim.picture(),
            second_sim.picture(),
            third_sim.picture(),
        ];
        for (x, y) in (0..256).map(|index| (index % 32, index / 32)) {
            let (part, start) = [(0, 0), (1, 8), (1, 8), (2, 24)][x / 8];
            assert_eq!(pictures[part].pixel(x - start, y), is_lit(x, y), "{x}, {y}");
        }
    };

    let noise = |x, y| Rng::with_seed((x * 8 + y) as u64).bool();
    wide.set_pixels(noise);
    wide.flush().unwrap();
    shows(&noise);
    assert_eq!(wide.pixel(30, 3), noise(30, 3));
    assert!(wide.set_pixel(32, 0, true).overflowed() && wide.set_pixel(0, 8, true).overflowed());

    let mut scrolls = [(); 2].map(|()| Scroll::new("It is 21.5°C", 10));
    for now in [0, 30, 170] {
        assert!(wide.scroll_text(&mut scrolls[0], now).is_ok());
        strip.scroll_text(&mut scrolls[1], now);
        block_on(wide.flush_async()).unwrap();
        strip.flush().unwrap();
        let picture = strip_sim.picture();
        shows(&|x, y| picture.pixel(x, y));
    }

    let line = Line::new(Point::new(-3, 5), Point::new(40, 5));
    let line = line.into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1));
    assert_eq!(wide.size(), Size::new(32, 8));
    wide.draw(|canvas| line.draw(canvas)).unwrap();
    Pixel(Point::new(24, 0), BinaryColor::On)
        .draw(&mut wide)
        .unwrap();
    wide.flush().unwrap();
    shows(&|x, y| y == 5 || (x, y) == (24, 0));
}

#[test]
fn a_matrix_that_fails_leaves_the_other_lit() {
    let (left_sim, left) = rig!(adafruit_matrix8x8, AddressedI2c);
    let (right_sim, right) = rig!(wemos_matrix, TwoWire);
    let mut wide = Joined::new(left, right);
    left_sim.unplug();
    wide.set_pixel(9, 2, true);
    assert_eq!(wide.flush(), Err(JoinedError::Left(Error::NoAck)));
    assert!(right_sim.pixel(1, 2));
}
