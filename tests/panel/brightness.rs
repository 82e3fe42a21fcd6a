//! Brightness as a share, in steps, and fading.

use ledchip::panel::Fade;
use ledchip::panels::{tm1637_clock, tm1650_four_digit};

use crate::rig::two_wire;

#[test]
fn a_step_is_one_level_and_stops_at_the_ends() {
    // This chip's codes are not in the order of its levels.
    let (sim, mut panel) = two_wire!(tm1650_four_digit);
    assert!(!panel.brighter());
    for level in (0..8).rev() {
        panel.flush().unwrap();
        assert_eq!(sim.brightness(), Some(level));
        assert_eq!(panel.dimmer(), level > 0);
    }
    panel.set_on(false);
    assert!(panel.brighter());
    panel.flush().unwrap();
    assert!(!sim.is_on() && panel.brightness().level() == 1);
}

#[test]
fn a_share_takes_the_nearest_level_and_reads_back_as_that() {
    let (_, mut clock) = two_wire!(tm1637_clock);
    for percent in 0..=u8::MAX {
        clock.set_brightness_percent(percent);
        let level = (f32::from(percent.min(100)) * 7.0 / 100.0).round();
        assert_eq!(clock.brightness().level(), level as u8);
        let share = (level * 100.0 / 7.0).round();
        assert_eq!(clock.brightness_percent(), share as u8);
    }
}

#[test]
fn a_fade_sends_one_frame_for_each_level() {
    let (sim, mut clock) = two_wire!(tm1637_clock);
    clock.flush().unwrap();
    sim.take_frames();
    let mut fade = Fade::new(100, 0, 700);
    for now in (0..1000).step_by(10) {
        clock.set_brightness_percent(fade.percent(now));
        clock.flush().unwrap();
        assert_eq!(fade.is_finished(), now >= 700);
    }
    assert_eq!(sim.frames().to_string(), "8E | 8D | 8C | 8B | 8A | 89 | 88");
}

#[test]
fn a_fade_follows_the_line_between_its_ends_across_the_wrap() {
    let random = &mut fastrand::Rng::with_seed(12);
    for _ in 0..500 {
        let (from, to) = (random.u8(..120), random.u8(..120));
        let duration_ms = random.u16(..) >> random.u8(..16);
        let mut fade = Fade::new(from, to, duration_ms);
        let (from, to) = (f64::from(from.min(100)), f64::from(to.min(100)));
        for _lap in 0..2 {
            let (start, mut time) = (u32::MAX - random.u32(..1000), 0);
            for _ in 0..8 {
                let done = (f64::from(time) / f64::from(duration_ms)).min(1.0);
                let percent = f64::from(fade.percent(start.wrapping_add(time)));
                assert!((percent - (from + (to - from) * done)).abs() < 1.001);
                time += random.u32(..100_000) >> random.u8(..16);
            }
            fade.restart();
        }
    }
}
