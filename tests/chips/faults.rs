//! The table of faults on a chip's page is true of its driver.

use ledchip_model::reference::{self, Topic};

use crate::subject::{Io, Subject};

pub fn page_says_which_faults_are_seen(subject: &Subject) {
    let (sim, mut driver) = subject.started(0);
    sim.unplug();
    let mut seen = driver.refresh(Io::Blocking);
    if subject.model.keys.is_some() {
        seen = seen.and(driver.read_keys(Io::Blocking).map(drop));
    }
    assert_eq!(seen.err(), promised(subject, "No chip answers"));

    let (sim, mut driver) = subject.started(0);
    sim.short_dio();
    driver.set_byte(0, 1);
    let seen = driver.flush(Io::Blocking);
    assert_eq!(seen.err(), promised(subject, "shorted to ground"));
}

/// The error in the row about `fault`, if it names one.
fn promised(subject: &Subject, fault: &str) -> Option<String> {
    let sections = reference::sections(&subject.model);
    let table = sections
        .iter()
        .find(|it| it.topic == Topic::Faults)
        .unwrap();
    let row = table.body.lines().find(|row| row.contains(fault)).unwrap();
    let (_, rest) = row.split_once("`Error::")?;
    rest.split('`').next().map(String::from)
}
