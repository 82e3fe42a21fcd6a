//! From readings of keys that are known by name to presses and releases.

/// Believes that a key has moved once two readings in a row agree.
#[derive(Default)]
pub struct Debouncer {
    held: Vec<String>,
    last_reading: Vec<String>,
}

impl Debouncer {
    /// Each key that has moved, and whether it is now held. Releases come first.
    pub fn update(&mut self, reading: Vec<String>) -> Vec<(String, bool)> {
        let last = std::mem::replace(&mut self.last_reading, reading.clone());
        let mut events = Vec::new();
        self.held.retain(|key| {
            let is_held = reading.contains(key) || last.contains(key);
            events.extend((!is_held).then(|| (key.clone(), false)));
            is_held
        });
        for key in reading {
            if last.contains(&key) && !self.held.contains(&key) {
                self.held.push(key.clone());
                events.push((key, true));
            }
        }
        events
    }
}

#[test]
fn a_bounce_is_no_event() {
    let mut debouncer = Debouncer::default();
    let events = ["A", "", "A", "A", "", "A B", "B", "B"].map(|reading| {
        let events = debouncer.update(reading.split_whitespace().map(Into::into).collect());
        let spell = |(key, is_held)| format!("{}{key}", if is_held { '+' } else { '-' });
        events.into_iter().map(spell).collect::<String>()
    });
    assert_eq!(events, ["", "", "", "+A", "", "", "+B", "-A"]);
}
