//! Keys, and their debounced events.

use ledchip::bus::ThreeWire;
use ledchip::chips::{sm1628c, tm1638};
use ledchip::panel::KeyEvent::{self, LongPress, Press, Release, Repeat};
use ledchip::panel::KeyEvents;
use ledchip::panels::led_and_key::{self, Key, Key::*, Keys};
use ledchip::sim::Sim;

use crate::rig::three_wire;

type Log = Vec<(u32, KeyEvent<Key>)>;

/// The events when each key is down from one time until another, read every `step` ms for 1.5 s.
/// They must be the same wherever the counter wraps.
pub fn log(events: fn() -> KeyEvents<Keys>, step: usize, down: &[(Key, u32, u32)]) -> Log {
    let run = |start: u32| {
        let (mut events, mut log) = (events(), Log::new());
        for time in (0..1500).step_by(step) {
            let held = down
                .iter()
                .filter(|(_, from, until)| (from..until).contains(&&time));
            let held = held.map(|(key, ..)| *key).collect();
            log.extend(
                events
                    .update(held, start.wrapping_add(time))
                    .map(|event| (time, event)),
            );
        }
        log
    };
    for before_wrap in [1, 110, 500, 1000] {
        assert_eq!(run(0_u32.wrapping_sub(before_wrap)), run(0));
    }
    run(0)
}

#[test]
fn a_held_key_presses_long_presses_repeats_and_releases() {
    assert_eq!(
        log(KeyEvents::new, 1, &[(S1, 100, 1400)]),
        [
            (120, Press(S1)),
            (920, LongPress(S1)),
            (1120, Repeat(S1)),
            (1320, Repeat(S1)),
            (1420, Release(S1))
        ]
    );
}

#[test]
fn bounces_and_glitches_give_no_events() {
    let down = [
        (S1, 100, 103),
        (S1, 105, 300),
        (S1, 319, 400),
        (S1, 402, 404),
        (S2, 500, 519),
    ];
    assert_eq!(
        log(KeyEvents::new, 1, &down),
        [(125, Press(S1)), (424, Release(S1))]
    );
}

#[test]
fn each_key_has_timers_of_its_own() {
    let mut down = vec![(S1, 100, 1000), (S8, 110, 950)];
    down.extend((0..1500).step_by(10).map(|time| (S3, time, time + 5)));
    assert_eq!(
        log(KeyEvents::new, 1, &down),
        [
            (120, Press(S1)),
            (130, Press(S8)),
            (920, LongPress(S1)),
            (930, LongPress(S8)),
            (970, Release(S8)),
            (1020, Release(S1))
        ]
    );
}

#[test]
fn timing_can_be_changed_or_switched_off() {
    let down = [(S1, 0, 1000)];
    let bare = || KeyEvents::new().debounce_ms(0).long_press_ms(0);
    assert_eq!(log(bare, 10, &down), [(0, Press(S1)), (1000, Release(S1))]);
    let no_repeat = || {
        KeyEvents::new()
            .debounce_ms(255)
            .long_press_ms(100)
            .repeat_ms(0)
    };
    assert_eq!(
        log(no_repeat, 5, &down),
        [(255, Press(S1)), (355, LongPress(S1)), (1255, Release(S1))]
    );
}

#[test]
fn repeats_keep_their_rate_when_readings_are_late() {
    let quick = || {
        KeyEvents::new()
            .debounce_ms(0)
            .long_press_ms(30)
            .repeat_ms(100)
    };
    let times: Vec<_> = log(quick, 30, &[(S1, 0, 400)])
        .iter()
        .map(|(time, _)| *time)
        .collect();
    assert_eq!(times, [0, 30, 150, 240, 330, 420]);
}

#[test]
fn a_long_gap_gives_one_event_and_an_untaken_event_comes_again() {
    let held = Keys::from_iter([S1, S2]);
    let mut events = KeyEvents::new();
    assert_eq!(events.update(held, 0).count(), 0);
    assert_eq!(events.update(held, 65536).next(), Some(Press(S1)));
    assert_eq!(events.held(), held);
    assert_eq!(Vec::from_iter(events.update(held, 65537)), [Press(S2)]);
    assert_eq!(
        Vec::from_iter(events.update(held, 1 << 31)),
        [LongPress(S1), LongPress(S2)]
    );
    assert_eq!(
        Vec::from_iter(events.update(held, 0)),
        [Repeat(S1), Repeat(S2)]
    );
    assert_eq!(events.update(held, 1).count(), 0);
}

#[test]
fn a_caller_that_takes_one_event_per_reading_loses_none() {
    let mut events = KeyEvents::new().debounce_ms(0);
    let readings = [&[S1, S2, S3][..], &[], &[S3], &[], &[], &[], &[], &[], &[]];
    let taken = readings.map(|held| {
        let held = Keys::from_iter(held.iter().copied());
        events.update(held, 0).next()
    });
    let taps = [S1, S2, S3, S3].map(|key| [Press(key), Release(key)]);
    assert_eq!(Vec::from_iter(taken.into_iter().flatten()), taps.concat());
}

#[test]
fn held_needs_no_event_to_be_taken_and_a_backlog_stays_in_pairs() {
    let mut events = KeyEvents::new().debounce_ms(0).long_press_ms(0);
    let (up, down) = (Keys::default(), Keys::from([S1]));
    for held in [down, up].repeat(500).into_iter().chain([down]) {
        drop(events.update(held, 0));
        assert_eq!(events.held(), held);
    }
    let backlog = Vec::from_iter((0..1000).filter_map(|_| events.update(down, 0).next()));
    assert_eq!(backlog.last(), Some(&Press(S1)));
    let in_turn = [Press(S1), Release(S1)].into_iter().cycle();
    assert_eq!(backlog, Vec::from_iter(in_turn.take(backlog.len())));
}

#[test]
fn a_key_takes_six_bytes() {
    let sixteen_keys = size_of::<KeyEvents<ledchip::panels::qyf16_key::Keys>>();
    assert_eq!(sixteen_keys - size_of::<KeyEvents<Keys>>(), 8 * 6);
}

#[test]
fn a_panel_reports_its_own_keys_and_no_others() {
    let (sim, mut panel) = three_wire!(led_and_key);
    panel.flush().unwrap();
    sim.press(tm1638::Key::Ks1K1);
    assert!(panel.read_keys().unwrap().is_empty());
    sim.press(tm1638::Key::Ks4K3);
    sim.press(tm1638::Key::Ks1K3);
    let keys = panel.read_keys().unwrap();
    assert_eq!((keys.len(), format!("{keys:?}")), (2, "{S1, S6}".into()));
    assert!(keys.contains(S6) && !keys.contains(S2));
}

#[test]
fn a_bare_chip_gives_events_too() {
    let sim = Sim::<sm1628c::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = sm1628c::Sm1628c::new(bus, sm1628c::Mode7x10);
    chip.flush().unwrap();
    let mut events = KeyEvents::new();
    sim.press(sm1628c::Key::Ks10K2);
    assert_eq!(events.update(chip.read_keys().unwrap(), 0).count(), 0);
    let pressed = Vec::from_iter(events.update(chip.read_keys().unwrap(), 20));
    assert_eq!(pressed, [Press(sm1628c::Key::Ks10K2)]);
}
