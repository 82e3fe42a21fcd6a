//! Drawing in one place, and sending from another.

use std::cell::RefCell;
use std::thread;

use critical_section::Mutex;
use ledchip::panel::{NoBus, Orientation};
use ledchip::panels::{Tm1637Clock, tm1637_clock};

use crate::rig::{reads, seen_on_two_wires};

#[test]
fn a_picture_is_drawn_under_a_lock_and_sent_outside_it() {
    static PICTURE: Mutex<RefCell<Tm1637Clock<NoBus>>> =
        Mutex::new(RefCell::new(Tm1637Clock::new(NoBus)));
    let interrupt = |minutes| {
        let draw =
            move || critical_section::with(|cs| PICTURE.borrow_ref_mut(cs).set_time(12, minutes));
        assert!(thread::spawn(draw).join().unwrap().is_ok());
    };
    let (sim, mut clock) = seen_on_two_wires!(tm1637_clock);
    for (minutes, frames) in [(34, None), (35, Some("40 | C3 6D")), (35, Some(""))] {
        interrupt(minutes);
        sim.take_frames();
        let before = (sim.now(), sim.calls());
        critical_section::with(|cs| clock.copy_from(&PICTURE.borrow_ref(cs)));
        assert_eq!((sim.now(), sim.calls()), before, "the bus was used");

        // What is drawn from here on waits for the next copy.
        interrupt(59);
        assert_eq!(reads!(sim, clock), format!("12:{minutes}"));
        assert!(frames.is_none_or(|frames| sim.frames().to_string() == frames));
    }
}

#[test]
fn the_copy_has_the_brightness_the_orientation_and_on_or_off() {
    let mut picture = Tm1637Clock::new(NoBus);
    picture.set_orientation(Orientation::UpsideDown);
    picture.set_brightness_percent(30);
    picture.set_time(12, 34);
    let (sim, mut clock) = seen_on_two_wires!(tm1637_clock);
    for on in [false, true] {
        picture.set_on(on);
        clock.copy_from(&picture);
        clock.flush().unwrap();
        assert_eq!(sim.is_on(), on);
    }
    assert_eq!(sim.ram()[..4], [0x74, 0xF9, 0x5B, 0x30]);
    assert_eq!(sim.brightness(), Some(2));
    assert_eq!(clock.orientation(), Orientation::UpsideDown);
}
