//! Boards with digits as one display, through their pins.

use ledchip::Error;
use ledchip::panel::{Joined, JoinedError, Orientation, Screen, Scroll};
use ledchip::sim::block_on;

#[test]
fn a_number_crosses_the_seam() {
    let (left_sim, left) = rig!(tm1637_decimal, TwoWire);
    let (right_sim, right) = rig!(tm1637_decimal, TwoWire);
    let mut wide = Joined::new(left, right);
    assert!(wide.set_int(12_345_678).is_ok());
    wide.flush().unwrap();
    assert_eq!(left_sim.ram()[..4], [0x06, 0x5B, 0x4F, 0x66]);
    assert_eq!(right_sim.ram()[..4], [0x6D, 0x7D, 0x07, 0x7F]);

    left_sim.take_frames();
    wide.set_int(12_345_679);
    wide.flush().unwrap();
    assert_eq!(left_sim.frames().to_string(), "");

    assert!(wide.set_int(123_456_789).overflowed());
    wide.flush().unwrap();
    assert_eq!([left_sim.text(), right_sim.text()], ["----", "----"]);
}

#[test]
fn three_chips_on_three_buses_are_one_screen() {
    let (first_sim, first) = rig!(tm1637_decimal, TwoWire);
    let (second_sim, second) = rig!(adafruit_alphanumeric, AddressedI2c);
    let (third_sim, third) = rig!(max7219_eight_digit, ThreeWireWriteOnly);
    let read = || [first_sim.text(), second_sim.text(), third_sim.text()].join("|");
    let mut wide = Joined::new(Joined::new(first, second), third);

    let screen: &mut dyn Screen = &mut wide;
    assert_eq!(screen.digit_count(), 16);
    assert!(screen.set_text("HELP*WX.1 2").is_ok());
    wide.flush().unwrap();
    assert_eq!(read(), "HELP|*WX.1| 2      ");

    wide.digits(..10).set_time_with_seconds(12, 34, 56);
    wide.digits(10..).set_fixed(-5, 2);
    block_on(wide.flush_async()).unwrap();
    assert_eq!(read(), "    |12.34.|56  -0.05");

    let mut scroll = Scroll::new("0123456789.9876543210", 100);
    wide.scroll(&mut scroll, 0);
    wide.scroll(&mut scroll, 200);
    block_on(wide.refresh_async()).unwrap();
    assert_eq!(read(), "2345|6789.|98765432");

    wide.set_on(false);
    wide.flush().unwrap();
    assert!(!wide.is_on() && !first_sim.is_on() && !second_sim.is_on() && !third_sim.is_on());
    wide.set_on(true);
    wide.clear();
    wide.flush().unwrap();
    assert!(third_sim.is_on());
    assert_eq!(read(), "    |    |        ");
    assert_eq!(first_sim.violations(), []);
    assert_eq!(second_sim.violations(), []);
    assert_eq!(third_sim.violations(), []);
}

#[test]
fn a_board_that_fails_is_named_and_the_others_are_flushed() {
    let [(left_sim, left), (middle_sim, middle), (right_sim, right)] =
        [(); 3].map(|()| rig!(tm1637_decimal, TwoWire));
    let read = || [&left_sim, &middle_sim, &right_sim].map(|sim| sim.text());
    let mut wide = Joined::new(left, Joined::new(middle, right));

    middle_sim.unplug();
    wide.set_text("111122223333");
    let error = wide.flush().unwrap_err();
    assert_eq!(error, JoinedError::Right(JoinedError::Left(Error::NoAck)));
    let message = error.to_string();
    assert!(message.starts_with("right display: left display: no chip acknowledged"));
    assert_eq!(read(), ["1111", "    ", "3333"]);

    left_sim.unplug();
    wide.set_text("444455556666");
    let both = JoinedError::Both(Error::NoAck, JoinedError::Left(Error::NoAck));
    assert_eq!(block_on(wide.flush_async()), Err(both));
    assert_eq!(read(), ["    ", "    ", "6666"]);

    middle_sim.plug_in();
    assert_eq!(wide.refresh(), Err(JoinedError::Left(Error::NoAck)));
    left_sim.plug_in();
    wide.flush().unwrap();
    assert_eq!(read(), ["4444", "5555", "6666"]);
}

#[test]
fn brightness_steps_through_the_levels_of_the_finer_chip() {
    let (eight_sim, eight) = rig!(tm1637_decimal, TwoWire);
    let (sixteen_sim, sixteen) = rig!(max7219_eight_digit, ThreeWireWriteOnly);
    let mut wide = Joined::new(eight, sixteen);
    wide.set_brightness_percent(0);
    for level in 0..16 {
        wide.flush().unwrap();
        let nearest = (f32::from(level) * 7.0 / 15.0).round() as u8;
        let levels = (eight_sim.brightness(), sixteen_sim.brightness());
        assert_eq!(levels, (Some(nearest), Some(level)));
        assert_eq!(wide.brighter(), level < 15);
    }
}

#[test]
fn upside_down_the_dot_at_the_seam_is_the_right_boards() {
    let (left_sim, mut left) = rig!(tm1637_decimal, TwoWire);
    let (right_sim, mut right) = rig!(tm1637_decimal, TwoWire);
    left.set_orientation(Orientation::UpsideDown);
    right.set_orientation(Orientation::UpsideDown);
    let mut wide = Joined::new(left, right);
    assert!(wide.set_fixed(80_000, 4).is_ok());
    wide.flush().unwrap();
    assert_eq!([left_sim.text(), right_sim.text()], ["8   ", "0000."]);
    wide.set_int(80_000);
    wide.flush().unwrap();
    assert_eq!(right_sim.text(), "0000");
}

#[test]
fn each_board_keeps_its_own_keys_and_lights() {
    use ledchip::panels::led_and_key::Key;
    let (_, left) = rig!(tm1637_clock, TwoWire);
    let (sim, right) = rig!(led_and_key, ThreeWire);
    let mut wide = Joined::new(left, right);
    wide.right_mut().set_led(2, true);
    wide.set_int(7);
    wide.flush().unwrap();
    sim.press(Key::S4);
    assert_eq!(wide.right_mut().read_keys().unwrap(), [Key::S4].into());
    assert!(sim.led(2) && sim.shows("7"));
}
