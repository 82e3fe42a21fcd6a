//! Clicks and double clicks, and keys as an application handles them.

use ledchip::panel::KeyEvent::{self, Click, DoubleClick, LongPress, Press, Release};
use ledchip::panel::{BoardKey, KeyEvents};
use ledchip::panels::led_and_key::{Key, Key::*, Keys};

use crate::events::log;

fn with_double_clicks() -> KeyEvents<Keys> {
    KeyEvents::new().repeat_ms(0).double_click_ms(300)
}

#[test]
fn a_short_press_is_a_click_and_a_long_one_is_not() {
    let clicks = || KeyEvents::new().clicks().repeat_ms(0);
    assert_eq!(
        log(clicks, 1, &[(S1, 100, 200), (S1, 300, 1300)]),
        [
            (120, Press(S1)),
            (220, Release(S1)),
            (220, Click(S1)),
            (320, Press(S1)),
            (1120, LongPress(S1)),
            (1320, Release(S1)),
        ]
    );
}

#[test]
fn a_program_that_did_not_ask_gets_no_clicks() {
    let log = log(KeyEvents::new, 1, &[(S1, 100, 200), (S1, 300, 400)]);
    let events = Vec::from_iter(log.into_iter().map(|(_, event)| event));
    assert_eq!(events, [Press(S1), Release(S1), Press(S1), Release(S1)]);
}

#[test]
fn two_quick_clicks_are_a_double_click_and_a_third_stands_alone() {
    let presses = [(S1, 100, 200), (S1, 300, 400), (S1, 500, 600)];
    let mut log = log(with_double_clicks, 1, &presses);
    log.retain(|(_, event)| !matches!(event, Press(_) | Release(_)));
    assert_eq!(log, [(420, DoubleClick(S1)), (921, Click(S1))]);
}

#[test]
fn a_click_and_then_a_long_press_are_both_told() {
    let mut log = log(with_double_clicks, 1, &[(S1, 100, 200), (S1, 300, 1400)]);
    log.retain(|(_, event)| !matches!(event, Press(_) | Release(_)));
    assert_eq!(log, [(1120, Click(S1)), (1120, LongPress(S1))]);
}

/// What a row of presses means, each given as how long it lasts and how long the key then rests.
fn gestures(key: Key, mut presses: &[(u32, u32)]) -> Vec<KeyEvent<Key>> {
    let mut meant = Vec::new();
    while !presses.is_empty() {
        let (gesture, count) = match presses {
            [(800.., _), ..] => (LongPress(key), 1),
            [(_, ..300), (..800, _), ..] => (DoubleClick(key), 2),
            _ => (Click(key), 1),
        };
        meant.push(gesture);
        presses = &presses[count..];
    }
    meant
}

#[test]
fn any_presses_of_two_keys_give_the_gestures_that_they_mean() {
    let random = &mut fastrand::Rng::with_seed(125);
    for round in 0..60 {
        // No time is within a reading and a debounce of a limit.
        let mut time = || [50, 130, 250, 350, 750, 850, 1500][random.usize(..7)];
        let keys = [S1, S8].map(|key| (key, [(); 6].map(|()| (time(), time()))));
        let is_down = |presses: &[(u32, u32)], mut now: u32| {
            for (down, up) in presses {
                match now.checked_sub(down + up) {
                    Some(later) => now = later,
                    None => return now < *down,
                }
            }
            false
        };
        let (mut events, mut log) = (with_double_clicks(), Vec::new());
        for now in (0..19_000).step_by(10) {
            let held = keys.iter().filter(|(_, presses)| is_down(presses, now));
            let held = held.map(|(key, _)| *key).collect();
            match round % 3 {
                0 => log.extend(events.update(held, now)),
                1 => log.extend(events.update(held, now).next()),
                _ => log.extend(events.poll(held, now)),
            }
        }
        for (key, presses) in keys {
            let is_gesture = |it: &&_| [Click(key), DoubleClick(key), LongPress(key)].contains(it);
            let told = Vec::from_iter(log.iter().filter(is_gesture).copied());
            assert_eq!(told, gestures(key, &presses), "{presses:?}");
            assert_eq!(log.iter().filter(|it| **it == Release(key)).count(), 6);
        }
    }
}

#[test]
fn a_struct_handles_its_own_events_in_a_method() {
    struct Keypad {
        events: KeyEvents<Keys>,
        typed: Vec<usize>,
    }
    impl Keypad {
        fn tick(&mut self, keys: Keys, now: u32) {
            for event in self.events.poll(keys, now) {
                self.handle(event);
            }
        }

        fn handle(&mut self, event: KeyEvent<Key>) {
            if let Press(key) = event {
                self.typed.push(key.index() + 1);
            }
        }
    }
    let mut keypad = const {
        Keypad {
            events: KeyEvents::new().debounce_ms(0),
            typed: Vec::new(),
        }
    };
    keypad.tick([S2, S7].into(), 0);
    keypad.tick([S2, S4].into(), 10);
    assert_eq!(keypad.typed, [2, 7, 4]);
}

#[test]
fn keys_are_listed_and_numbered() {
    assert_eq!(Key::ALL, [S1, S2, S3, S4, S5, S6, S7, S8]);
    for (index, key) in Key::ALL.iter().enumerate() {
        assert_eq!((key.index(), Key::from_index(index)), (index, Some(*key)));
        assert_eq!(key.name(), format!("S{}", index + 1));
    }
    assert_eq!(Key::from_index(8), None);
}
