//! What a panel sends, and what the LEDs show meanwhile.

use std::time::Duration;

use ledchip::panel::{KeyEvent, KeyEvents, Orientation, Panel, Scroll};
use ledchip::panels::{led_and_key, qyf16_key, tm1637_clock, tm1650_four_digit, x96_max};
use ledchip::sim::block_on;

use crate::rig::{Unplugged, flushed, shown, three_wire, two_wire};

#[test]
fn the_same_content_again_sends_nothing() {
    let (sim, mut panel) = three_wire!(qyf16_key);
    let setters: [fn(&mut Panel<qyf16_key::Board, _>) -> _; 8] = [
        |panel| panel.set_text("1.2 Abc"),
        |panel| panel.set_int(-1234),
        |panel| panel.set_int(i32::MIN),
        |panel| panel.set_hex(0xBEEF),
        |panel| panel.set_float(37.1, 2),
        |panel| panel.set_time(9, 5),
        |panel| write!(panel, "{}", 12),
        |panel| write!(panel, "{}", u64::MAX),
    ];
    for orientation in [Orientation::Upright, Orientation::UpsideDown] {
        panel.set_orientation(orientation);
        for set in setters {
            set(&mut panel);
            panel.flush().unwrap();
            assert!(!sim.take_frames().is_empty());
            set(&mut panel);
            panel.flush().unwrap();
            assert_eq!(sim.take_frames().to_string(), "");
        }
    }
}

#[test]
fn a_digit_changes_with_no_blank_in_between() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    clock.set_text("12:34");
    clock.flush().unwrap();
    sim.clear_logs();
    clock.set_text("12:35");
    clock.flush().unwrap();
    assert_eq!(sim.frames().to_string(), "40 | C3 6D");
    let pictures: Vec<_> = sim
        .history()
        .into_iter()
        .map(|shown| shown.lit_ram)
        .collect();
    assert_eq!(
        pictures,
        [
            [0x06, 0xDB, 0x4F, 0x66, 0, 0],
            [0x06, 0xDB, 0x4F, 0x6D, 0, 0]
        ]
    );
}

#[test]
fn on_a_transposed_board_no_led_flickers() {
    let (sim, mut panel) = three_wire!(qyf16_key);
    let mut random = fastrand::Rng::with_seed(16);
    for _ in 0..10 {
        let before = flushed!(sim, panel);
        sim.clear_logs();
        panel.set_int(random.u32(..100_000_000));
        let after = flushed!(sim, panel);
        for shown in sim.history() {
            let is_old_or_new = |at: usize| [before[at], after[at]].contains(&shown.lit_ram[at]);
            assert!((0..16).all(is_old_or_new));
        }
    }
}

#[test]
fn power_on_shows_no_random_segments() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    clock.set_int(7);
    clock.flush().unwrap();
    let pictures: Vec<_> = sim
        .history()
        .into_iter()
        .map(|shown| shown.lit_ram)
        .collect();
    assert_eq!(pictures, [[0; 6], [0, 0, 0, 0x07, 0, 0]]);
}

#[test]
fn brightness_alone_is_one_frame_and_a_dark_display_stays_dark() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    clock.flush().unwrap();
    sim.take_frames();
    clock.set_brightness(tm1637_clock::Brightness::MIN);
    clock.flush().unwrap();
    assert_eq!(sim.take_frames().to_string(), "88");
    clock.set_on(false);
    clock.flush().unwrap();
    clock.set_int(42);
    assert_eq!(shown!(sim, clock), "__42");
    assert!(!sim.is_on() && !clock.is_on());
}

#[test]
fn refresh_brings_back_mode_picture_and_brightness() {
    let (sim, mut panel) = three_wire!(x96_max);
    panel.set_text("12:34");
    panel.set_brightness(x96_max::Brightness::new::<2>());
    panel.flush().unwrap();
    sim.brown_out();
    panel.refresh().unwrap();
    assert_eq!(
        sim.lit_ram(),
        [
            0x60, 0, 0xF0, 0, 0xB0, 0, 0x60, 0, 0x48, 0, 0x10, 0, 0x70, 0
        ]
    );
    assert_eq!(
        (sim.mode().as_deref(), sim.brightness()),
        (Some("7x10"), Some(2))
    );
}

#[test]
fn a_board_that_is_plugged_in_late_catches_up() {
    let (sim, mut panel) = two_wire!(tm1650_four_digit);
    sim.unplug();
    panel.set_fixed(1234, 2);
    assert!(panel.flush().is_err());
    sim.plug_in();
    sim.advance(Duration::from_secs(1));
    panel.refresh().unwrap();
    assert_eq!(sim.lit_ram(), [0x06, 0xDB, 0x4F, 0x66]);
}

#[test]
fn keys_are_read_while_a_long_text_scrolls() {
    let (sim, mut panel) = three_wire!(led_and_key);
    let mut scroll = Scroll::new("0123456789 AbCdEF", 100);
    let (mut events, mut log) = (KeyEvents::new(), Vec::new());
    panel.flush().unwrap();
    for now in (0..=300).step_by(20) {
        match now {
            100 => sim.press(led_and_key::Key::S6.into()),
            200 => sim.release(led_and_key::Key::S6.into()),
            _ => {}
        }
        let began = sim.now();
        log.extend(events.update(panel.read_keys().unwrap(), now));
        panel.scroll(&mut scroll, now);
        // The write follows a key read, and must land in RAM.
        let first_digit = flushed!(sim, panel)[0];
        assert_eq!(first_digit, [0x3F, 0x06, 0x5B, 0x4F][now as usize / 100]);
        assert!(sim.now() - began < Duration::from_millis(2));
    }
    let key = led_and_key::Key::S6;
    assert_eq!(log, [KeyEvent::Press(key), KeyEvent::Release(key)]);
}

#[test]
fn async_sends_what_blocking_sends() {
    let (blocking_sim, mut blocking) = three_wire!(led_and_key);
    let (sim, mut panel) = three_wire!(led_and_key);
    blocking_sim.press(led_and_key::Key::S2.into());
    sim.press(led_and_key::Key::S2.into());
    blocking.set_text("HI");
    panel.set_text("HI");
    blocking.flush().unwrap();
    blocking.refresh().unwrap();
    block_on(panel.flush_async()).unwrap();
    block_on(panel.refresh_async()).unwrap();
    let held = block_on(panel.read_keys_async()).unwrap();
    assert_eq!(held, [led_and_key::Key::S2].into());
    assert_eq!(blocking.read_keys().unwrap(), held);
    assert_eq!(sim.frames().to_string(), blocking_sim.frames().to_string());
}

#[test]
fn a_panel_takes_hardly_more_ram_than_its_driver() {
    type Driver = ledchip::chips::tm1637::Tm1637<Unplugged>;
    // One byte for the orientation, and its padding.
    let most = size_of::<Driver>() + align_of::<Driver>();
    assert!(size_of::<ledchip::panels::Tm1637Clock<Unplugged>>() <= most);
}
